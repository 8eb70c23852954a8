rule_files: [alerts.yml]

tests:
  - name: Work alerts only while its own queue has no consumer
    interval: 1m
    input_series:
      - { series: 'rabbitmq_detailed_queue_messages_ready{vhost="/",queue="brokercut.q3.roots"}', values: 0+0x4 3x20 }
      - { series: 'rabbitmq_detailed_queue_consumers{vhost="/",queue="brokercut.q3.roots"}', values: 0+0x10 2x14 }
      - { series: 'rabbitmq_detailed_queue_consumers{vhost="/",queue="brokercut.q3.units"}', values: 2x24 }
      - { series: 'rabbitmq_detailed_queue_messages_ready{vhost="/",queue="brokercut.q3.roots.2"}', values: 1x24 }
      - { series: 'rabbitmq_detailed_queue_consumers{vhost="/",queue="brokercut.q3.roots.2"}', values: 0x24 }
    alert_rule_test:
      - { eval_time: 3m, alertname: WorkWithoutPeers }
      - eval_time: 8m
        alertname: WorkWithoutPeers
        exp_alerts:
          - exp_labels: { severity: critical, vhost: /, queue: brokercut.q3.roots }
            exp_annotations: { summary: "Work waits in Q3, and no peer consumes it." }
      - eval_time: 8m
        alertname: JobsNeedNewerPeers
        exp_alerts:
          - exp_labels: { severity: warning, vhost: /, queue: brokercut.q3.roots.2 }
            exp_annotations: { summary: "A job waits, and no peer that understands it is running. 'brokercut jobs list' says why." }
      - { eval_time: 15m, alertname: WorkWithoutPeers }

  - name: A wait alerts once it has been long for a while, whichever peer keeps the job
    interval: 1m
    input_series:
      - { series: 'brokercut_longest_wait_seconds{instance="a"}', values: 0+60x6 0x5 }
      - { series: 'brokercut_longest_wait_seconds{instance="b"}', values: 5x12 }
    alert_rule_test:
      - { eval_time: 3m, alertname: JobsWaitTooLong }
      - eval_time: 5m
        alertname: JobsWaitTooLong
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations: { summary: "A job has waited for over two minutes. The fleet needs more peers." }
      - { eval_time: 9m, alertname: JobsWaitTooLong }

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
            exp_annotations: { summary: "A peer has set messages aside. See its log and the brokercut.set-aside queue." }
      - { eval_time: 15m, alertname: RejectedMessages }

  - name: An alarm alerts at once, and a dead target after a minute
    interval: 1m
    input_series:
      - { series: 'rabbitmq_alarms_memory_used_watermark{instance="a"}', values: 0+0x9 }
      - { series: 'rabbitmq_alarms_free_disk_space_watermark{instance="a"}', values: 0 0 1 1 0+0x5 }
      - { series: 'up{instance="a"}', values: 1+0x4 0+0x4 }
    alert_rule_test:
      - { eval_time: 1m, alertname: BrokerAlarm }
      - eval_time: 2m
        alertname: BrokerAlarm
        exp_alerts:
          - exp_labels: { severity: critical, instance: a }
            exp_annotations: { summary: "The broker is short of memory or disk, and blocks all who publish." }
      - { eval_time: 5m, alertname: TargetDown }
      - eval_time: 7m
        alertname: TargetDown
        exp_alerts:
          - exp_labels: { severity: critical, instance: a }
            exp_annotations: { summary: "The broker, a peer or a server does not answer Prometheus." }
