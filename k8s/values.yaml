# Tarmac on one small node, such as kind's, with the images loaded into it. It fits 2 cores and 8 GB.
# docs/guides/kubernetes.md has each pod's measured peak, and what these executors are too small for.
image: { repository: localhost/tarmac, tag: dev, pullPolicy: Never }

services:
  gateway: &small
    resources: { requests: { cpu: 25m, memory: 128Mi } }
  ingestion: *small
  preprocessing: *small
  join-coordinator: *small
  training: *small
  prediction: { <<: *small, replicas: 1 }

# kind has no metrics server.
autoscaling: { enabled: false }

spark:
  image: { repository: localhost/tarmac-spark, tag: dev, pullPolicy: Never }
  executors: 2
  executorCores: 1
  executorMemory: 768m
  driverCpu: 100m
  driverMemory: 1g
  partitions: 2
  conf:
    spark.kubernetes.executor.request.cores: 100m

minio:
  resources: { requests: { cpu: 25m, memory: 128Mi } }
  storage: { size: 5Gi }
valkey:
  resources: { requests: { cpu: 25m, memory: 32Mi } }
