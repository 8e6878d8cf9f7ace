apiVersion: v1
kind: Pod
metadata: {{- include "tarmac.metadata" (list . "test") | nindent 2 }}
  annotations:
    helm.sh/hook: test
    helm.sh/hook-delete-policy: before-hook-creation,hook-succeeded
spec: {{- include "tarmac.pod" . | nindent 2 }}
  automountServiceAccountToken: false
  restartPolicy: Never
  containers:
    - name: test
      {{- include "tarmac.container" (list . .Values.image) | nindent 6 }}
      command: [node, --input-type=module, --eval]
      args:
        - |
          const authorization = `Bearer ${process.env.TARMAC_WRITE_KEYS.split(',')[0].trim()}`;
          async function expectStatus(status, path, headers) {
            const answer = await fetch(process.env.GATEWAY + path, { headers });
            console.log(path, answer.status);
            if (answer.status !== status) throw new Error(`${path} should give ${status}: ${await answer.text()}`);
          }
          await expectStatus(200, '/readyz');
          await expectStatus(401, '/v1/models');
          await expectStatus(200, '/v1/models', { authorization });
      env:
        - {name: GATEWAY, value: "{{ include "tarmac.scheme" . }}://{{ include "tarmac.name" . }}-gateway:8080"}
        {{- include "tarmac.fromSecret" (list "TARMAC_WRITE_KEYS" (include "tarmac.keysSecret" .)) | nindent 8 }}
        {{- if .Values.tls.existingSecret }}
        - {name: NODE_EXTRA_CA_CERTS, value: /etc/tls/ca.crt}
        {{- end }}
      resources: {requests: {cpu: 10m, memory: 64Mi}, limits: {memory: 256Mi}}
  {{- with .Values.tls.existingSecret }}
      volumeMounts:
        - {name: tls, mountPath: /etc/tls, readOnly: true}
  volumes:
    - {name: tls, secret: {secretName: {{ quote . }}, items: [{key: ca.crt, path: ca.crt}]}}
  {{- end }}
