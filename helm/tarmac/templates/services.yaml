{{- range $role, $_ := .Values.services }}
---
apiVersion: v1
kind: Service
metadata: {{- include "tarmac.metadata" (list $ $role) | nindent 2 }}
  {{- with and (eq $role "gateway") $.Values.service.annotations }}
  annotations: {{ toJson . }}
  {{- end }}
spec:
  {{- if eq $role "gateway" }}
  type: {{ $.Values.service.type }}
  {{- else }}
  # Headless: gRPC keeps its connections, so it spreads calls only if it sees every pod. A worker's is for Prometheus.
  clusterIP: None
  {{- end }}
  selector: {{- include "tarmac.selector" (list $ $role) | nindent 4 }}
  ports:
    - {name: http, port: 8080, targetPort: http}
    {{- if has $role (list "gateway" "prediction") }}
    - {name: grpc, port: 50051, targetPort: grpc, appProtocol: grpc}
    {{- end }}
{{- end }}
