{{- if .Values.networkPolicy.enabled }}
{{- $policy := .Values.networkPolicy }}
{{- $services := include "biomass.services" . | splitList " " }}
{{- $public := include "biomass.publicServices" . | splitList " " }}

{{- /* Every connection within the chart, as (FROM TO PORT). Each makes a rule at both its ends. */}}
{{- $links := list (list "orchestrator" "orchestrator" 11111) (list "test" "orchestrator" 50051) }}
{{- range without $services "orchestrator" }}{{ $links = append $links (list "orchestrator" . 50051) }}{{ end }}
{{- if not .Values.dapr.enabled }}{{ $links = append $links (list "grid" "orchestrator" 50051) }}{{ end }}
{{- $components := append $services "test" }}
{{- if .Values.postgres.enabled }}
{{- $components = append $components "postgres" }}
{{- range $public }}{{ $links = append $links (list . "postgres" 5432) }}{{ end }}
{{- end }}
{{- if .Values.valkey.enabled }}
{{- $components = append $components "valkey" }}
{{- $links = append $links (list "orchestrator" "valkey" 6379) }}
{{- if include "biomass.valkeyIsBroker" . }}{{ $links = append $links (list "grid" "valkey" 6379) }}{{ end }}
{{- end }}

{{- range $component := $components }}
{{- $isService := has $component $services }}
{{- $isPublic := has $component $public }}
{{- $ingress := list }}
{{- $egress := list }}
{{- range $links }}
{{- $ports := list (dict "port" (last .)) }}
{{- if eq (index . 1) $component }}
{{- $peer := dict "podSelector" (dict "matchLabels" (include "biomass.selector" (list $ (first .)) | fromYaml)) }}
{{- $ingress = append $ingress (dict "from" (list $peer) "ports" $ports) }}
{{- end }}
{{- if eq (first .) $component }}
{{- $peer := dict "podSelector" (dict "matchLabels" (include "biomass.selector" (list $ (index . 1)) | fromYaml)) }}
{{- $egress = append $egress (dict "to" (list $peer) "ports" $ports) }}
{{- end }}
{{- end }}

{{- /* A rule with an empty "from" would let everyone in, so an empty list makes no rule. */}}
{{- $callers := concat $policy.clients (ternary $policy.ingressController list (not (empty (or $.Values.ingress.http.host $.Values.ingress.grpc.host)))) }}
{{- if and $isPublic $callers }}
{{- $ingress = append $ingress (dict "from" $callers "ports" (list (dict "port" 50051) (dict "port" 8080))) }}
{{- end }}
{{- if and $isService $policy.scrapers }}
{{- $ingress = append $ingress (dict "from" $policy.scrapers "ports" (list (dict "port" 8080))) }}
{{- end }}

{{- $outside := dict
  "dns" (or $isService (eq $component "test"))
  "otlp" (and $isService $.Values.telemetry.otlpEndpoint)
  "oidc" (and $isPublic $.Values.access.oidc.issuer)
  "postgres" (and $isPublic (not $.Values.postgres.enabled))
  "valkey" (and (eq $component "orchestrator") (not $.Values.valkey.enabled))
  "daprControlPlane" (and $isPublic $.Values.dapr.enabled)
  "daprBroker" (and $isPublic $.Values.dapr.enabled (not (include "biomass.valkeyIsBroker" $))) }}
{{- range $name, $isNeeded := $outside }}
{{- if $isNeeded }}{{ $egress = concat $egress (get $policy.egress $name) }}{{ end }}
{{- end }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "biomass.metadata" (list $ $component) | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "biomass.selector" (list $ $component) | nindent 6 }}
  policyTypes: [Ingress, Egress]
  {{- with $ingress }}
  ingress:
  {{- toYaml . | nindent 2 }}
  {{- end }}
  {{- with $egress }}
  egress:
  {{- toYaml . | nindent 2 }}
  {{- end }}
{{- end }}
{{- end }}
