# Every optional part of the chart. These values are only rendered and stored: nothing connects to these hosts.
image:
  repository: registry.example.com/cordillera
  pullSecrets: [registry]
auth:
  issuerUri: https://login.example.com:8443/realms/bank
redis:
  host: redis.example.com
  port: 6380
  tls: true
  username: cordillera
  passwordSecret: {name: redis}
database:
  host: postgres.example.com
  port: 5433
  name: pricing
  username: pricer
  passwordSecret: {name: postgres}
  sslMode: verify-full
  caSecret: {name: postgres-ca, key: root.pem}
  poolSize: 4
settings:
  cordillera.work-limit: 6000000000
  springdoc.swagger-ui.enabled: false
autoscaling: {enabled: true, backlog: {enabled: true, chunksPerReplica: 1000000}}
disruptionBudget: {maxUnavailable: 25%}
service:
  annotations: {example.com/owner: equities}
networkPolicy:
  apiFrom:
    - namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: ingress}}
  redisTo:
    - podSelector: {matchLabels: {app: redis}}
  databaseTo:
    - podSelector: {matchLabels: {app: postgres}}
  issuerTo:
    - namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: login}}
  extraEgress:
    - ports: [{port: 3128}]
ingress:
  enabled: true
  className: internal
  host: pricing.example.com
  tlsSecret: pricing-tls
  annotations: {example.com/timeout: "120"}
serviceMonitor: {enabled: true, labels: {release: prometheus}}
alerts: {enabled: true, labels: {release: prometheus}}
dashboard: {enabled: true, annotations: {grafana_folder: Pricing}}
test:
  tokenSecret: {name: token}
serviceAccount:
  annotations: {example.com/owner: equities}
podAnnotations: {example.com/owner: equities}
podLabels: {desk: equities}
nodeSelector: {kubernetes.io/arch: amd64}
tolerations:
  - {key: compute, operator: Exists}
affinity:
  nodeAffinity:
    preferredDuringSchedulingIgnoredDuringExecution:
      - {weight: 1, preference: {matchExpressions: [{key: fast, operator: Exists}]}}
priorityClassName: pricing
extraEnv:
  - {name: TZ, value: UTC}
extraVolumes:
  - {name: trust, configMap: {name: trust}}
extraVolumeMounts:
  - {name: trust, mountPath: /etc/trust}
