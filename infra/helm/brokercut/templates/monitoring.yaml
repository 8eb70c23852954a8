{{- if .Values.monitoring.enabled }}
{{- $name := include "brokercut.name" . }}
{{- $labels := merge (include "brokercut.labels" . | fromYaml) .Values.monitoring.labels }}
apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: {{ $name }}
  labels: {{ toJson $labels }}
spec:
  selector:
    matchLabels:
      {{- include "brokercut.selector" . | nindent 6 }}
  podMetricsEndpoints:
    - { port: http, interval: 10s }
---
{{- /* In a cluster, Prometheus has other targets than ours. */}}
{{- $ours := printf "up{namespace=%q, pod=~\"%s-(peer|server)-.+\"} == 0" .Release.Namespace $name }}
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: {{ $name }}
  labels: {{ toJson $labels }}
spec:
  {{- .Files.Get "files/alerts.yml" | replace "up == 0" $ours | trim | nindent 2 }}

    - name: brokercut-broker
      rules:
        - alert: BrokerNotScraped
          expr: {{ printf "absent(rabbitmq_detailed_queue_messages{%s, queue=\"brokercut.q3.roots\"})" (include "brokercut.brokerLabels" .) | quote }}
          for: 5m
          labels: { severity: critical }
          annotations: { summary: "Prometheus has no metrics of the fleet's queues, so peers cannot be scaled and waiting work goes unseen." }
{{- if .Values.monitoring.scrapeBroker }}
---
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: {{ $name }}-broker
  labels: {{ toJson $labels }}
spec:
  namespaceSelector:
    matchNames: [{{ .Values.broker.namespace | default .Release.Namespace | quote }}]
  selector:
    matchLabels:
      app.kubernetes.io/name: {{ .Values.broker.cluster | quote }}
      app.kubernetes.io/component: rabbitmq
  endpoints:
    - interval: 5s
      {{- toYaml .Values.monitoring.brokerEndpoint | nindent 6 }}
      path: /metrics/detailed
      params:
        family: [queue_coarse_metrics, queue_consumer_count]
      metricRelabelings:
        # A job's log and a client's queue would be new series for every job.
        - { sourceLabels: [queue], regex: 'brokercut\.(log|statuses)\..*', action: drop }
    # The alarms are not among the detailed metrics.
    - interval: 15s
      {{- toYaml .Values.monitoring.brokerEndpoint | nindent 6 }}
      metricRelabelings:
        - { sourceLabels: [__name__], regex: rabbitmq_alarms_.*, action: keep }
{{- end }}
{{- if .Values.monitoring.dashboards }}
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ $name }}-dashboards
  labels:
    {{- include "brokercut.labels" . | nindent 4 }}
    grafana_dashboard: "1"
data:
  {{- range $path, $_ := .Files.Glob "files/dashboards/*.json" }}
  brokercut-{{ base $path }}: {{ $.Files.Get $path | quote }}
  {{- end }}
{{- end }}
{{- end }}
