{{- $this := list . "test" }}
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "biomass.metadata" $this | nindent 2 }}
data:
  {{- (.Files.Glob "files/*").AsConfig | nindent 2 }}
---
# Has the suite calculate a project that needs all six services, and fails unless it gives the expected figures.
apiVersion: v1
kind: Pod
metadata:
  {{- include "biomass.metadata" $this | nindent 2 }}
  annotations:
    helm.sh/hook: test
    helm.sh/hook-delete-policy: before-hook-creation
spec:
  {{- include "biomass.podBasics" . | nindent 2 }}
  {{- include "biomass.placement" (pick .Values.defaults "nodeSelector" "tolerations") | indent 2 }}
  securityContext: {{ toJson .Values.podSecurityContext }}
  # A network policy may take a moment to reach a new pod.
  restartPolicy: OnFailure
  activeDeadlineSeconds: 120
  containers:
  - name: biomass
    image: {{ .Values.image | quote }}
    imagePullPolicy: {{ .Values.imagePullPolicy }}
    args:
    - verify
    - /etc/biomass/test/project.yaml
    - --claimed=/etc/biomass/test/figures.csv
    - --server={{ include "biomass.scheme" . }}://{{ include "biomass.hostOf" (list . "orchestrator") }}:50051
    {{- if .Values.tls.secretName }}
    - --tls-ca=/etc/biomass/tls/ca.crt
    {{- end }}
    env:
    {{- include "biomass.secretEnv" (list . "BIOMASS_TOKEN" "testKey") | nindent 4 }}
    resources:
      requests: {cpu: 50m, memory: 96Mi}
      limits: {memory: 512Mi}
    securityContext: {{ toJson .Values.containerSecurityContext }}
    volumeMounts:
    - {name: tmp, mountPath: /tmp}
    - {name: test, mountPath: /etc/biomass/test, readOnly: true}
    {{- if .Values.tls.secretName }}
    - {name: tls, mountPath: /etc/biomass/tls, readOnly: true}
    {{- end }}
  volumes:
  - {name: tmp, emptyDir: {sizeLimit: 16Mi}}
  - {name: test, configMap: {name: {{ include "biomass.nameOf" $this }}}}
  {{- with .Values.tls.secretName }}
  - name: tls
    secret:
      secretName: {{ quote . }}
      items: [{key: {{ quote $.Values.tls.caKey }}, path: ca.crt}]
  {{- end }}
