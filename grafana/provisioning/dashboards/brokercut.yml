apiVersion: 1
providers:
  - { name: BrokerCutting, type: file, options: { path: /etc/grafana/dashboards } }
