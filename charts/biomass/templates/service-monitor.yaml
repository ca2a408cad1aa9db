{{- if .Values.serviceMonitor.enabled }}
{{- $this := list . "metrics" }}
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: {{ include "biomass.nameOf" $this }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- merge (include "biomass.labels" $this | fromYaml) .Values.serviceMonitor.labels | toYaml | nindent 4 }}
spec:
  # The headless Services alone, so that each pod is scraped once.
  selector:
    matchLabels:
      app.kubernetes.io/name: biomass
      app.kubernetes.io/instance: {{ .Release.Name | quote }}
      biomass/metrics: "true"
  jobLabel: app.kubernetes.io/component
  endpoints:
  - port: http
    path: /metrics
    scheme: {{ include "biomass.scheme" . }}
    interval: {{ .Values.serviceMonitor.interval }}
    {{- with .Values.tls.secretName }}
    # Prometheus calls a pod by its IP address, and every pod has the same certificate.
    tlsConfig:
      serverName: {{ include "biomass.hostOf" (list $ "orchestrator-headless") }}
      ca:
        secret: {name: {{ quote . }}, key: {{ quote $.Values.tls.caKey }}}
    {{- end }}
{{- end }}
