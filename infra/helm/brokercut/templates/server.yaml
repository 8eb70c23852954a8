{{- if .Values.server.enabled }}
{{- $name := printf "%s-server" (include "brokercut.name" .) }}
{{- $arguments := concat (list "serve") .Values.server.arguments }}
{{- $env := list (dict "name" "BROKERCUT_TOKEN" "valueFrom" (dict "secretKeyRef" .Values.server.tokenSecret)) }}
{{- $storage := .Values.server.storage }}
{{- if $storage.enabled }}
{{- if gt (int .Values.server.replicas) 1 }}
{{- fail "Only one server can have the database. For more, set server.storage.enabled to false." }}
{{- end }}
{{- $env = append $env (dict "name" "BROKERCUT_DATA" "value" "/data") }}
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: {{ $name }}
  labels:
    {{- include "brokercut.labels" . | nindent 4 }}
  annotations: { helm.sh/resource-policy: keep }
spec:
  accessModes: [ReadWriteOnce]
  {{- with $storage.className }}
  storageClassName: {{ . | quote }}
  {{- end }}
  resources: { requests: { storage: {{ $storage.size | quote }} } }
---
{{- end }}
{{- /* Requests still come for a moment after a pod is told to stop. */}}
{{- $lifecycle := dict "preStop" (dict "sleep" (dict "seconds" 5)) }}
apiVersion: apps/v1
kind: Deployment
metadata:
  name: {{ $name }}
  labels:
    {{- include "brokercut.labels" . | nindent 4 }}
spec:
  replicas: {{ .Values.server.replicas }}
  {{- if $storage.enabled }}
  # The volume must be free before the next pod can have it.
  strategy: { type: Recreate }
  {{- end }}
  {{- include "brokercut.pods" (dict "root" . "component" "server" "values" .Values.server "arguments" $arguments "port" 8080 "env" $env "lifecycle" $lifecycle "claim" (ternary $name "" $storage.enabled)) | nindent 2 }}
---
apiVersion: v1
kind: Service
metadata:
  name: {{ $name }}
  labels:
    {{- include "brokercut.labels" . | nindent 4 }}
spec:
  selector:
    {{- include "brokercut.selector" . | nindent 4 }}
    app.kubernetes.io/component: server
  ports:
    - { name: http, port: 80, targetPort: http }
{{- with .Values.server.ingress }}
{{- if .host }}
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: {{ $name }}
  labels:
    {{- include "brokercut.labels" $ | nindent 4 }}
  annotations: {{ toJson .annotations }}
spec:
  {{- with .className }}
  ingressClassName: {{ . | quote }}
  {{- end }}
  {{- if .tlsSecret }}
  tls:
    - { hosts: [{{ .host | quote }}], secretName: {{ .tlsSecret | quote }} }
  {{- end }}
  rules:
    - host: {{ .host | quote }}
      http:
        paths:
          - { path: /, pathType: Prefix, backend: { service: { name: {{ $name }}, port: { name: http } } } }
{{- end }}
{{- end }}
{{- end }}
