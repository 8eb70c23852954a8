# Values that turn on every part of the chart.
image: { pullSecrets: [registry] }
broker: { tlsSecret: broker-tls, trustTlsSecret: true, namespace: messaging }
peer:
  threads: 4
  scheduling: { nodeSelector: { pool: batch } }
server:
  storage: { size: 5Gi, className: fast }
  arguments: [--max-running, "100"]
  ingress: { host: cutting.example.com, className: nginx, tlsSecret: cutting-tls }
env: [{ name: OTEL_EXPORTER_OTLP_ENDPOINT, value: "http://tempo:4317" }]
monitoring:
  enabled: true
  labels: { release: prometheus }
  brokerEndpoint: { port: prometheus-tls, scheme: https, tlsConfig: { serverName: rabbitmq.messaging.svc } }
autoscaling: { enabled: true }
