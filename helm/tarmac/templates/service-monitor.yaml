{{- if .Values.serviceMonitor.enabled }}
{{- $groups := dict "answering" (list "gateway" "prediction") "workers" (list "ingestion" "preprocessing" "join-coordinator" "training") }}
{{- range $group, $roles := $groups }}
---
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata: {{- include "tarmac.metadata" (list $ $group) | nindent 2 }}
    {{- range $key, $value := $.Values.serviceMonitor.labels }}
    {{ quote $key }}: {{ quote $value }}
    {{- end }}
spec:
  selector:
    matchLabels: {{- include "tarmac.releaseLabels" $ | nindent 6 }}
    matchExpressions:
      - {key: app.kubernetes.io/component, operator: In, values: {{ toJson $roles }}}
  endpoints:
    - port: http
      path: /metrics
      interval: {{ $.Values.serviceMonitor.interval }}
      {{- if eq $.Values.metrics.access "key" }}
      authorization:
        credentials:
          name: {{ $.Values.metrics.scrapeKey.name | default (include "tarmac.keysSecret" $) | quote }}
          key: {{ quote $.Values.metrics.scrapeKey.key }}
      {{- end }}
      {{- with and (eq $group "answering") $.Values.tls.existingSecret }}
      scheme: https
      tlsConfig:
        serverName: {{ include "tarmac.name" $ }}-gateway
        ca: {secret: {name: {{ quote . }}, key: ca.crt}}
      {{- end }}
{{- end }}
{{- end }}
