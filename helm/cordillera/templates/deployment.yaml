{{- include "cordillera.refusals" . -}}
{{- $database := include "cordillera.database" . | fromYaml -}}
apiVersion: apps/v1
kind: Deployment
{{ include "cordillera.metadata" (dict "root" .) }}
spec:
  {{- if not .Values.autoscaling.enabled }}
  replicas: {{ .Values.replicas }}
  {{- else }}
  {{- with include "cordillera.replicasToKeep" . }}
  replicas: {{ . }}
  {{- end }}
  {{- end }}
  strategy:
    {{- if include "cordillera.usesEmbeddedDatabase" . }}
    # Only one process can open the embedded database.
    type: Recreate
    {{- else }}
    rollingUpdate: {maxUnavailable: 0, maxSurge: 25%}
    {{- end }}
  selector:
    matchLabels:
      {{- include "cordillera.servers" . | nindent 6 }}
  template:
    metadata:
      labels:
        {{- merge (include "cordillera.servers" . | fromYaml) (include "cordillera.labels" . | fromYaml) .Values.podLabels | toYaml | nindent 8 }}
      {{- with .Values.podAnnotations }}
      annotations:
        {{- toYaml . | nindent 8 }}
      {{- end }}
    spec:
      {{- include "cordillera.pod" . | nindent 6 }}
      # The drain, the wait for open requests, and ten seconds to exit.
      terminationGracePeriodSeconds: {{ add .Values.shutdown.drainSeconds (include "cordillera.shutdownSeconds" .) 10 }}
      {{- with .Values.affinity }}
      affinity:
        {{- toYaml . | nindent 8 }}
      {{- end }}
      {{- with .Values.topologySpread }}
      topologySpreadConstraints:
        {{- range . }}
        - labelSelector:
            matchLabels:
              {{- include "cordillera.servers" $ | nindent 14 }}
          {{- toYaml . | nindent 10 }}
        {{- end }}
      {{- end }}
      containers:
        - name: cordillera
          {{- include "cordillera.container" . | nindent 10 }}
          args:
            {{- range $key, $value := merge (include "cordillera.properties" . | fromYaml) .Values.settings }}
            {{- /* toJson writes a large number in full, where toString writes 1e+09. */}}
            {{- with ternary $value (toJson $value) (kindIs "string" $value) }}
            - {{ printf "--%s=%s" $key . | quote }}
            {{- end }}
            {{- end }}
          env:
            - name: JDK_JAVA_OPTIONS
              value: {{ prepend .Values.jvm.options (printf "-XX:MaxRAMPercentage=%d" (int .Values.jvm.heapPercent)) | join " " | quote }}
            {{- if .Values.redis.passwordSecret.name }}
            - name: SPRING_DATA_REDIS_PASSWORD
              valueFrom:
                secretKeyRef: {{ toJson .Values.redis.passwordSecret }}
            {{- end }}
            {{- if ((.Values.redis.sentinel).passwordSecret).name }}
            - name: SPRING_DATA_REDIS_SENTINEL_PASSWORD
              valueFrom:
                secretKeyRef: {{ toJson .Values.redis.sentinel.passwordSecret }}
            {{- end }}
            {{- if $database.passwordSecret.name }}
            - name: SPRING_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef: {{ toJson $database.passwordSecret }}
            {{- end }}
            {{- with .Values.extraEnv }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
          ports:
            - {name: http, containerPort: {{ .Values.ports.http }}}
            - {name: management, containerPort: {{ .Values.ports.management }}}
          # Readiness asks the API's own port. Liveness does not, so that a flood of requests cannot cause a restart.
          startupProbe:
            httpGet: {port: management, path: /actuator/health/liveness}
            {{- toYaml .Values.probes.startup | nindent 12 }}
          readinessProbe:
            httpGet: {port: http, path: /readyz}
            {{- toYaml .Values.probes.readiness | nindent 12 }}
          livenessProbe:
            httpGet: {port: management, path: /actuator/health/liveness}
            {{- toYaml .Values.probes.liveness | nindent 12 }}
          {{- with .Values.shutdown.drainSeconds }}
          lifecycle:
            preStop:
              sleep: {seconds: {{ . }}}
          {{- end }}
          resources:
            {{- toYaml .Values.resources | nindent 12 }}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            {{- if .Values.auth.publicKeySecret.name }}
            - {name: public-key, mountPath: /etc/cordillera/auth, readOnly: true}
            {{- end }}
            {{- if $database.caSecret.name }}
            - {name: database-ca, mountPath: /etc/cordillera/database, readOnly: true}
            {{- end }}
            {{- with .Values.extraVolumeMounts }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 256Mi}
        {{- if .Values.auth.publicKeySecret.name }}
        - name: public-key
          secret:
            secretName: {{ quote .Values.auth.publicKeySecret.name }}
            items:
              - {key: {{ quote .Values.auth.publicKeySecret.key }}, path: key.pem}
        {{- end }}
        {{- if $database.caSecret.name }}
        - name: database-ca
          secret:
            secretName: {{ quote $database.caSecret.name }}
            items:
              - {key: {{ quote $database.caSecret.key }}, path: ca.crt}
        {{- end }}
        {{- with .Values.extraVolumes }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
