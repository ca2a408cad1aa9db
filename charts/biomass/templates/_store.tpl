{{/* A Service and the start of a StatefulSet, up to its containers. Takes (list $ STORE PORT). */}}
{{- define "biomass.store" -}}
{{- $root := first . }}{{ $this := slice . 0 2 }}{{ $settings := get $root.Values (index . 1) -}}
apiVersion: v1
kind: Service
metadata:
  {{- include "biomass.metadata" $this | nindent 2 }}
spec:
  selector:
    {{- include "biomass.selector" $this | nindent 4 }}
  ports:
  - {name: {{ index . 1 }}, port: {{ index . 2 }}, targetPort: {{ index . 1 }}}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  {{- include "biomass.metadata" $this | nindent 2 }}
spec:
  serviceName: {{ include "biomass.nameOf" $this }}
  replicas: 1
  selector:
    matchLabels:
      {{- include "biomass.selector" $this | nindent 6 }}
  volumeClaimTemplates:
  - apiVersion: v1
    kind: PersistentVolumeClaim
    metadata: {name: data}
    spec:
      accessModes: [ReadWriteOnce]
      {{- with $settings.storage.className }}
      storageClassName: {{ quote . }}
      {{- end }}
      resources:
        requests: {storage: {{ $settings.storage.size | quote }}}
  template:
    metadata:
      # No version among them, so that upgrading the suite does not restart its stores.
      labels:
        {{- include "biomass.selector" $this | nindent 8 }}
      {{- with $settings.podAnnotations }}
      annotations: {{ toJson . }}
      {{- end }}
    spec:
      {{- include "biomass.podBasics" $root | nindent 6 }}
      {{- include "biomass.placement" $settings | indent 6 }}
      securityContext: {{ toJson $settings.podSecurityContext }}
      terminationGracePeriodSeconds: 60
{{- end -}}
