{{- if .Values.autoscaling.enabled -}}
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
{{ include "cordillera.metadata" (dict "root" .) }}
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: {{ include "cordillera.name" . }}}
  minReplicas: {{ .Values.autoscaling.minReplicas }}
  maxReplicas: {{ .Values.autoscaling.maxReplicas }}
  metrics:
    {{- with .Values.autoscaling.cpuPercent }}
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: {{ . }}}
    {{- end }}
    {{- $backlog := .Values.autoscaling.backlog | default dict }}
    {{- if $backlog.enabled }}
    - type: External
      external:
        metric:
          name: jobs_chunks_waiting
          selector:
            matchLabels: {{ $backlog.matchLabels | default (dict "job" (printf "%s-metrics" (include "cordillera.name" .))) | toJson }}
        {{- /* The default of values.yaml, which may be absent under --reuse-values. */}}
        target: {type: AverageValue, averageValue: {{ $backlog.chunksPerReplica | default 600 | int | quote }}}
    {{- end }}
  behavior:
    scaleDown:
      stabilizationWindowSeconds: {{ .Values.autoscaling.scaleDownSeconds }}
{{- end }}
