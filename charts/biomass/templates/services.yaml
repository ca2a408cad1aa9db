{{- range $service := include "biomass.services" . | splitList " " }}
{{- $this := list $ $service }}
---
# HTTP/2 stays with one pod, so the services find every pod here and balance for themselves.
apiVersion: v1
kind: Service
metadata:
  name: {{ include "biomass.nameOf" $this }}-headless
  namespace: {{ $.Release.Namespace | quote }}
  labels:
    {{- include "biomass.labels" $this | nindent 4 }}
    biomass/metrics: "true"
spec:
  clusterIP: None
  selector:
    {{- include "biomass.selector" $this | nindent 4 }}
  ports:
  - {name: grpc, port: 50051, targetPort: grpc}
  - {name: http, port: 8080, targetPort: http}
{{- if include "biomass.isPublic" $this }}
---
apiVersion: v1
kind: Service
metadata:
  {{- include "biomass.metadata" $this | nindent 2 }}
  {{- with $.Values.ingress.serviceAnnotations }}
  annotations: {{ toJson . }}
  {{- end }}
spec:
  selector:
    {{- include "biomass.selector" $this | nindent 4 }}
  ports:
  - {name: grpc, port: 50051, targetPort: grpc, appProtocol: {{ if $.Values.tls.secretName }}https{{ else }}kubernetes.io/h2c{{ end }}}
  - {name: http, port: 8080, targetPort: http, appProtocol: {{ include "biomass.scheme" $ }}}
{{- end }}
{{- end }}
