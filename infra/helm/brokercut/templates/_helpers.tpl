{{/* What the names of the release's objects start with. */}}
{{- define "brokercut.name" -}}
{{- contains "brokercut" .Release.Name | ternary .Release.Name (printf "%s-brokercut" .Release.Name) | trunc 50 | trimSuffix "-" -}}
{{- end }}

{{- define "brokercut.selector" -}}
app.kubernetes.io/name: brokercut
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{- define "brokercut.labels" -}}
{{ include "brokercut.selector" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
{{- end }}

{{/* A deployment's selector and pods. It takes root, component, values, arguments, port, env and optionally lifecycle and claim. */}}
{{- define "brokercut.pods" -}}
{{- $all := .root.Values -}}
selector:
  matchLabels:
    {{- include "brokercut.selector" .root | nindent 4 }}
    app.kubernetes.io/component: {{ .component }}
template:
  metadata:
    labels:
      {{- include "brokercut.labels" .root | nindent 6 }}
      app.kubernetes.io/component: {{ .component }}
  spec:
    # A peer hands its work back within 7 seconds, even with the broker away.
    terminationGracePeriodSeconds: 15
    automountServiceAccountToken: false
    enableServiceLinks: false
    securityContext:
      runAsNonRoot: true
      # The user "app" of the .NET images.
      runAsUser: 1654
      runAsGroup: 1654
      fsGroup: 1654
      seccompProfile: { type: RuntimeDefault }
    {{- with $all.image.pullSecrets }}
    imagePullSecrets:
      {{- range . }}
      - name: {{ . | quote }}
      {{- end }}
    {{- end }}
    {{- with .values.scheduling }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
    containers:
      - name: {{ .component }}
        image: "{{ $all.image.repository }}:{{ $all.image.tag | default .root.Chart.AppVersion }}"
        imagePullPolicy: {{ $all.image.pullPolicy }}
        args: {{ concat .arguments (list "--urls" (printf "http://*:%d" .port)) | toJson }}
        ports:
          - { name: http, containerPort: {{ .port }} }
        env:
          - name: BROKERCUT_BROKER
            valueFrom: { secretKeyRef: {{ toJson $all.broker.urlSecret }} }
          {{- if $all.broker.trustTlsSecret }}
          {{- $_ := required "broker.trustTlsSecret needs broker.tlsSecret." $all.broker.tlsSecret }}
          - { name: SSL_CERT_FILE, value: /etc/brokercut/tls/ca.crt }
          {{- end }}
          {{- range concat .env $all.env }}
          - {{ toJson . }}
          {{- end }}
        startupProbe:
          httpGet: { path: /health/live, port: http }
          periodSeconds: 2
          failureThreshold: 30
        livenessProbe:
          httpGet: { path: /health/live, port: http }
          timeoutSeconds: 5
        readinessProbe:
          httpGet: { path: /health/ready, port: http }
          periodSeconds: 5
          timeoutSeconds: 5
        {{- with .lifecycle }}
        lifecycle: {{ toJson . }}
        {{- end }}
        resources:
          {{- toYaml .values.resources | nindent 10 }}
        securityContext:
          readOnlyRootFilesystem: true
          allowPrivilegeEscalation: false
          capabilities: { drop: [ALL] }
        volumeMounts:
          - { name: tmp, mountPath: /tmp }
          {{- if .claim }}
          - { name: data, mountPath: /data }
          {{- end }}
          {{- if $all.broker.tlsSecret }}
          - { name: tls, mountPath: /etc/brokercut/tls, readOnly: true }
          {{- end }}
    volumes:
      - { name: tmp, emptyDir: { sizeLimit: 256Mi } }
      {{- with .claim }}
      - { name: data, persistentVolumeClaim: { claimName: {{ . }} } }
      {{- end }}
      {{- with $all.broker.tlsSecret }}
      - { name: tls, secret: { secretName: {{ . | quote }}, defaultMode: 288 } } # The mode is 0440.
      {{- end }}
{{- end }}

{{/* The labels of the broker's series. */}}
{{- define "brokercut.brokerLabels" -}}
{{ printf "namespace=%q, vhost=%q" (.Values.broker.namespace | default .Release.Namespace) .Values.broker.virtualHost }}
{{- end }}

{{/*
The peers that could be at work: one for each unit that waits or is held, and those that busy peers have nodes for. With
none of these, one peer stays until every result is filed. The broker reports the queues, so this also works with no peer
up. Queues of a later edition are left out, since these peers would not consume them.
*/}}
{{- define "brokercut.peersWanted" -}}
{{- $broker := include "brokercut.brokerLabels" . | replace "%" "%%" -}}
{{- $messages := printf "sum(max by (queue) (rabbitmq_detailed_queue_messages{%s, queue=~%%q}))" $broker -}}
{{- $editions := "(.[12])?" -}}
{{- $units := printf $messages (printf "brokercut.(q2..+|q3.(roots|units)%s)" $editions) -}}
{{- $unfiled := printf $messages (printf "brokercut.watches%s" $editions) -}}
{{- $spare := printf "sum(brokercut_peers_wanted{namespace=%q, pod=~\"%s-peer-.+\"})" .Release.Namespace (include "brokercut.name" .) -}}
({{ $units }} > 0) + ({{ $spare }} or vector(0)) or clamp_max({{ $unfiled }}, 1)
{{- end }}
