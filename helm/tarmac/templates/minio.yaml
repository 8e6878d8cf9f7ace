{{- if .Values.minio.enabled -}}
apiVersion: v1
kind: Service
metadata: {{- include "tarmac.metadata" (list . "minio") | nindent 2 }}
spec:
  selector: {{- include "tarmac.selector" (list . "minio") | nindent 4 }}
  ports:
    - {name: s3, port: 9000, targetPort: s3}
---
apiVersion: apps/v1
kind: StatefulSet
metadata: {{- include "tarmac.metadata" (list . "minio") | nindent 2 }}
spec:
  serviceName: {{ include "tarmac.name" . }}-minio
  selector:
    matchLabels: {{- include "tarmac.selector" (list . "minio") | nindent 6 }}
  template:
    metadata:
      labels: {{- include "tarmac.selector" (list . "minio") | nindent 8 }}
    spec: {{- include "tarmac.pod" . | nindent 6 }}
      automountServiceAccountToken: false
      containers:
        - name: minio
          {{- include "tarmac.container" (list . .Values.minio.image) | nindent 10 }}
          # No command: the fork's binary has another name than MinIO's.
          args: [server, /data]
          env:
            - {name: HOME, value: /tmp}
            {{- include "tarmac.fromSecret" (list "MINIO_ROOT_USER" (include "tarmac.s3Secret" .) "AWS_ACCESS_KEY_ID") | nindent 12 }}
            {{- include "tarmac.fromSecret" (list "MINIO_ROOT_PASSWORD" (include "tarmac.s3Secret" .) "AWS_SECRET_ACCESS_KEY") | nindent 12 }}
          ports:
            - {name: s3, containerPort: 9000}
          livenessProbe:
            httpGet: {path: {{ quote .Values.minio.healthPath }}, port: s3}
            initialDelaySeconds: 60
            periodSeconds: 20
            timeoutSeconds: 10
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: {{ quote .Values.minio.healthPath }}, port: s3}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 6
          resources: {{ toJson .Values.minio.resources }}
          volumeMounts:
            - {name: data, mountPath: /data}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tmp, emptyDir: {}}
  volumeClaimTemplates: {{- include "tarmac.claim" .Values.minio.storage | nindent 4 }}
{{- end }}
