# docs/deployment.md explains these. values.schema.json refuses a misspelt one.

image:
  # No image is published: build the Dockerfile and push it to your registry.
  repository: cordillera
  # The chart's appVersion if empty.
  tag: ""
  # sha256:..., used in place of the tag.
  digest: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

fullnameOverride: ""

# More than one needs Redis. Not used when the autoscaler is on.
replicas: 1

# Give an issuer, a key set or a key; or else set disabled.
auth:
  issuerUri: ""
  # Skips discovery. With issuerUri, the token's issuer is still checked.
  jwkSetUri: ""
  # An RSA public key in PEM form, for use without an issuer.
  publicKeySecret: {name: "", key: key.pem}
  audiences: [cordillera]
  # Leaves the API open to anyone who can reach it.
  disabled: false

# Shares fits between replicas. The chart does not install Redis.
redis:
  host: ""
  port: 6379
  database: 0
  tls: false
  username: ""
  passwordSecret: {name: "", key: password}
  # In place of host. port is then that of the Redis servers, which the network policy opens.
  sentinel:
    # The name under which the sentinels monitor the master.
    master: ""
    # Each is host:port.
    nodes: []
    # For the sentinels themselves, if they ask for a password.
    username: ""
    passwordSecret: {name: "", key: password}

# PostgreSQL, for jobs and stored markets. The chart does not install it. _helpers.tpl repeats these defaults.
database:
  host: ""
  port: 5432
  # A database of the service's own. The service creates and migrates its tables.
  name: cordillera
  username: cordillera
  passwordSecret: {name: "", key: password}
  # disable, prefer, require, verify-ca or verify-full. Only the last two check the server's certificate.
  sslMode: prefer
  # The authority for those two, in PEM form. If empty, the JVM's trust store.
  caSecret: {name: "", key: ca.crt}
  # The most connections that one replica opens.
  poolSize: 8

# How long one request may queue and compute.
deadlineSeconds: 100

shutdown:
  # How long a stopping pod still takes requests, while the cluster stops sending them.
  drainSeconds: 5
  # How much longer than the deadline it then waits for open requests. Raise it for long batches.
  marginSeconds: 10

# Any other property of the service, such as cordillera.queue.size: 256. These become arguments, so no secrets.
settings: {}

# The service takes its thread count from the CPU limit, and its heap from the memory limit.
resources:
  requests: {cpu: 2, memory: 2Gi}
  limits: {cpu: 2, memory: 2Gi}

jvm:
  # The heap's share of the memory limit. The rest holds code, classes and some 400 thread stacks.
  heapPercent: 65
  options: [-XX:+UseG1GC, -XX:+ExitOnOutOfMemoryError]

ports:
  http: 8080
  management: 8081

service:
  type: ClusterIP
  port: 80
  annotations: {}

probes:
  startup: {periodSeconds: 2, timeoutSeconds: 2, failureThreshold: 90}
  readiness: {periodSeconds: 5, timeoutSeconds: 4, failureThreshold: 3}
  liveness: {periodSeconds: 10, timeoutSeconds: 5, failureThreshold: 6}

autoscaling:
  enabled: false
  minReplicas: 2
  maxReplicas: 8
  # Any running job exceeds this. 0 leaves the count to the backlog alone.
  cpuPercent: 70
  scaleDownSeconds: 600
  # Also scales on the chunks that jobs have still to run. Needs an adapter for external metrics.
  backlog:
    enabled: false
    # A chunk is about a second of one thread, so this is five minutes of work for two cores.
    chunksPerReplica: 600
    # The labels of this release's series. If empty, the job that the ServiceMonitor gives.
    matchLabels: {}

disruptionBudget:
  enabled: true
  maxUnavailable: 1

# Each gets the selector of the release's pods.
topologySpread:
  - {topologyKey: topology.kubernetes.io/zone, maxSkew: 1, whenUnsatisfiable: ScheduleAnyway}
  - {topologyKey: kubernetes.io/hostname, maxSkew: 1, whenUnsatisfiable: ScheduleAnyway}

# The lists that end in From and To hold NetworkPolicy peers.
networkPolicy:
  enabled: true
  # Who may call the API. If empty, the pods of the release's namespace.
  apiFrom: []
  # Who may reach the actuator. If empty, nobody.
  metricsFrom:
    - namespaceSelector:
        matchLabels: {kubernetes.io/metadata.name: monitoring}
  # If empty, any address on the ports of Redis and its sentinels, of the database, or of the issuer.
  redisTo: []
  databaseTo: []
  issuerTo: []
  # Whole egress rules, such as one for a proxy.
  extraEgress: []

ingress:
  enabled: false
  className: ""
  host: ""
  tlsSecret: ""
  # Raise the controller's limits on body size and response time here.
  annotations: {}

# These two need the Prometheus Operator. The labels are for its selectors.
serviceMonitor:
  enabled: false
  interval: 30s
  labels: {}
alerts:
  enabled: false
  labels: {}
  # The label matchers of this release's series. If empty, those that the ServiceMonitor gives.
  selector: ""

# A ConfigMap for Grafana's sidecar. One dashboard serves every release.
dashboard:
  enabled: false
  labels: {grafana_dashboard: "1"}
  annotations: {}

test:
  # A bearer token for helm test, when authentication is on.
  tokenSecret: {name: "", key: token}

serviceAccount:
  annotations: {}

# OpenShift assigns the three ids itself: set them to null there.
podSecurityContext:
  runAsUser: 10001
  runAsGroup: 10001
  fsGroup: 10001

podAnnotations: {}
podLabels: {}
nodeSelector: {}
tolerations: []
affinity: {}
priorityClassName: ""
extraEnv: []
extraVolumes: []
extraVolumeMounts: []
