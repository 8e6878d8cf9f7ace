# The services' image, built from Dockerfile. No registry has it until you push it there.
image:
  repository: tarmac
  # The chart's appVersion if empty.
  tag: ''
  pullPolicy: IfNotPresent
# For every pod, Spark's too: [{name: my-registry}]
imagePullSecrets: []

# The engine of a run that names none: duckdb or spark.
engine: duckdb
logLevel: info
# For every service, in the form of a container's `env`. docs/reference/services.md lists the variables.
extraEnv: []

# For the services, Valkey and MinIO.
placement:
  nodeSelector: {}
  tolerations: []
  affinity: {}

auth:
  # A Secret with TARMAC_WRITE_KEYS and TARMAC_READ_KEYS, each a list with commas. If empty, one key of each is generated.
  existingSecret: ''

tls:
  # A Secret with tls.crt, tls.key and ca.crt, valid for the gateway's and prediction's Service names.
  existingSecret: ''

webhooks:
  # Where watches may send their updates, by name: {ops: 'https://ops.example.com/tarmac'}
  endpoints: {}
  # A Secret with TARMAC_WEBHOOK_SECRETS, as ops=whsec_KEY,… If an address holds a token, leave `endpoints` empty and
  # put TARMAC_WEBHOOKS in the Secret too.
  existingSecret: ''

# `sqlMemory` is what DuckDB may use before it spills to /tmp. Keep it well under the memory limit.
services:
  gateway:
    replicas: 1
    sqlMemory: 512MB
    resources: { requests: { cpu: 100m, memory: 256Mi }, limits: { memory: 1Gi } }
    extraEnv: []
  ingestion:
    replicas: 1
    sqlMemory: 1GB
    resources: { requests: { cpu: 250m, memory: 512Mi }, limits: { memory: 2Gi } }
    extraEnv: []
  preprocessing:
    replicas: 1
    sqlMemory: 1GB
    resources: { requests: { cpu: 250m, memory: 512Mi }, limits: { memory: 2Gi } }
    extraEnv: []
  join-coordinator:
    replicas: 1
    sqlMemory: 2GB
    resources: { requests: { cpu: 250m, memory: 1Gi }, limits: { memory: 4Gi } }
    extraEnv: []
  training:
    replicas: 1
    sqlMemory: 2GB
    resources: { requests: { cpu: 500m, memory: 1Gi }, limits: { memory: 8Gi } }
    extraEnv: []
  prediction:
    # Used only with autoscaling off.
    replicas: 2
    sqlMemory: 512MB
    resources: { requests: { cpu: 500m, memory: 512Mi }, limits: { memory: 2Gi } }
    extraEnv: []

# Both are for prediction.
autoscaling:
  enabled: true
  minReplicas: 2
  maxReplicas: 8
  targetCpuPercent: 70
disruptionBudget:
  enabled: true
  maxUnavailable: 1

service:
  type: ClusterIP
  annotations: {}

# Two Ingresses, since most controllers need an annotation of their own for gRPC.
ingress:
  http: { enabled: false, className: '', host: '', tlsSecret: '', annotations: {} }
  grpc: { enabled: false, className: '', host: '', tlsSecret: '', annotations: {} }

serviceMonitor:
  enabled: false
  interval: 30s
  labels: {}

metrics:
  # `key` puts every service's /metrics behind the read keys.
  access: open
  # The key that the ServiceMonitors then send. It must be one key, not a list. With no name: the Secret of the API keys.
  scrapeKey: { name: '', key: TARMAC_READ_KEYS }

# A PrometheusRule. See docs/guides/monitoring.md.
alerts:
  enabled: false
  labels: {}
  # Over the last seven flight dates with outcomes, once there are enough of those.
  calibration: { maxError: 0.05, minOutcomes: 2000 }
  # 0 leaves the rule out, for a release that is pushed no events.
  silentFeedMinutes: 30

networkPolicy:
  enabled: true
  # Who may call the gateway, as the `from` of a NetworkPolicy. Anyone if empty.
  gatewayFrom: []
  # Who may read the other services' /metrics.
  metricsFrom:
    - namespaceSelector: { matchLabels: { kubernetes.io/metadata.name: monitoring } }
  # What prediction may call, as the `egress` of a NetworkPolicy: its webhooks, and any S3 or METAR service outside the
  # release. DNS and the release's MinIO are added. If empty, the chart does not limit its calls.
  predictionEgress: []

spark:
  # If false, no pod gets a Kubernetes token.
  enabled: true
  # Built from Dockerfile.spark.
  image:
    repository: tarmac-spark
    tag: ''
    pullPolicy: IfNotPresent
  executors: 2
  executorCores: 2
  # The heap. An executor's pod asks for twice this, the rest being for XGBoost.
  executorMemory: 2g
  driverCpu: '1'
  driverMemory: 2g
  partitions: 200
  # How long a Job may be without a running executor.
  deadlineSeconds: 300
  # Any Spark setting: {spark.speculation: true}
  conf: {}
  # nodeSelector, tolerations, affinity and priorityClassName, for the driver and the executors.
  placement: {}

s3:
  bucket: tarmac
  prefix: lake
  region: us-east-1
  # Needed when minio.enabled is false: https://s3.us-east-1.amazonaws.com
  endpoint: ''
  # A Secret with AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY and, for temporary keys, AWS_SESSION_TOKEN.
  # If empty, keys are generated for MinIO.
  existingSecret: ''
  # In place of a Secret: every pod assumes this role with a token of its service account. See docs/reference/s3.md.
  webIdentity:
    roleArn: ''
    audience: sts.amazonaws.com
    # If empty: Amazon's STS in s3.region for an endpoint of Amazon's, or else s3.endpoint.
    stsEndpoint: ''

minio:
  enabled: true
  # MinIO's own images can no longer be pulled. This is the maintained fork of its server.
  image:
    repository: docker.io/pgsty/silo
    tag: RELEASE.2026-11-12T00-00-00Z
    pullPolicy: IfNotPresent
  healthPath: /minio/health/live
  resources: { requests: { cpu: 100m, memory: 512Mi }, limits: { memory: 2Gi } }
  storage: { size: 50Gi, className: '' }

redis:
  # Needed when valkey.enabled is false, without the password: rediss://redis.example.com:6379
  url: ''
  # A Secret with TARMAC_REDIS_PASSWORD. If empty, it is generated for Valkey.
  existingSecret: ''

valkey:
  enabled: true
  image:
    repository: docker.io/valkey/valkey
    tag: 8.1-alpine
    pullPolicy: IfNotPresent
  resources: { requests: { cpu: 50m, memory: 64Mi }, limits: { memory: 512Mi } }
  storage: { size: 2Gi, className: '' }
