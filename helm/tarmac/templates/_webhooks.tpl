{{/* Empty with no webhooks. An upgrade with --reuse-values from chart 0.1.0 has no such key. */}}
{{- define "tarmac.webhookEnv" -}}
{{- with (.Values.webhooks).existingSecret -}}
{{- $pairs := list -}}
{{- range $name, $url := $.Values.webhooks.endpoints -}}
{{- $pairs = append $pairs (printf "%s=%s" $name $url) -}}
{{- end -}}
{{ include "tarmac.fromSecret" (list "TARMAC_WEBHOOK_SECRETS" .) }}
{{ if $pairs -}}
- {name: TARMAC_WEBHOOKS, value: {{ join "," $pairs | replace "$" "$$" | quote }}}
{{- else -}}
{{ include "tarmac.fromSecret" (list "TARMAC_WEBHOOKS" .) }}
{{- end }}
{{- end }}
{{- end }}
