{{- if .Values.valkey.enabled -}}
apiVersion: v1
kind: Service
metadata: {{- include "tarmac.metadata" (list . "valkey") | nindent 2 }}
spec:
  selector: {{- include "tarmac.selector" (list . "valkey") | nindent 4 }}
  ports:
    - {name: redis, port: 6379, targetPort: redis}
---
apiVersion: apps/v1
kind: StatefulSet
metadata: {{- include "tarmac.metadata" (list . "valkey") | nindent 2 }}
spec:
  serviceName: {{ include "tarmac.name" . }}-valkey
  selector:
    matchLabels: {{- include "tarmac.selector" (list . "valkey") | nindent 6 }}
  template:
    metadata:
      labels: {{- include "tarmac.selector" (list . "valkey") | nindent 8 }}
    spec: {{- include "tarmac.pod" . | nindent 6 }}
      automountServiceAccountToken: false
      containers:
        - name: valkey
          {{- include "tarmac.container" (list . .Values.valkey.image) | nindent 10 }}
          command: [valkey-server]
          # A queue must neither evict a job nor forget it in a restart.
          args: [--dir, /data, --appendonly, "yes", --maxmemory-policy, noeviction, --requirepass, $(REDISCLI_AUTH)]
          env: {{- include "tarmac.fromSecret" (list "REDISCLI_AUTH" (include "tarmac.redisSecret" .) "TARMAC_REDIS_PASSWORD") | nindent 12 }}
          ports:
            - {name: redis, containerPort: 6379}
          livenessProbe:
            tcpSocket: {port: redis}
            periodSeconds: 20
            timeoutSeconds: 10
            failureThreshold: 6
          readinessProbe:
            exec: {command: [sh, -c, "valkey-cli ping | grep -q PONG"]}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 6
          resources: {{ toJson .Values.valkey.resources }}
          volumeMounts:
            - {name: data, mountPath: /data}
  volumeClaimTemplates: {{- include "tarmac.claim" .Values.valkey.storage | nindent 4 }}
{{- end }}
