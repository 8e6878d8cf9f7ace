{{- $name := include "tarmac.name" . -}}
apiVersion: v1
kind: ConfigMap
metadata: {{- include "tarmac.metadata" (list . "settings") | nindent 2 }}
data:
  TARMAC_HOST: 0.0.0.0
  TARMAC_HTTP_PORT: "8080"
  TARMAC_GRPC_PORT: "50051"
  TARMAC_ENGINE: {{ .Values.engine }}
  TARMAC_LOG_LEVEL: {{ .Values.logLevel }}
  TARMAC_METRICS_ACCESS: {{ .Values.metrics.access }}
  TARMAC_LAKE: {{ printf "s3://%s/%s" .Values.s3.bucket .Values.s3.prefix | quote }}
  TARMAC_S3_ENDPOINT: {{ .Values.s3.endpoint | default (printf "http://%s-minio:9000" $name) | quote }}
  AWS_REGION: {{ .Values.s3.region | quote }}
  {{- with include "tarmac.webIdentity" . | default "{}" | fromJson }}
  AWS_ROLE_ARN: {{ quote .roleArn }}
  AWS_WEB_IDENTITY_TOKEN_FILE: /var/run/secrets/s3/token
  {{- with .stsEndpoint }}
  AWS_ENDPOINT_URL_STS: {{ quote . }}
  {{- end }}
  {{- end }}
  TARMAC_REDIS_URL: {{ .Values.redis.url | default (printf "redis://%s-valkey:6379" $name) | quote }}
  TARMAC_PREDICTION_ADDRESS: {{ $name }}-prediction:50051
