{{- range $service := include "biomass.services" . | splitList " " }}
{{- $this := list $ $service }}
{{- $settings := include "biomass.settings" $this | fromYaml }}
{{- with $settings.autoscaling }}
{{- if .enabled }}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  {{- include "biomass.metadata" $this | nindent 2 }}
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: {{ include "biomass.nameOf" $this }}}
  minReplicas: {{ .minReplicas }}
  maxReplicas: {{ .maxReplicas }}
  metrics:
  # Of our container alone: a sidecar with no CPU request would leave the whole pod's use undefined.
  - type: ContainerResource
    containerResource:
      name: cpu
      container: biomass
      target: {type: Utilization, averageUtilization: {{ .targetCPUUtilization }}}
  behavior:
    scaleDown:
      policies: [{type: Pods, value: 1, periodSeconds: 60}]
{{- end }}
{{- end }}
{{- if $settings.disruptionBudget.enabled }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "biomass.metadata" $this | nindent 2 }}
spec:
  # Neither a lone pod nor a broken one may hold up the drain of a node.
  maxUnavailable: {{ toJson $settings.disruptionBudget.maxUnavailable }}
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      {{- include "biomass.selector" $this | nindent 6 }}
{{- end }}
{{- end }}
