{{- if .Values.postgres.enabled }}
{{ include "biomass.store" (list . "postgres" 5432) }}
      containers:
      - name: postgres
        image: {{ .Values.postgres.image | quote }}
        # Enough for nine pods with 30 each.
        args: [-c, max_connections=300]
        env:
        - {name: POSTGRES_USER, value: biomass}
        - {name: POSTGRES_DB, value: biomass}
        {{- include "biomass.secretEnv" (list . "POSTGRES_PASSWORD" "postgresPassword") | nindent 8 }}
        # Otherwise loopback needs no password, and a mesh's proxy calls from there.
        - {name: POSTGRES_INITDB_ARGS, value: --auth-host=scram-sha-256}
        # The image's own folder holds its major version, so a newer image would start an empty ledger beside ours.
        - {name: PGDATA, value: /var/lib/postgresql/biomass}
        ports:
        - {name: postgres, containerPort: 5432}
        # Over TCP, since the image first runs a server on its socket alone, to make the database.
        startupProbe:
          exec: {command: [pg_isready, -U, biomass, -h, 127.0.0.1, -p, "5432"]}
          periodSeconds: 2
          timeoutSeconds: 5
          failureThreshold: 300
        readinessProbe:
          exec: {command: [pg_isready, -U, biomass, -h, 127.0.0.1, -p, "5432"]}
          periodSeconds: 5
          timeoutSeconds: 5
        resources: {{ toJson .Values.postgres.resources }}
        securityContext: {{ toJson .Values.containerSecurityContext }}
        volumeMounts:
        - {name: data, mountPath: /var/lib/postgresql}
        - {name: socket, mountPath: /var/run/postgresql}
        - {name: tmp, mountPath: /tmp}
        - {name: shared-memory, mountPath: /dev/shm}
      volumes:
      # A container's own 64 MB are too few for parallel queries.
      - {name: shared-memory, emptyDir: {medium: Memory, sizeLimit: 256Mi}}
      - {name: socket, emptyDir: {sizeLimit: 8Mi}}
      - {name: tmp, emptyDir: {sizeLimit: 64Mi}}
{{- end }}
