{{- $arguments := list "peer" "--threads" (toString .Values.peer.threads) }}
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ include "brokercut.name" . }}-peer
  labels:
    {{- include "brokercut.labels" . | nindent 4 }}
spec:
  {{- if not .Values.autoscaling.enabled }}
  replicas: {{ .Values.peer.replicas }}
  {{- end }}
  {{- include "brokercut.pods" (dict "root" . "component" "peer" "values" .Values.peer "arguments" $arguments "port" 9464 "env" list) | nindent 2 }}
