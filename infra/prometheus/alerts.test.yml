rule_files: [alerts.yml]

tests:
  - name: Work alerts only while it has no consumer
    interval: 1m
    input_series:
      - { series: 'rabbitmq_detailed_queue_messages_ready{vhost="/",queue="brokercut.q3.work"}', values: 0+0x4 3x20 }
      - { series: 'rabbitmq_detailed_queue_consumers{vhost="/",queue="brokercut.q3.work"}', values: 0+0x10 2x14 }
    alert_rule_test:
      - { eval_time: 3m, alertname: WorkWithoutPeers }
      - eval_time: 8m
        alertname: WorkWithoutPeers
        exp_alerts:
          - exp_labels: { severity: critical, vhost: / }
            exp_annotations: { summary: "Work waits in Q3, and no peer consumes it." }
      - { eval_time: 15m, alertname: WorkWithoutPeers }

  - name: A backup is stale by its own job's period
    interval: 1m
    input_series:
      - { series: 'brokercut_backup_age_seconds{peer="1"}', values: 0+60x9 }
      - { series: 'brokercut_backup_period_seconds{peer="1"}', values: 2x9 }
      - { series: 'brokercut_backup_age_seconds{peer="2"}', values: 0+60x9 }
      - { series: 'brokercut_backup_period_seconds{peer="2"}', values: 300x9 }
    alert_rule_test:
      - eval_time: 4m
        alertname: StaleBackups
        exp_alerts:
          - exp_labels: { severity: warning, peer: "1" }
            exp_annotations: { summary: "A busy peer's backups do not reach the broker." }

  - name: A rejection alerts for five minutes
    interval: 1m
    input_series:
      - { series: brokercut_rejected_messages_total, values: 0+0x4 1x20 }
    alert_rule_test:
      - { eval_time: 3m, alertname: RejectedMessages }
      - eval_time: 6m
        alertname: RejectedMessages
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations: { summary: "A peer has set messages aside. See its log and the brokercut.rejected queue." }
      - { eval_time: 15m, alertname: RejectedMessages }
