{{- $labels := merge (dict "app.kubernetes.io/component" "test") .Values.podLabels -}}
{{- $hook := dict "helm.sh/hook" "test" "helm.sh/hook-delete-policy" "before-hook-creation" -}}
apiVersion: v1
kind: Pod
{{ include "cordillera.metadata" (dict "root" . "suffix" "-test" "labels" $labels "annotations" $hook) }}
spec:
  {{- include "cordillera.pod" . | nindent 2 }}
  restartPolicy: Never
  activeDeadlineSeconds: 240
  containers:
    - name: known-trade
      {{- include "cordillera.container" . | nindent 6 }}
      command: [java, -cp, cordillera.jar, dev.cordillera.web.smoke.KnownTrade]
      args: ["http://{{ include "cordillera.name" . }}:{{ .Values.service.port }}"]
      {{- if .Values.test.tokenSecret.name }}
      env:
        - name: BEARER_TOKEN
          valueFrom:
            secretKeyRef: {{ toJson .Values.test.tokenSecret }}
      {{- end }}
      resources:
        requests: {cpu: 100m, memory: 256Mi}
        limits: {cpu: 1, memory: 256Mi}
