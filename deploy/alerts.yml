# Prometheus rules for a scrape job named kaihu. docs/alerts.md says what to do about each.
# Every instance reports the database's figures, so those are taken with max() and not summed.
groups:
  - name: kaihu
    rules:
      - alert: KaihuDown
        expr: 'up{job="kaihu"} == 0'
        for: 2m
        labels: {severity: page}
        annotations: {summary: "An instance does not answer."}
      - alert: KaihuDatabaseUnreachable
        expr: 'up{job="kaihu"} == 1 unless on (instance) kaihu_outbox_depth'
        for: 2m
        labels: {severity: page}
        annotations: {summary: "An instance cannot read its database."}
      - alert: KaihuErrors
        expr: 'sum(rate(kaihu_requests_total{status=~"5.."}[5m])) / sum(rate(kaihu_requests_total[5m])) > 0.05'
        for: 5m
        labels: {severity: page}
        annotations: {summary: "More than one request in twenty fails."}
      - alert: KaihuPasswordsQueue
        expr: 'kaihu_hash_queue > 50'
        for: 5m
        labels: {severity: page}
        annotations: {summary: "Sign-ins are waiting for the processor."}
      - alert: KaihuBankSilent
        expr: 'max(kaihu_bank_oldest_unanswered_seconds) > 900'
        for: 5m
        labels: {severity: page}
        annotations: {summary: "The bank has left a call unanswered for a quarter of an hour."}
      - alert: KaihuReconcilingHalted
        expr: 'max(kaihu_bank_reconciling_halted) == 1'
        for: 1m
        labels: {severity: page}
        annotations: {summary: "Too many accounts differ from the bank's, so not even a freeze is applied."}
      - alert: KaihuSmsBudgetNearlySpent
        expr: 'max by (budget) (kaihu_sms_budget_used / (kaihu_sms_budget_limit > 0)) > 0.8'
        for: 1m
        labels: {severity: page}
        annotations: {summary: "An SMS budget is nearly spent for today."}
      - alert: KaihuMessagesPileUp
        expr: 'max by (channel) (kaihu_outbox_waiting{partner=""}) > 100 and max by (channel) (delta(kaihu_outbox_waiting{partner=""}[10m])) > 0'
        for: 10m
        labels: {severity: page}
        annotations: {summary: "SMS or mail is piling up."}
      - alert: KaihuPartnerUnreachable
        expr: 'max by (partner) (kaihu_outbox_waiting_seconds{partner!=""}) > 3600'
        for: 5m
        labels: {severity: ticket}
        annotations: {summary: "A partner has left a message untaken for an hour."}
      - alert: KaihuBankTasks
        expr: 'max(kaihu_bank_staff_tasks) > 0'
        for: 4h
        labels: {severity: ticket}
        annotations: {summary: "Bank calls or differences are waiting for staff."}
