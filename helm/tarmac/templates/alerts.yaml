{{- if .Values.alerts.enabled }}
{{- $name := include "tarmac.name" . }}
{{- $gateway := printf `{namespace="%s", service="%s-gateway"}` .Release.Namespace $name }}
{{- $prediction := printf `{namespace="%s", service="%s-prediction"}` .Release.Namespace $name }}
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata: {{- include "tarmac.metadata" (list . "alerts") | nindent 2 }}
    {{- range $key, $value := .Values.alerts.labels }}
    {{ quote $key }}: {{ quote $value }}
    {{- end }}
spec:
  groups:
    - name: {{ $name }}
      rules:
        # Only for the model that is being served: an earlier one keeps its last figures for months.
        - alert: TarmacMiscalibrated
          expr: >-
            max by (namespace, model_id) (tarmac_served_recent_calibration_error{{ $gateway }}) > {{ .Values.alerts.calibration.maxError }}
            and on (model_id) tarmac_served_recent_outcomes{{ $gateway }} >= {{ int .Values.alerts.calibration.minOutcomes }}
            and on (model_id) tarmac_model_info{{ $prediction }}
          for: 1h
          labels: {severity: warning}
          annotations:
            summary: {{ `Model {{ $labels.model_id }} has a calibration error of {{ $value | printf "%.3f" }}.` | quote }}
            description: Its odds have not matched the latest outcomes. Look at `tarmac monitor`, check the feeds, and retrain.
        {{- with int .Values.alerts.silentFeedMinutes }}
        # Flights, since polled weather would hide their silence. The counter has no series until the first event.
        - alert: TarmacFeedSilent
          expr: >-
            (sum(increase(tarmac_events_total{{ trimSuffix "}" $prediction }}, kind="flights"}[{{ . }}m])) or vector(0)) == 0
          for: 5m
          labels: {severity: warning, namespace: {{ quote $.Release.Namespace }}}
          annotations:
            summary: No flight event has reached {{ $name }} for {{ . }} minutes.
            description: Answers are made without the flights' status. Check what pushes to /v1/events.
        {{- end }}
{{- end }}
