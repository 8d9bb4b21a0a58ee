{{- if .Values.serviceMonitor.enabled -}}
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
{{ include "cordillera.metadata" (dict "root" . "labels" .Values.serviceMonitor.labels) }}
spec:
  selector:
    matchLabels:
      {{- include "cordillera.release" . | nindent 6 }}
      app.kubernetes.io/component: metrics
  endpoints:
    - {port: management, path: /actuator/prometheus, interval: {{ .Values.serviceMonitor.interval }}}
{{- end }}
