{{- define "tarmac.rules.launcher" -}}
- {apiGroups: [batch], resources: [jobs], verbs: [create, get, list, delete]}
- {apiGroups: [""], resources: [pods, events], verbs: [list]}
- {apiGroups: [""], resources: [pods/log], verbs: [get]}
{{- end }}

{{- define "tarmac.rules.spark" -}}
- {apiGroups: [""], resources: [pods], verbs: [create, get, list, watch, patch, delete, deletecollection]}
{{- end }}

{{- if .Values.spark.enabled }}
{{- range list "launcher" "spark" }}
---
apiVersion: v1
kind: ServiceAccount
metadata: {{- include "tarmac.metadata" (list $ .) | nindent 2 }}
automountServiceAccountToken: false
---
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata: {{- include "tarmac.metadata" (list $ .) | nindent 2 }}
rules: {{- include (printf "tarmac.rules.%s" .) $ | nindent 2 }}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata: {{- include "tarmac.metadata" (list $ .) | nindent 2 }}
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: Role, name: {{ include "tarmac.name" $ }}-{{ . }}}
subjects:
  - {kind: ServiceAccount, name: {{ include "tarmac.name" $ }}-{{ . }}, namespace: {{ $.Release.Namespace | quote }}}
{{- end }}
{{- end }}

{{- if include "tarmac.webIdentity" . }}
---
# It has no rights in the cluster. The role's trust policy names it.
apiVersion: v1
kind: ServiceAccount
metadata: {{- include "tarmac.metadata" (list . "services") | nindent 2 }}
automountServiceAccountToken: false
{{- end }}
