{{- if .Values.autoscaling.enabled }}
{{- if not .Values.monitoring.enabled }}
{{- fail "autoscaling needs monitoring.enabled, since it scales by what Prometheus has scraped." }}
{{- end }}
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: {{ include "brokercut.name" . }}-peer
  labels:
    {{- include "brokercut.labels" . | nindent 4 }}
spec:
  scaleTargetRef: { name: {{ include "brokercut.name" . }}-peer }
  minReplicaCount: {{ .Values.autoscaling.minReplicas }}
  maxReplicaCount: {{ .Values.autoscaling.maxReplicas }}
  pollingInterval: 5
  cooldownPeriod: {{ .Values.autoscaling.cooldownSeconds }}
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleDown: { stabilizationWindowSeconds: {{ .Values.autoscaling.cooldownSeconds }} }
  triggers:
    - type: prometheus
      metricType: AverageValue
      metadata:
        serverAddress: {{ .Values.autoscaling.prometheus | quote }}
        query: {{ include "brokercut.peersWanted" . | quote }}
        threshold: {{ .Values.peer.threads | quote }}
        # Without the broker's metrics, the peers must stay as they are.
        ignoreNullValues: "false"
{{- end }}
