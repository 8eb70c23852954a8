groups:
  - name: brokercut
    rules:
      - alert: WorkWithoutPeers
        expr: >
          sum by (vhost, queue) (rabbitmq_detailed_queue_messages_ready{queue=~"brokercut.q3.[a-z]+"}) > 0
          and sum by (vhost, queue) (rabbitmq_detailed_queue_consumers) == 0
        for: 2m
        labels: { severity: critical }
        annotations: { summary: "Work waits in Q3, and no peer consumes it." }

      - alert: JobsNeedNewerPeers
        expr: >
          sum by (vhost, queue) (rabbitmq_detailed_queue_messages_ready{queue=~"brokercut.q3.+[0-9]"}) > 0
          and sum by (vhost, queue) (rabbitmq_detailed_queue_consumers) == 0
        for: 2m
        labels: { severity: warning }
        annotations: { summary: "A job waits, and no peer that understands it is running. 'brokercut jobs list' says why." }

      - alert: JobsWaitTooLong
        expr: max(brokercut_longest_wait_seconds) > 120
        for: 1m
        labels: { severity: warning }
        annotations: { summary: "A job has waited for over two minutes. The fleet needs more peers." }

      - alert: StaleBackups
        expr: brokercut_backup_age_seconds > 3 * brokercut_backup_period_seconds + 5
        for: 1m
        labels: { severity: warning }
        annotations: { summary: "A busy peer's backups do not reach the broker." }

      - alert: RejectedMessages
        expr: increase(brokercut_rejected_messages_total[5m]) > 0
        labels: { severity: warning }
        annotations: { summary: "A peer has set messages aside. See its log and the brokercut.set-aside queue." }

      - alert: BrokerAlarm
        expr: >
          max by (instance) ({__name__=~"rabbitmq_alarms_(memory_used|free_disk_space)_watermark"}) > 0
          or max by (instance) (brokercut_broker_blocked) > 0
        labels: { severity: critical }
        annotations: { summary: "The broker is short of memory or disk, and blocks all who publish." }

      - alert: TargetDown
        expr: up == 0
        for: 1m
        labels: { severity: critical }
        annotations: { summary: "The broker, a peer or a server does not answer Prometheus." }
