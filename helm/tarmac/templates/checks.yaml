{{- /* What values.schema.json could say only obscurely. */ -}}
{{- with .Values }}
{{- if and (eq .engine "spark") (not .spark.enabled) }}
{{- fail "engine is spark, so spark.enabled must be true" }}
{{- end }}
{{- if eq .minio.enabled (not (empty .s3.endpoint)) }}
{{- fail "either keep minio.enabled, or set it to false and give s3.endpoint" }}
{{- end }}
{{- if not (or .minio.enabled .s3.existingSecret (include "tarmac.webIdentity" $)) }}
{{- fail "an external S3 needs s3.existingSecret, with AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or s3.webIdentity.roleArn" }}
{{- end }}
{{- if and (include "tarmac.webIdentity" $) (or .minio.enabled .s3.existingSecret) }}
{{- fail "s3.webIdentity.roleArn needs minio.enabled to be false, and no s3.existingSecret" }}
{{- end }}
{{- if eq .valkey.enabled (not (empty .redis.url)) }}
{{- fail "either keep valkey.enabled, or set it to false and give redis.url" }}
{{- end }}
{{- if and (.webhooks).endpoints (not (.webhooks).existingSecret) }}
{{- fail "webhooks.endpoints needs webhooks.existingSecret, with TARMAC_WEBHOOK_SECRETS" }}
{{- end }}
{{- if gt (int .autoscaling.minReplicas) (int .autoscaling.maxReplicas) }}
{{- fail "autoscaling.minReplicas is above autoscaling.maxReplicas" }}
{{- end }}
{{- end }}
