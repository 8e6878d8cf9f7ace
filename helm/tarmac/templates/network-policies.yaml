{{/* Takes (list $ COMPONENTS). */}}
{{- define "tarmac.pods" -}}
podSelector:
  matchLabels: {{- include "tarmac.releaseLabels" (first .) | nindent 4 }}
  matchExpressions:
    - {key: app.kubernetes.io/component, operator: In, values: {{ toJson (last .) }}}
{{- end }}

{{- if .Values.networkPolicy.enabled }}
{{- $workers := list "ingestion" "preprocessing" "join-coordinator" "training" }}
{{- $spark := list "spark-driver" "spark-executor" }}
{{- $callers := dict
  "gateway" (dict "to" (list "gateway") "from" (list "test") "port" 8080)
  "prediction" (dict "to" (list "prediction") "from" (list "gateway") "port" 50051)
  "valkey" (dict "to" (list "valkey") "from" (append $workers "gateway") "port" 6379)
  "minio" (dict "to" (list "minio") "from" (concat $workers $spark (list "gateway" "prediction")) "port" 9000)
  "spark" (dict "to" $spark "from" $spark)
}}
---
# No call reaches a pod of the release unless a policy below allows it.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {{- include "tarmac.metadata" (list . "closed") | nindent 2 }}
spec:
  podSelector:
    matchLabels: {{- include "tarmac.releaseLabels" . | nindent 6 }}
  policyTypes: [Ingress]
{{- range $name, $calls := $callers }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {{- include "tarmac.metadata" (list $ $name) | nindent 2 }}
spec: {{- include "tarmac.pods" (list $ $calls.to) | nindent 2 }}
  policyTypes: [Ingress]
  ingress:
    - from:
        - {{ include "tarmac.pods" (list $ $calls.from) | indent 10 | trim }}
      {{- with $calls.port }}
      ports: [{port: {{ . }}}]
      {{- end }}
    {{- if eq $name "gateway" }}
    - ports: [{port: 8080}, {port: 50051}]
      {{- with $.Values.networkPolicy.gatewayFrom }}
      from: {{ toJson . }}
      {{- end }}
    {{- end }}
{{- end }}
{{- with .Values.networkPolicy.predictionEgress }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {{- include "tarmac.metadata" (list $ "prediction-egress") | nindent 2 }}
spec: {{- include "tarmac.pods" (list $ (list "prediction")) | nindent 2 }}
  policyTypes: [Egress]
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
    {{- if $.Values.minio.enabled }}
    - to:
        - {{ include "tarmac.pods" (list $ (list "minio")) | indent 10 | trim }}
      ports: [{port: 9000}]
    {{- end }}
    {{- range . }}
    - {{ toJson . }}
    {{- end }}
{{- end }}
{{- with .Values.networkPolicy.metricsFrom }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {{- include "tarmac.metadata" (list $ "metrics") | nindent 2 }}
spec: {{- include "tarmac.pods" (list $ (keys $.Values.services | sortAlpha)) | nindent 2 }}
  policyTypes: [Ingress]
  ingress:
    - from: {{ toJson . }}
      ports: [{port: 8080}]
{{- end }}
{{- end }}
