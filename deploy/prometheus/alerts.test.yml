rule_files:
  - alerts.yml

evaluation_interval: 1m

tests:
  - name: a process that stays away alerts, and a restart does not
    interval: 1m
    input_series:
      - series: 'up{job="qastream", instance="indexer:9464"}'
        values: 1 0 0 0 0
      - series: 'up{job="qastream", instance="console:9464"}'
        values: 1 1 1 0 1
    alert_rule_test:
      - {eval_time: 2m, alertname: QastreamProcessDown, exp_alerts: []}
      - eval_time: 3m
        alertname: QastreamProcessDown
        exp_alerts:
          - exp_labels: {severity: critical, job: qastream, instance: "indexer:9464"}
            exp_annotations:
              summary: "Prometheus cannot scrape indexer:9464."
              runbook: docs/runbook.md#qastreamprocessdown

  - name: a status that stands still alerts
    interval: 1m
    input_series:
      - series: 'qastream_status_timestamp_seconds'
        values: 0+60x5 300x10
    alert_rule_test:
      - {eval_time: 5m, alertname: QastreamStatusMissing, exp_alerts: []}
      - eval_time: 10m
        alertname: QastreamStatusMissing
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: "No console reports the status, so the alerts on stages and servers cannot fire."
              runbook: docs/runbook.md#qastreamstatusmissing

  - name: an outage alerts once, not also for each stage that it blocks
    interval: 1m
    input_series:
      - series: 'qastream_server_up{server="kafka"}'
        values: 1 0x5
      - series: 'qastream_server_up{server="registry"}'
        values: 1x6
      - series: 'qastream_stage_state{outside="false", stage="indexer", state="blocked"}'
        values: 0 1x5
    alert_rule_test:
      - {eval_time: 0m, alertname: QastreamServerDown, exp_alerts: []}
      - eval_time: 5m
        alertname: QastreamServerDown
        exp_alerts:
          - exp_labels: {severity: critical, server: kafka}
            exp_annotations:
              summary: "The console gets no answer from kafka."
              runbook: docs/runbook.md#qastreamserverdown
      - {eval_time: 5m, alertname: QastreamStageBlocked, exp_alerts: []}

  - name: our stopped stage alerts, and someone else's does not
    interval: 1m
    input_series:
      - series: 'qastream_stage_state{outside="false", stage="indexer", state="stopped"}'
        values: 0 1x5
      - series: 'qastream_stage_state{outside="true", stage="team", state="stopped"}'
        values: 1x6
    alert_rule_test:
      - {eval_time: 2m, alertname: QastreamStageStopped, exp_alerts: []}
      - eval_time: 4m
        alertname: QastreamStageStopped
        exp_alerts:
          - exp_labels: {severity: critical, stage: indexer}
            exp_annotations:
              summary: "No indexer is running."
              runbook: docs/runbook.md#qastreamstagestopped

  - name: a block alerts while every server answers
    interval: 1m
    input_series:
      - series: 'qastream_server_up{server="opensearch"}'
        values: 1x6
      - series: 'qastream_stage_state{outside="false", stage="indexer", state="blocked"}'
        values: 0 1x5
    alert_rule_test:
      - {eval_time: 2m, alertname: QastreamStageBlocked, exp_alerts: []}
      - eval_time: 4m
        alertname: QastreamStageBlocked
        exp_alerts:
          - exp_labels: {severity: critical, stage: indexer}
            exp_annotations:
              summary: "The indexer is blocked; `qastream status` says by what."
              runbook: docs/runbook.md#qastreamstageblocked

  - name: a lasting stall alerts
    interval: 1m
    input_series:
      - series: 'qastream_stage_state{outside="false", stage="processor", state="stalled"}'
        values: 0 1x9
    alert_rule_test:
      - {eval_time: 4m, alertname: QastreamStageStalled, exp_alerts: []}
      - eval_time: 7m
        alertname: QastreamStageStalled
        exp_alerts:
          - exp_labels: {severity: critical, stage: processor}
            exp_annotations:
              summary: "The processor runs, but its backlog does not move."
              runbook: docs/runbook.md#qastreamstagestalled

  - name: a growing lag alerts, and a shrinking one does not
    interval: 1m
    input_series:
      - series: 'qastream_stage_lag_seconds{outside="false", stage="indexer"}'
        values: 1000+30x30
      - series: 'qastream_stage_lag_seconds{outside="false", stage="processor"}'
        values: 5000-30x30
    alert_rule_test:
      - {eval_time: 10m, alertname: QastreamStageBehind, exp_alerts: []}
      - eval_time: 25m
        alertname: QastreamStageBehind
        exp_alerts:
          - exp_labels: {severity: warning, stage: indexer}
            exp_annotations:
              summary: "The indexer is over 15 minutes behind and losing ground."
              runbook: docs/runbook.md#qastreamstagebehind

  - name: input near its retention alerts
    interval: 1m
    input_series:
      - series: 'qastream_stage_lag_seconds{outside="false", stage="processor"}'
        values: 431700+60x20
    alert_rule_test:
      - {eval_time: 5m, alertname: QastreamInputAboutToExpire, exp_alerts: []}
      - eval_time: 15m
        alertname: QastreamInputAboutToExpire
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: "Input has waited 5 days for the processor; by default Kafka drops it after 7."
              runbook: docs/runbook.md#qastreaminputabouttoexpire

  - name: a subscriber an hour behind alerts
    interval: 1m
    input_series:
      - series: 'qastream_stage_lag_seconds{outside="true", stage="team"}'
        values: 3500+60x20
      - series: 'qastream_stage_lag_seconds{outside="true", stage="quick"}'
        values: 5x20
    alert_rule_test:
      - {eval_time: 5m, alertname: QastreamSubscriberBehind, exp_alerts: []}
      - eval_time: 15m
        alertname: QastreamSubscriberBehind
        exp_alerts:
          - exp_labels: {severity: warning, stage: team}
            exp_annotations:
              summary: "The consumer group team is over an hour behind."
              runbook: docs/runbook.md#qastreamsubscriberbehind

  - name: new dead letters alert for an hour, and old ones do not
    interval: 1m
    input_series:
      - series: 'qastream_dead_letters'
        values: 3x9 4x80
    alert_rule_test:
      - {eval_time: 5m, alertname: QastreamNewDeadLetters, exp_alerts: []}
      - eval_time: 15m
        alertname: QastreamNewDeadLetters
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: "Records went to the dead letters in the last hour."
              runbook: docs/runbook.md#qastreamnewdeadletters
      - {eval_time: 80m, alertname: QastreamNewDeadLetters, exp_alerts: []}

  - name: a newly failed source alerts
    interval: 1m
    input_series:
      - series: 'qastream_sources{state="failed"}'
        values: 0x9 1x9
      - series: 'qastream_sources{state="done"}'
        values: 0+1x19
    alert_rule_test:
      - {eval_time: 5m, alertname: QastreamSourceFailed, exp_alerts: []}
      - eval_time: 15m
        alertname: QastreamSourceFailed
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: "A source could not be read to its end in the last hour."
              runbook: docs/runbook.md#qastreamsourcefailed
