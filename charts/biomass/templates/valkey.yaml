{{- if .Values.valkey.enabled }}
{{ include "biomass.store" (list . "valkey" 6379) }}
      containers:
      - name: valkey
        image: {{ .Values.valkey.image | quote }}
        command: [valkey-server]
        args: [--port, "6379", --dir, /data, --appendonly, "yes", --appendfsync, always, --save, "", --requirepass, $(VALKEY_PASSWORD)]
        env:
        {{- include "biomass.secretEnv" (list . "VALKEY_PASSWORD" "valkeyPassword") | nindent 8 }}
        {{- include "biomass.secretEnv" (list . "REDISCLI_AUTH" "valkeyPassword") | nindent 8 }}
        ports:
        - {name: valkey, containerPort: 6379}
        startupProbe:
          exec: {command: [valkey-cli, -e, -h, 127.0.0.1, -p, "6379", ping]}
          periodSeconds: 2
          timeoutSeconds: 5
          failureThreshold: 150
        readinessProbe:
          exec: {command: [valkey-cli, -e, -h, 127.0.0.1, -p, "6379", ping]}
          periodSeconds: 5
          timeoutSeconds: 5
        resources: {{ toJson .Values.valkey.resources }}
        securityContext: {{ toJson .Values.containerSecurityContext }}
        volumeMounts:
        - {name: data, mountPath: /data}
{{- end }}
