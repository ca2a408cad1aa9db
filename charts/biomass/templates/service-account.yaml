# It has no rights. Dapr knows a pod by it.
apiVersion: v1
kind: ServiceAccount
metadata:
  name: {{ include "biomass.name" . | quote }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "biomass.labels" (list . "identity") | nindent 4 }}
automountServiceAccountToken: false
