{{- $name := include "tarmac.name" . }}
{{- $identity := include "tarmac.webIdentity" . | default "{}" | fromJson }}
{{- range $role, $service := .Values.services }}
{{- $answers := has $role (list "gateway" "prediction") }}
{{- $launches := and $.Values.spark.enabled (has $role (list "preprocessing" "join-coordinator" "training")) }}
{{- $tls := and $answers $.Values.tls.existingSecret }}
{{- $scheme := ternary "HTTP" "HTTPS" (empty $tls) }}
---
apiVersion: apps/v1
kind: Deployment
metadata: {{- include "tarmac.metadata" (list $ $role) | nindent 2 }}
spec:
  {{- if not (and (eq $role "prediction") $.Values.autoscaling.enabled) }}
  replicas: {{ $service.replicas }}
  {{- end }}
  selector:
    matchLabels: {{- include "tarmac.selector" (list $ $role) | nindent 6 }}
  template:
    metadata:
      labels: {{- include "tarmac.labels" (list $ $role) | nindent 8 }}
      annotations:
        checksum/settings: {{ include (print $.Template.BasePath "/settings.yaml") $ | sha256sum }}
        {{- if $launches }}
        checksum/spark: {{ include (print $.Template.BasePath "/spark-settings.yaml") $ | sha256sum }}
        {{- end }}
    spec: {{- include "tarmac.pod" $ | nindent 6 }}
      automountServiceAccountToken: {{ $launches }}
      {{- if $launches }}
      serviceAccountName: {{ $name }}-launcher
      {{- else if $identity }}
      serviceAccountName: {{ $name }}-services
      {{- end }}
      # A running task gets TARMAC_SHUTDOWN_S, 20 unless set, and is then handed back to the queue.
      terminationGracePeriodSeconds: 45
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {{- include "tarmac.selector" (list $ $role) | nindent 14 }}
      containers:
        - name: {{ $role }}
          {{- include "tarmac.container" (list $ $.Values.image) | nindent 10 }}
          args: [serve, --role, {{ $role }}]
          envFrom:
            - configMapRef: {name: {{ $name }}-settings}
            {{- if $launches }}
            - configMapRef: {name: {{ $name }}-spark}
            {{- end }}
          env:
            - {name: TARMAC_MEMORY, value: {{ $service.sqlMemory }}}
            {{- with include "tarmac.s3Secret" $ }}
            {{- include "tarmac.fromSecret" (list "AWS_ACCESS_KEY_ID" .) | nindent 12 }}
            {{- include "tarmac.fromSecret" (list "AWS_SECRET_ACCESS_KEY" .) | nindent 12 }}
            - name: AWS_SESSION_TOKEN
              valueFrom:
                secretKeyRef: {name: {{ quote . }}, key: AWS_SESSION_TOKEN, optional: true}
            {{- end }}
            {{- with and (ne $role "prediction") (include "tarmac.redisSecret" $) }}
            {{- include "tarmac.fromSecret" (list "TARMAC_REDIS_PASSWORD" .) | nindent 12 }}
            {{- end }}
            {{- $workerKeys := ternary (list "TARMAC_READ_KEYS") list (eq $.Values.metrics.access "key") }}
            {{- range ternary (list "TARMAC_WRITE_KEYS" "TARMAC_READ_KEYS") $workerKeys $answers }}
            {{- include "tarmac.fromSecret" (list . (include "tarmac.keysSecret" $)) | nindent 12 }}
            {{- end }}
            {{- if eq $role "prediction" }}
            {{- with include "tarmac.webhookEnv" $ }}
            {{- . | nindent 12 }}
            {{- end }}
            {{- end }}
            {{- if $tls }}
            - {name: TARMAC_TLS_CERT, value: /etc/tls/tls.crt}
            - {name: TARMAC_TLS_KEY, value: /etc/tls/tls.key}
            - {name: TARMAC_TLS_CA, value: /etc/tls/ca.crt}
            {{- end }}
            {{- range concat $.Values.extraEnv $service.extraEnv }}
            - {{ toJson . }}
            {{- end }}
          ports:
            - {name: http, containerPort: 8080}
            {{- if $answers }}
            - {name: grpc, containerPort: 50051}
            {{- end }}
          startupProbe:
            httpGet: {path: /healthz, port: http, scheme: {{ $scheme }}}
            periodSeconds: 2
            timeoutSeconds: 5
            failureThreshold: 150
          livenessProbe:
            httpGet: {path: /healthz, port: http, scheme: {{ $scheme }}}
            periodSeconds: 20
            timeoutSeconds: 10
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /readyz, port: http, scheme: {{ $scheme }}}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 4
          {{- if $answers }}
          lifecycle:
            # Calls keep coming until every node has heard that the pod is going.
            preStop:
              exec: {command: [sleep, "3"]}
          {{- end }}
          resources: {{ toJson $service.resources }}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            {{- if $identity }}
            - {name: s3-token, mountPath: /var/run/secrets/s3, readOnly: true}
            {{- end }}
            {{- if $tls }}
            - {name: tls, mountPath: /etc/tls, readOnly: true}
            {{- end }}
      volumes:
        - {name: tmp, emptyDir: {}}
        {{- with $identity }}
        - name: s3-token
          projected:
            sources:
              - serviceAccountToken: {audience: {{ quote .audience }}, path: token}
        {{- end }}
        {{- if $tls }}
        - {name: tls, secret: {secretName: {{ quote $tls }}}}
        {{- end }}
{{- end }}
