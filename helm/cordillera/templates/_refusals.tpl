{{/* Refuses values that are each valid, but together unsafe or broken. */}}
{{- define "cordillera.refusals" -}}
{{- $auth := .Values.auth }}
{{- $issuer := or $auth.issuerUri $auth.jwkSetUri }}
{{- if not (or $issuer $auth.publicKeySecret.name $auth.disabled) }}
  {{- fail "the API would be open to anyone: set auth.issuerUri, auth.jwkSetUri or auth.publicKeySecret.name, or opt out with auth.disabled=true" }}
{{- end }}
{{- if and $auth.disabled (or $issuer $auth.publicKeySecret.name) }}
  {{- fail "auth.disabled contradicts the issuer or key that is given: remove one of them" }}
{{- end }}
{{- if and $issuer $auth.publicKeySecret.name }}
  {{- fail "auth.publicKeySecret cannot be used beside auth.issuerUri or auth.jwkSetUri: remove one of them" }}
{{- end }}

{{- $sentinel := .Values.redis.sentinel | default dict }}
{{- if or $sentinel.master $sentinel.nodes $sentinel.username ($sentinel.passwordSecret).name }}
  {{- if not (and $sentinel.master $sentinel.nodes) }}
    {{- fail "Sentinel needs both redis.sentinel.master and redis.sentinel.nodes" }}
  {{- end }}
  {{- if .Values.redis.host }}
    {{- fail "redis.host cannot be used beside redis.sentinel, which finds the host: remove one of them" }}
  {{- end }}
{{- end }}

{{- $database := include "cordillera.database" . | fromYaml }}
{{- if and (not $database.host) (or $database.passwordSecret.name $database.caSecret.name .Values.networkPolicy.databaseTo) }}
  {{- fail "database.passwordSecret, database.caSecret and networkPolicy.databaseTo need database.host" }}
{{- end }}
{{- if and $database.caSecret.name (not (hasPrefix "verify-" $database.sslMode)) }}
  {{- fail "database.caSecret would be ignored: set database.sslMode to verify-full or verify-ca" }}
{{- end }}

{{- $scaling := .Values.autoscaling }}
{{- if and (include "cordillera.usesEmbeddedDatabase" .) (or $scaling.enabled (gt (int .Values.replicas) 1)) }}
  {{- fail "with cordillera.data-dir each replica would have its own jobs and markets: set database.host, or run one replica without the autoscaler" }}
{{- end }}
{{- if and (gt (int (ternary $scaling.maxReplicas .Values.replicas $scaling.enabled)) 1) (not (include "cordillera.usesRedis" .)) }}
  {{- fail "several replicas need Redis, or a calibration id from one is unknown to the others: set redis.host or redis.sentinel" }}
{{- end }}
{{- if and $scaling.enabled (gt (int $scaling.minReplicas) (int $scaling.maxReplicas)) }}
  {{- fail "autoscaling.minReplicas must be at most autoscaling.maxReplicas" }}
{{- end }}
{{- if ($scaling.backlog).enabled }}
  {{- if not (and $scaling.enabled (include "cordillera.usesSharedDatabase" .)) }}
    {{- fail "autoscaling.backlog needs autoscaling.enabled and database.host" }}
  {{- end }}
  {{- if not (or .Values.serviceMonitor.enabled $scaling.backlog.matchLabels) }}
    {{- fail "the autoscaler would find no backlog: set serviceMonitor.enabled, or autoscaling.backlog.matchLabels if you scrape another way" }}
  {{- end }}
{{- else if and $scaling.enabled (not $scaling.cpuPercent) }}
  {{- fail "the autoscaler would have no metric: set autoscaling.cpuPercent or autoscaling.backlog.enabled" }}
{{- end }}

{{- if eq (int .Values.ports.http) (int .Values.ports.management) }}
  {{- fail "ports.management must differ from ports.http, or the API's callers reach the actuator" }}
{{- end }}
{{- if and .Values.ingress.enabled (not .Values.ingress.host) }}
  {{- fail "an ingress needs ingress.host" }}
{{- end }}
{{- $policy := .Values.networkPolicy }}
{{- if and $policy.enabled (not $policy.apiFrom) (or .Values.ingress.enabled (ne .Values.service.type "ClusterIP")) }}
  {{- fail "the network policy would shut out the ingress or load balancer: name it in networkPolicy.apiFrom" }}
{{- end }}
{{- if and $policy.enabled (not $policy.metricsFrom) .Values.serviceMonitor.enabled }}
  {{- fail "the network policy would shut out Prometheus: name it in networkPolicy.metricsFrom" }}
{{- end }}
{{- if and .Values.alerts.enabled (not (or .Values.serviceMonitor.enabled .Values.alerts.selector)) }}
  {{- fail "the alerts would find no series: set serviceMonitor.enabled, or alerts.selector if you scrape another way" }}
{{- end }}

{{- /* Spring takes cordillera.Deadline and issuerUri for the same properties as deadline and issuer-uri. */}}
{{- $own := lower (join " " (include "cordillera.properties" . | fromYaml | keys)) | replace "-" "" | splitList " " }}
{{- range $key, $_ := .Values.settings }}
  {{- if has (regexReplaceAll "[-_]|\\[.*" (lower $key) "") $own }}
    {{- fail (printf "settings must not hold %s, which the chart sets from its other values" $key) }}
  {{- end }}
  {{- if regexMatch "(password|secret)$" (lower $key) }}
    {{- fail (printf "settings would show %s in the pod's arguments: use redis.passwordSecret, redis.sentinel.passwordSecret, database.passwordSecret or extraEnv" $key) }}
  {{- end }}
{{- end }}
{{- end }}
