{{/* Short enough for the longest suffix, and for the hash in a StatefulSet's revision label. */}}
{{- define "tarmac.name" -}}
{{- ternary .Release.Name (printf "%s-tarmac" .Release.Name) (contains "tarmac" .Release.Name) | trunc 44 | trimSuffix "-" -}}
{{- end }}

{{- define "tarmac.releaseLabels" -}}
app.kubernetes.io/name: tarmac
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{/* Takes (list $ COMPONENT), as do the next two. */}}
{{- define "tarmac.selector" -}}
{{ include "tarmac.releaseLabels" (first .) }}
app.kubernetes.io/component: {{ last . }}
{{- end }}

{{- define "tarmac.labels" -}}
{{- $ := first . -}}
{{ include "tarmac.selector" . }}
app.kubernetes.io/version: {{ $.Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ $.Release.Service }}
helm.sh/chart: {{ printf "%s-%s" $.Chart.Name $.Chart.Version | replace "+" "_" }}
{{- end }}

{{- define "tarmac.metadata" -}}
{{- $ := first . -}}
name: {{ include "tarmac.name" $ }}-{{ last . }}
namespace: {{ $.Release.Namespace | quote }}
labels: {{- include "tarmac.labels" . | nindent 2 }}
{{- end }}

{{/* Takes (list $ IMAGE). */}}
{{- define "tarmac.imageName" -}}
{{ (last .).repository }}:{{ (last .).tag | default (first .).Chart.AppVersion }}
{{- end }}

{{- define "tarmac.keysSecret" -}}
{{ .Values.auth.existingSecret | default (printf "%s-keys" (include "tarmac.name" .)) }}
{{- end }}

{{/* Empty with web identity. */}}
{{- define "tarmac.s3Secret" -}}
{{ .Values.s3.existingSecret | default (ternary (printf "%s-s3" (include "tarmac.name" .)) "" .Values.minio.enabled) }}
{{- end }}

{{/* As JSON, and empty without a role. An upgrade with --reuse-values from chart 0.1.0 has no s3.webIdentity. */}}
{{- define "tarmac.webIdentity" -}}
{{- if (.Values.s3.webIdentity).roleArn }}
{{- merge (dict) .Values.s3.webIdentity (dict "audience" "sts.amazonaws.com") | toJson }}
{{- end }}
{{- end }}

{{/* Empty for an external Redis with no password. */}}
{{- define "tarmac.redisSecret" -}}
{{ .Values.redis.existingSecret | default (ternary (printf "%s-redis" (include "tarmac.name" .)) "" .Values.valkey.enabled) }}
{{- end }}

{{- define "tarmac.scheme" -}}
{{ ternary "http" "https" (empty .Values.tls.existingSecret) }}
{{- end }}
