{{- $policy := .Values.networkPolicy -}}
{{- if $policy.enabled -}}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
{{ include "cordillera.metadata" (dict "root" .) }}
spec:
  podSelector:
    matchLabels:
      {{- include "cordillera.servers" . | nindent 6 }}
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{port: {{ .Values.ports.http }}}]
      from:
        - podSelector:
            matchLabels:
              {{- include "cordillera.release" . | nindent 14 }}
              app.kubernetes.io/component: test
        {{- $policy.apiFrom | default (list (dict "podSelector" dict)) | toYaml | nindent 8 }}
    {{- with $policy.metricsFrom }}
    - ports: [{port: {{ $.Values.ports.management }}}]
      from: {{ toJson . }}
    {{- end }}
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
    {{- if include "cordillera.usesRedis" . }}
    {{- $ports := list (int .Values.redis.port) }}
    {{- range (.Values.redis.sentinel).nodes }}
    {{- $ports = append $ports (splitList ":" . | last | int) }}
    {{- end }}
    - ports:
        {{- range uniq $ports }}
        - port: {{ . }}
        {{- end }}
      {{- with $policy.redisTo }}
      to: {{ toJson . }}
      {{- end }}
    {{- end }}
    {{- if (.Values.database).host }}
    - ports: [{port: {{ (include "cordillera.database" . | fromYaml).port }}}]
      {{- with $policy.databaseTo }}
      to: {{ toJson . }}
      {{- end }}
    {{- end }}
    {{- with .Values.auth.jwkSetUri | default .Values.auth.issuerUri }}
    - ports: [{port: {{ include "cordillera.port" . }}}]
      {{- with $policy.issuerTo }}
      to: {{ toJson . }}
      {{- end }}
    {{- end }}
    {{- with $policy.extraEgress }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
---
# Lets helm test work in a namespace that denies by default.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
{{ include "cordillera.metadata" (dict "root" . "suffix" "-test") }}
spec:
  podSelector:
    matchLabels:
      {{- include "cordillera.release" . | nindent 6 }}
      app.kubernetes.io/component: test
  policyTypes: [Ingress, Egress]
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
    - ports: [{port: {{ .Values.ports.http }}}]
      to:
        - podSelector:
            matchLabels:
              {{- include "cordillera.servers" . | nindent 14 }}
{{- end }}
