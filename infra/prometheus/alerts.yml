groups:
  - name: brokercut
    rules:
      - alert: WorkWithoutPeers
        expr: >
          sum by (vhost) (rabbitmq_detailed_queue_messages_ready{queue="brokercut.q3.work"}) > 0
          and sum by (vhost) (rabbitmq_detailed_queue_consumers{queue="brokercut.q3.work"}) == 0
        for: 1m
        labels: { severity: critical }
        annotations: { summary: "Work waits in Q3, and no peer consumes it." }

      - alert: StaleBackups
        expr: brokercut_backup_age_seconds > 3 * brokercut_backup_period_seconds + 5
        for: 1m
        labels: { severity: warning }
        annotations: { summary: "A busy peer's backups do not reach the broker." }

      - alert: RejectedMessages
        expr: increase(brokercut_rejected_messages_total[5m]) > 0
        labels: { severity: warning }
        annotations: { summary: "A peer has set messages aside. See its log and the brokercut.rejected queue." }
