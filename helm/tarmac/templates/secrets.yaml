{{- $generated := dict }}
{{- if not .Values.auth.existingSecret }}
{{- $_ := set $generated "keys" (list "TARMAC_WRITE_KEYS" "TARMAC_READ_KEYS") }}
{{- end }}
{{- if and .Values.minio.enabled (not .Values.s3.existingSecret) }}
{{- $_ := set $generated "s3" (list "AWS_ACCESS_KEY_ID" "AWS_SECRET_ACCESS_KEY") }}
{{- end }}
{{- if and .Values.valkey.enabled (not .Values.redis.existingSecret) }}
{{- $_ := set $generated "redis" (list "TARMAC_REDIS_PASSWORD") }}
{{- end }}

{{- range $component, $keys := $generated }}
{{- $earlier := lookup "v1" "Secret" $.Release.Namespace (printf "%s-%s" (include "tarmac.name" $) $component) }}
---
apiVersion: v1
kind: Secret
metadata: {{- include "tarmac.metadata" (list $ $component) | nindent 2 }}
  annotations:
    # The volumes outlive the release, so their keys must too.
    helm.sh/resource-policy: keep
data:
  {{- range $keys }}
  {{ . }}: {{ dig "data" . (randAlphaNum 32 | b64enc) $earlier | quote }}
  {{- end }}
{{- end }}
