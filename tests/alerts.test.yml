# For `promtool test rules`. All is well for half an hour, and then everything goes wrong.
rule_files: [../deploy/alerts.yml]
evaluation_interval: 1m
tests:
  - interval: 1m
    input_series:
      - {series: 'up{job="kaihu",instance="b"}', values: '1x29 0x300'}
      - {series: 'kaihu_outbox_depth{job="kaihu",instance="b"}', values: '0x29'}
      - {series: 'up{job="kaihu",instance="a"}', values: '1x330'}
      - {series: 'kaihu_outbox_depth{job="kaihu",instance="a"}', values: '0x29 stale'}
      - {series: 'kaihu_requests_total{status="200"}', values: '0+100x330'}
      - {series: 'kaihu_requests_total{status="503"}', values: '0+1x29 30+20x300'}
      - {series: 'kaihu_hash_queue', values: '3x29 80x300'}
      - {series: 'kaihu_bank_oldest_unanswered_seconds', values: '60x29 1000x300'}
      - {series: 'kaihu_bank_reconciling_halted', values: '0x29 1x300'}
      - {series: 'kaihu_sms_budget_used{budget="all"}', values: '10x29 90x300'}
      - {series: 'kaihu_sms_budget_limit{budget="all"}', values: '100x330'}
      - {series: 'kaihu_sms_budget_used{budget="off"}', values: '1x330'}
      - {series: 'kaihu_sms_budget_limit{budget="off"}', values: '0x330'}
      - {series: 'kaihu_outbox_waiting{channel="sms"}', values: '200x29 200+10x300'}
      - {series: 'kaihu_outbox_waiting{channel="webhook",partner="shop"}', values: '200+10x330'}
      - {series: 'kaihu_outbox_waiting_seconds{channel="webhook",partner="shop"}', values: '300x29 4000x300'}
      - {series: 'kaihu_bank_staff_tasks', values: '0x29 2x300'}
    promql_expr_test:
      - {expr: ALERTS, eval_time: 29m, exp_samples: []}
    alert_rule_test:
      - alertname: KaihuDown
        eval_time: 50m
        exp_alerts:
          - exp_labels: {severity: page, job: kaihu, instance: b}
            exp_annotations: {summary: "An instance does not answer."}
      - alertname: KaihuDatabaseUnreachable
        eval_time: 50m
        exp_alerts:
          - exp_labels: {severity: page, job: kaihu, instance: a}
            exp_annotations: {summary: "An instance cannot read its database."}
      - alertname: KaihuErrors
        eval_time: 50m
        exp_alerts:
          - exp_labels: {severity: page}
            exp_annotations: {summary: "More than one request in twenty fails."}
      - alertname: KaihuPasswordsQueue
        eval_time: 50m
        exp_alerts:
          - exp_labels: {severity: page}
            exp_annotations: {summary: "Sign-ins are waiting for the processor."}
      - alertname: KaihuBankSilent
        eval_time: 50m
        exp_alerts:
          - exp_labels: {severity: page}
            exp_annotations: {summary: "The bank has left a call unanswered for a quarter of an hour."}
      - alertname: KaihuReconcilingHalted
        eval_time: 50m
        exp_alerts:
          - exp_labels: {severity: page}
            exp_annotations: {summary: "Too many accounts differ from the bank's, so not even a freeze is applied."}
      - alertname: KaihuSmsBudgetNearlySpent
        eval_time: 50m
        exp_alerts:
          - exp_labels: {severity: page, budget: all}
            exp_annotations: {summary: "An SMS budget is nearly spent for today."}
      - alertname: KaihuMessagesPileUp
        eval_time: 50m
        exp_alerts:
          - exp_labels: {severity: page, channel: sms}
            exp_annotations: {summary: "SMS or mail is piling up."}
      - alertname: KaihuPartnerUnreachable
        eval_time: 50m
        exp_alerts:
          - exp_labels: {severity: ticket, partner: shop}
            exp_annotations: {summary: "A partner has left a message untaken for an hour."}
      - alertname: KaihuBankTasks
        eval_time: 5h
        exp_alerts:
          - exp_labels: {severity: ticket}
            exp_annotations: {summary: "Bank calls or differences are waiting for staff."}
