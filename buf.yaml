version: v2
modules:
- path: protos
# Google's own protos, which .ci/lint-protos copies here from the Google.Api.CommonProtos package.
- path: artifacts/google-protos
lint:
  use: [STANDARD]
  ignore: [artifacts/google-protos]
breaking:
  use: [FILE]
