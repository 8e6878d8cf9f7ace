{{- range $port, $ingress := .Values.ingress }}
{{- if $ingress.enabled }}
{{- $host := required (printf "ingress.%s.host is needed" $port) $ingress.host }}
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata: {{- include "tarmac.metadata" (list $ $port) | nindent 2 }}
  annotations: {{ toJson $ingress.annotations }}
spec:
  {{- with $ingress.className }}
  ingressClassName: {{ quote . }}
  {{- end }}
  {{- with $ingress.tlsSecret }}
  tls:
    - {hosts: [{{ quote $host }}], secretName: {{ quote . }}}
  {{- end }}
  rules:
    - host: {{ quote $host }}
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: {name: {{ include "tarmac.name" $ }}-gateway, port: {name: {{ $port }}}}
{{- end }}
{{- end }}
