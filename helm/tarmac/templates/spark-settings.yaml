{{- with .Values.spark }}
{{- if .enabled -}}
apiVersion: v1
kind: ConfigMap
metadata: {{- include "tarmac.metadata" (list $ "spark") | nindent 2 }}
data:
  TARMAC_SPARK_LAUNCHER: kubernetes
  TARMAC_SPARK_NAMESPACE: {{ $.Release.Namespace | quote }}
  TARMAC_SPARK_SERVICE_ACCOUNT: {{ include "tarmac.name" $ }}-spark
  TARMAC_SPARK_S3_SECRET: {{ include "tarmac.s3Secret" $ | quote }}
  {{- with include "tarmac.webIdentity" $ | default "{}" | fromJson }}
  TARMAC_SPARK_TOKEN_AUDIENCE: {{ quote .audience }}
  {{- end }}
  TARMAC_SPARK_IMAGE: {{ include "tarmac.imageName" (list $ .image) | quote }}
  TARMAC_SPARK_IMAGE_PULL_POLICY: {{ .image.pullPolicy }}
  TARMAC_SPARK_EXECUTORS: {{ .executors | quote }}
  TARMAC_SPARK_EXECUTOR_CORES: {{ .executorCores | quote }}
  TARMAC_SPARK_EXECUTOR_MEMORY: {{ .executorMemory }}
  TARMAC_SPARK_DRIVER_CPU: {{ .driverCpu | quote }}
  TARMAC_SPARK_DRIVER_MEMORY: {{ .driverMemory }}
  TARMAC_SPARK_PARTITIONS: {{ .partitions | quote }}
  TARMAC_SPARK_DEADLINE_SECONDS: {{ .deadlineSeconds | quote }}
  TARMAC_SPARK_CONF: {{ toJson .conf | quote }}
  TARMAC_SPARK_LABELS: {{ include "tarmac.releaseLabels" $ | fromYaml | toJson | quote }}
  TARMAC_SPARK_PLACEMENT: {{ merge (dict "imagePullSecrets" $.Values.imagePullSecrets) .placement | toJson | quote }}
{{- end }}
{{- end }}
