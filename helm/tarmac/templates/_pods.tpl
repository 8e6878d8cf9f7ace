{{/* What every pod has. With tarmac.container it meets the restricted security profile. */}}
{{- define "tarmac.pod" -}}
enableServiceLinks: false
securityContext:
  runAsNonRoot: true
  runAsUser: 1000
  runAsGroup: 1000
  fsGroup: 1000
  fsGroupChangePolicy: OnRootMismatch
  seccompProfile: {type: RuntimeDefault}
{{- range $key, $value := merge (dict "imagePullSecrets" .Values.imagePullSecrets) .Values.placement }}
{{- if $value }}
{{ $key }}: {{ toJson $value }}
{{- end }}
{{- end }}
{{- end }}

{{/* Takes (list $ IMAGE). */}}
{{- define "tarmac.container" -}}
image: {{ include "tarmac.imageName" . | quote }}
imagePullPolicy: {{ (last .).pullPolicy }}
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities: {drop: [ALL]}
{{- end }}

{{/* Takes (list VARIABLE SECRET), and the key too if it is not the variable's name. */}}
{{- define "tarmac.fromSecret" -}}
- name: {{ first . }}
  valueFrom:
    secretKeyRef: {name: {{ index . 1 | quote }}, key: {{ ternary (last .) (first .) (eq (len .) 3) }}}
{{- end }}

{{/* Takes a `storage` value. */}}
{{- define "tarmac.claim" -}}
- metadata: {name: data}
  spec:
    accessModes: [ReadWriteOnce]
    {{- with .className }}
    storageClassName: {{ quote . }}
    {{- end }}
    resources:
      requests: {storage: {{ .size }}}
{{- end }}
