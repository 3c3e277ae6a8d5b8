# Each alert has a section in docs/runbook.md. Test: promtool test rules alerts.test.yml
groups:
  - name: qastream
    rules:
      - alert: QastreamProcessDown
        expr: up{job="qastream"} == 0
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: "Prometheus cannot scrape {{ $labels.instance }}."
          runbook: docs/runbook.md#qastreamprocessdown

      - alert: QastreamStatusMissing
        expr: absent(time() - qastream_status_timestamp_seconds < 120)
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: "No console reports the status, so the alerts on stages and servers cannot fire."
          runbook: docs/runbook.md#qastreamstatusmissing

      - alert: QastreamServerDown
        expr: max by (server) (qastream_server_up) == 0
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: "The console gets no answer from {{ $labels.server }}."
          runbook: docs/runbook.md#qastreamserverdown

      - alert: QastreamStageStopped
        expr: max by (stage) (qastream_stage_state{outside="false", state="stopped"}) == 1
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: "No {{ $labels.stage }} is running."
          runbook: docs/runbook.md#qastreamstagestopped

      - alert: QastreamStageBlocked
        expr: |
          max by (stage) (qastream_stage_state{outside="false", state="blocked"}) == 1
          unless on () (max by (server) (qastream_server_up) == 0)
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: "The {{ $labels.stage }} is blocked; `qastream status` says by what."
          runbook: docs/runbook.md#qastreamstageblocked

      - alert: QastreamStageStalled
        expr: max by (stage) (qastream_stage_state{outside="false", state="stalled"}) == 1
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "The {{ $labels.stage }} runs, but its backlog does not move."
          runbook: docs/runbook.md#qastreamstagestalled

      - alert: QastreamStageBehind
        expr: |
          max by (stage) (qastream_stage_lag_seconds{outside="false"}) > 900
          and max by (stage) (deriv(qastream_stage_lag_seconds{outside="false"}[10m])) > 0
        for: 15m
        labels:
          severity: warning
        annotations:
          summary: "The {{ $labels.stage }} is over 15 minutes behind and losing ground."
          runbook: docs/runbook.md#qastreamstagebehind

      - alert: QastreamInputAboutToExpire
        expr: max(qastream_stage_lag_seconds{outside="false", stage="processor"}) > 5 * 86400
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "Input has waited 5 days for the processor; by default Kafka drops it after 7."
          runbook: docs/runbook.md#qastreaminputabouttoexpire

      - alert: QastreamSubscriberBehind
        expr: max by (stage) (qastream_stage_lag_seconds{outside="true"}) > 3600
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: "The consumer group {{ $labels.stage }} is over an hour behind."
          runbook: docs/runbook.md#qastreamsubscriberbehind

      - alert: QastreamNewDeadLetters
        expr: max(qastream_dead_letters) > max(min_over_time(qastream_dead_letters[1h]))
        labels:
          severity: warning
        annotations:
          summary: "Records went to the dead letters in the last hour."
          runbook: docs/runbook.md#qastreamnewdeadletters

      - alert: QastreamSourceFailed
        expr: max(qastream_sources{state="failed"}) > max(min_over_time(qastream_sources{state="failed"}[1h]))
        labels:
          severity: warning
        annotations:
          summary: "A source could not be read to its end in the last hour."
          runbook: docs/runbook.md#qastreamsourcefailed
