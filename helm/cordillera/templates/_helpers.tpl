{{/* At most 55 characters, which leaves room for the suffix -metrics in a Service's name. */}}
{{- define "cordillera.name" -}}
{{- $name := ternary .Release.Name (printf "%s-cordillera" .Release.Name) (contains "cordillera" .Release.Name) -}}
{{- .Values.fullnameOverride | default $name | replace "." "-" | trunc 55 | trimSuffix "-" -}}
{{- end }}

{{- define "cordillera.release" -}}
app.kubernetes.io/name: cordillera
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{/* Selects the pods that serve, and so not the test's. */}}
{{- define "cordillera.servers" -}}
{{ include "cordillera.release" . }}
app.kubernetes.io/component: server
{{- end }}

{{- define "cordillera.labels" -}}
{{ include "cordillera.release" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
helm.sh/chart: {{ printf "%s-%s" .Chart.Name .Chart.Version | replace "+" "_" }}
{{- end }}

{{/* An object's metadata. Takes root and, if wanted, suffix, labels and annotations. */}}
{{- define "cordillera.metadata" -}}
metadata:
  name: {{ include "cordillera.name" .root }}{{ .suffix }}
  namespace: {{ .root.Release.Namespace | quote }}
  labels:
    {{- merge (include "cordillera.labels" .root | fromYaml) (.labels | default dict) | toYaml | nindent 4 }}
  {{- with .annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
{{- end }}

{{/* What the server's pod and the test's have in common. */}}
{{- define "cordillera.pod" -}}
serviceAccountName: {{ include "cordillera.name" . }}
automountServiceAccountToken: false
# Spring would read the variables of a Service named cordillera or server as settings.
enableServiceLinks: false
securityContext:
  runAsNonRoot: true
  seccompProfile: {type: RuntimeDefault}
  {{- range $key, $value := .Values.podSecurityContext }}
  {{- if not (kindIs "invalid" $value) }}
  {{ $key }}: {{ toJson $value }}
  {{- end }}
  {{- end }}
{{- with .Values.image.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ quote . }}
  {{- end }}
{{- end }}
{{- range $key := list "nodeSelector" "tolerations" "priorityClassName" }}
{{- with get $.Values $key }}
{{ $key }}: {{ toJson . }}
{{- end }}
{{- end }}
{{- end }}

{{- define "cordillera.container" -}}
{{- with .Values.image -}}
image: "{{ .repository }}{{ if .digest }}@{{ .digest }}{{ else }}:{{ .tag | default $.Chart.AppVersion }}{{ end }}"
imagePullPolicy: {{ .pullPolicy }}
{{- end }}
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities: {drop: [ALL]}
{{- end }}

{{- define "cordillera.shutdownSeconds" -}}
{{ add .Values.deadlineSeconds .Values.shutdown.marginSeconds }}
{{- end }}

{{/* Empty without Redis. Under --reuse-values redis.sentinel may be absent, which the brackets allow for. */}}
{{- define "cordillera.usesRedis" -}}
{{ or .Values.redis.host (.Values.redis.sentinel).master "" }}
{{- end }}

{{/* The database's values, as YAML. Under --reuse-values those of values.yaml may be absent, so they are repeated. */}}
{{- define "cordillera.database" -}}
{{- $defaults := dict "port" 5432 "name" "cordillera" "username" "cordillera" "sslMode" "prefer" "poolSize" 8
      "passwordSecret" (dict "key" "password") "caSecret" (dict "key" "ca.crt") -}}
{{ mergeOverwrite $defaults (.Values.database | default dict) | toYaml }}
{{- end }}

{{/* Empty unless settings or extraEnv hold the property, which is given in lower case and without separators. */}}
{{- define "cordillera.isSet" -}}
{{- $names := keys (.root.Values.settings | default dict) -}}
{{- range .root.Values.extraEnv }}{{ $names = append $names (toString .name) }}{{ end -}}
{{- range $names }}{{ if eq (regexReplaceAll "[-_.]" (lower .) "") $.property }}true{{ end }}{{ end -}}
{{- end }}

{{/* Empty without a database that replicas can share. */}}
{{- define "cordillera.usesSharedDatabase" -}}
{{ or (.Values.database).host (include "cordillera.isSet" (dict "root" . "property" "springdatasourceurl")) }}
{{- end }}

{{/* Empty unless the pod keeps jobs in a file of its own. */}}
{{- define "cordillera.usesEmbeddedDatabase" -}}
{{- if not (include "cordillera.usesSharedDatabase" .) -}}
{{ include "cordillera.isSet" (dict "root" . "property" "cordilleradatadir") }}
{{- end -}}
{{- end }}

{{/*
The Deployment's live count of replicas, or nothing where the manifest may leave it out. An upgrade that drops the field
resets it to 1, unless it is a server-side apply and the autoscaler has since taken the field over.
*/}}
{{- define "cordillera.replicasToKeep" -}}
{{- $live := lookup "apps/v1" "Deployment" .Release.Namespace (include "cordillera.name" .) -}}
{{- $replicas := dig "spec" "replicas" 0 $live -}}
{{- range dig "metadata" "managedFields" list $live -}}
  {{- $owned := dig "fieldsV1" "f:spec" dict . -}}
  {{- if and (eq .operation "Apply") (hasKey $owned "f:selector") (not (hasKey $owned "f:replicas")) -}}
    {{- $replicas = 0 -}}
  {{- end -}}
{{- end -}}
{{ $replicas | default "" }}
{{- end }}

{{/* The service's properties, as YAML. Those that are empty are not passed on. */}}
{{- define "cordillera.properties" -}}
{{- $auth := .Values.auth -}}
{{- $redis := .Values.redis -}}
server.port: {{ .Values.ports.http }}
management.server.port: {{ .Values.ports.management }}
cordillera.deadline: {{ int .Values.deadlineSeconds }}s
spring.lifecycle.timeout-per-shutdown-phase: {{ include "cordillera.shutdownSeconds" . }}s
spring.security.oauth2.resourceserver.jwt.issuer-uri: {{ quote $auth.issuerUri }}
spring.security.oauth2.resourceserver.jwt.jwk-set-uri: {{ quote $auth.jwkSetUri }}
spring.security.oauth2.resourceserver.jwt.public-key-location: {{ if $auth.publicKeySecret.name }}file:/etc/cordillera/auth/key.pem{{ else }}""{{ end }}
spring.security.oauth2.resourceserver.jwt.audiences: {{ ternary "" (join "," $auth.audiences) $auth.disabled | quote }}
cordillera.cache.store: {{ if include "cordillera.usesRedis" . }}redis{{ else }}memory{{ end }}
{{- if $redis.host }}
spring.data.redis.host: {{ quote $redis.host }}
spring.data.redis.port: {{ $redis.port }}
{{- else if ($redis.sentinel).master }}
spring.data.redis.sentinel.master: {{ quote $redis.sentinel.master }}
spring.data.redis.sentinel.nodes: {{ join "," $redis.sentinel.nodes | quote }}
spring.data.redis.sentinel.username: {{ $redis.sentinel.username | default "" | quote }}
{{- end }}
{{- if include "cordillera.usesRedis" . }}
spring.data.redis.database: {{ $redis.database }}
spring.data.redis.username: {{ quote $redis.username }}
spring.data.redis.ssl.enabled: {{ $redis.tls }}
{{- end }}
{{- $database := include "cordillera.database" . | fromYaml }}
{{- if $database.host }}
{{- $query := printf "sslmode=%s" $database.sslMode }}
{{- if $database.caSecret.name }}
  {{- $query = print $query "&sslrootcert=/etc/cordillera/database/ca.crt" }}
{{- else if hasPrefix "verify-" $database.sslMode }}
  {{- /* The driver would otherwise look for ~/.postgresql/root.crt. */}}
  {{- $query = print $query "&sslfactory=org.postgresql.ssl.DefaultJavaSSLFactory" }}
{{- end }}
spring.datasource.url: {{ printf "jdbc:postgresql://%s:%d/%s?%s" $database.host (int $database.port) $database.name $query | quote }}
spring.datasource.username: {{ quote $database.username }}
spring.datasource.hikari.maximum-pool-size: {{ $database.poolSize }}
{{- end }}
{{- end }}

{{/* The port of a URL. */}}
{{- define "cordillera.port" -}}
{{- $url := urlParse . -}}
{{ regexFind ":[0-9]+$" $url.host | trimPrefix ":" | default (ternary "443" "80" (eq $url.scheme "https")) }}
{{- end }}
