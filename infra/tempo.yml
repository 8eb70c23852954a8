server:
  http_listen_port: 3200

# Tempo listens on localhost unless told otherwise, where other containers cannot reach it.
distributor:
  receivers:
    otlp:
      protocols:
        grpc: { endpoint: "0.0.0.0:4317" }

storage:
  trace:
    backend: local
    local: { path: /var/tempo/blocks }
    wal: { path: /var/tempo/wal }

compactor:
  compaction: { block_retention: 48h }

usage_report:
  reporting_enabled: false
