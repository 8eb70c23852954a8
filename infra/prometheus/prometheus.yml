global:
  scrape_interval: 2s
  evaluation_interval: 10s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: rabbitmq
    metrics_path: /metrics/detailed
    params:
      family: [queue_coarse_metrics, queue_consumer_count]
    static_configs: [{ targets: ["rabbitmq:15692"] }]
    metric_relabel_configs:
      # A job's log and a client's queue would be new series for every job.
      - { source_labels: [queue], regex: 'brokercut\.(log|statuses)\..*', action: drop }

  # The alarms are not among the detailed metrics.
  - job_name: rabbitmq-node
    scrape_interval: 10s
    static_configs: [{ targets: ["rabbitmq:15692"] }]
    metric_relabel_configs:
      - { source_labels: [__name__], regex: "rabbitmq_(alarms|process|global_messages)_.*", action: keep }

  # Docker's DNS answers a service's name with the address of each of its containers.
  - job_name: peer
    dns_sd_configs: [{ names: [peer], type: A, port: 9464, refresh_interval: 5s }]

  - job_name: web
    static_configs: [{ targets: ["web:8080"] }]
