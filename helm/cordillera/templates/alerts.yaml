{{- if .Values.alerts.enabled -}}
{{- /* The operator names the job after the Service. */ -}}
{{- $selector := .Values.alerts.selector | default (printf "namespace=%q,job=\"%s-metrics\"" .Release.Namespace (include "cordillera.name" .)) -}}
{{- $spec := .Files.Get "files/alerts.yaml" | fromYaml -}}
{{- range $spec.groups }}
  {{- range .rules }}
    {{- $_ := set . "expr" (replace "job=\"cordillera\"" $selector .expr) }}
    {{- /* Sums drop the series' own labels, and these keep two releases' alerts apart. */}}
    {{- $_ := merge .labels (dict "namespace" $.Release.Namespace "release" $.Release.Name) }}
  {{- end }}
{{- end -}}
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
{{ include "cordillera.metadata" (dict "root" . "labels" .Values.alerts.labels) }}
spec:
  {{- toYaml $spec | nindent 2 }}
{{- end }}
