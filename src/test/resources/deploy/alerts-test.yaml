# promtool test rules src/test/resources/deploy/alerts-test.yaml
# Each case checks the whole set of firing alerts, so it also shows that the others stay quiet.
rule_files: [../../../../helm/cordillera/files/alerts.yaml]
evaluation_interval: 1m
tests:
  - name: a busy service just inside every threshold, beside another job that is broken
    interval: 1m
    input_series:
      - &up {series: 'up{job="cordillera",instance="a"}', values: 1x30}
      - {series: 'up{job="cordillera",instance="b"}', values: 0x30}
      - {series: 'process_start_time_seconds{job="cordillera",instance="a"}', values: 1x10 2x10 3x10}
      - &requests {series: 'http_server_requests_seconds_count{job="cordillera",uri="/v1/x"}', values: 0+100x30}
      - {series: 'pricing_failures_total{job="cordillera",code="overloaded"}', values: 0+4x30}
      - {series: 'pricing_failures_total{job="cordillera",code="invalid_input"}', values: 0+50x30}
      - {series: 'pricing_failures_total{job="cordillera",code="internal_server_error"}', values: 0x5 1x25}
      - {series: 'pricing_failures_total{job="cordillera",code="service_unavailable"}', values: 0x28 9 18}
      - {series: 'pricing_failures_total{job="cordillera",code="deadline_exceeded"}', values: 0x25 4x5}
      - {series: 'pricing_queue_wait_seconds_bucket{job="cordillera",lane="quick",le="0.5"}', values: 0+995x30}
      - {series: 'pricing_queue_wait_seconds_bucket{job="cordillera",lane="quick",le="1"}', values: 0+1000x30}
      - {series: 'pricing_queue_wait_seconds_bucket{job="cordillera",lane="quick",le="+Inf"}', values: 0+1000x30}
      - {series: 'pricing_queue_wait_seconds_bucket{job="cordillera",lane="long",le="0.5"}', values: 0x30}
      - {series: 'pricing_queue_wait_seconds_bucket{job="cordillera",lane="long",le="1"}', values: 0+1000x30}
      - {series: 'pricing_queue_wait_seconds_bucket{job="cordillera",lane="long",le="+Inf"}', values: 0+1000x30}
      - {series: 'calibration_redis_calls_total{job="cordillera",result="failed"}', values: 0x26 1x4}
      - {series: 'jvm_memory_usage_after_gc{job="cordillera",instance="a"}', values: 0.8x30}
      - {series: 'jvm_memory_usage_after_gc{job="other",instance="c"}', values: 0.99x30}
    promql_expr_test:
      - &firing {expr: 'count by (alertname) (ALERTS{alertstate="firing"})', eval_time: 30m, exp_samples: []}

  - name: every replica fails its scrapes
    interval: 1m
    input_series:
      - {series: 'up{job="cordillera",instance="a"}', values: 1x20 0x10}
    promql_expr_test:
      - {<<: *firing, eval_time: 22m}
      - {<<: *firing, exp_samples: [{labels: '{alertname="CordilleraDown"}', value: 1}]}

  - name: no replica is left to scrape
    interval: 1m
    input_series:
      - {series: 'up{job="other",instance="c"}', values: 1x30}
    promql_expr_test:
      - {<<: *firing, exp_samples: [{labels: '{alertname="CordilleraDown"}', value: 1}]}

  - name: three restarts
    interval: 1m
    input_series:
      - *up
      - {series: 'process_start_time_seconds{job="cordillera",instance="a"}', values: 1x7 2x7 3x7 4x7}
    promql_expr_test:
      - {<<: *firing, exp_samples: [{labels: '{alertname="CordilleraRestarting"}', value: 1}]}

  - name: a single internal error
    interval: 1m
    input_series:
      - *up
      - {series: 'pricing_failures_total{job="cordillera",code="internal_server_error"}', values: 0x27 1x3}
    promql_expr_test:
      - {<<: *firing, exp_samples: [{labels: '{alertname="CordilleraInternalErrors"}', value: 1}]}

  - name: the issuer stays away
    interval: 1m
    input_series:
      - *up
      - {series: 'pricing_failures_total{job="cordillera",code="service_unavailable"}', values: 0x20 1+1x10}
    promql_expr_test:
      - {<<: *firing, exp_samples: [{labels: '{alertname="CordilleraIssuerUnavailable"}', value: 1}]}

  - name: 6% are turned away, however many probes succeed
    interval: 1m
    input_series:
      - *up
      - *requests
      - {series: 'http_server_requests_seconds_count{job="cordillera",uri="/readyz"}', values: 0+100x30}
      - {series: 'pricing_failures_total{job="cordillera",code="overloaded"}', values: 0+6x30}
    promql_expr_test:
      - {<<: *firing, exp_samples: [{labels: '{alertname="CordilleraOverloaded"}', value: 1}]}

  - name: six deadlines are missed
    interval: 1m
    input_series:
      - *up
      - {series: 'pricing_failures_total{job="cordillera",code="deadline_exceeded"}', values: 0x25 6x5}
    promql_expr_test:
      - {<<: *firing, exp_samples: [{labels: '{alertname="CordilleraDeadlinesMissed"}', value: 1}]}

  - name: 2% of cheap requests wait over half a second
    interval: 1m
    input_series:
      - *up
      - {series: 'pricing_queue_wait_seconds_bucket{job="cordillera",lane="quick",le="0.5"}', values: 0+98x30}
      - {series: 'pricing_queue_wait_seconds_bucket{job="cordillera",lane="quick",le="1"}', values: 0+100x30}
      - {series: 'pricing_queue_wait_seconds_bucket{job="cordillera",lane="quick",le="+Inf"}', values: 0+100x30}
    promql_expr_test:
      - {<<: *firing, exp_samples: [{labels: '{alertname="CordilleraCheapRequestsWait"}', value: 1}]}

  - name: Redis stays away
    interval: 1m
    input_series:
      - *up
      - {series: 'calibration_redis_calls_total{job="cordillera",result="failed"}', values: 0+1x30}
    promql_expr_test:
      - {<<: *firing, exp_samples: [{labels: '{alertname="CordilleraRedisFailing"}', value: 1}]}

  - name: the heap stays full
    interval: 1m
    input_series:
      - *up
      - {series: 'jvm_memory_usage_after_gc{job="cordillera",instance="a"}', values: 0.9x30}
    promql_expr_test:
      - {<<: *firing, exp_samples: [{labels: '{alertname="CordilleraHeapNearlyFull"}', value: 1}]}

  - name: two replicas with jobs just inside every threshold, which a sum of their gauges would exceed
    interval: 1m
    input_series:
      - *up
      - {series: 'jobs_database_up{job="cordillera",instance="a"}', values: 1x30}
      - {series: 'jobs_database_up{job="cordillera",instance="b"}', values: 1x30}
      - {series: 'jobs_chunks_waiting{job="cordillera",instance="a"}', values: 28000x30}
      - {series: 'jobs_chunks_waiting{job="cordillera",instance="b"}', values: 28000x30}
      - {series: 'jobs_chunk_duration_seconds_count{job="cordillera",instance="a"}', values: 0+60x30}
      - {series: 'jobs_chunk_duration_seconds_count{job="cordillera",instance="b"}', values: 0+60x30}
      - {series: 'jobs_chunks_oldest_wait_seconds{job="cordillera",instance="a"}', values: 110x30}
      - {series: 'jobs_chunks_oldest_wait_seconds{job="cordillera",instance="b"}', values: 110x30}
      - {series: 'jobs_oldest_age_seconds{job="cordillera",instance="a"}', values: 21000x30}
      - {series: 'jobs_oldest_age_seconds{job="cordillera",instance="b"}', values: 21000x30}
      - {series: 'jobs_ended_total{job="cordillera",instance="a",status="done"}', values: 0+1x30}
      - {series: 'jobs_ended_total{job="cordillera",instance="a",status="cancelled"}', values: 0+1x30}
      - {series: 'jobs_chunks_retried_total{job="cordillera",instance="a"}', values: 0+1x30}
    promql_expr_test:
      - *firing

  - name: a deployment without a database, whose callers keep asking for jobs
    interval: 3m
    input_series:
      - *up
      - {series: 'jobs_database_up{job="cordillera",instance="a"}', values: &unknown NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN}
      - {series: 'jobs_chunks_waiting{job="cordillera",instance="a"}', values: *unknown}
      - {series: 'jobs_chunks_oldest_wait_seconds{job="cordillera",instance="a"}', values: *unknown}
      - {series: 'jobs_oldest_age_seconds{job="cordillera",instance="a"}', values: *unknown}
      - {series: 'jobs_chunk_duration_seconds_count{job="cordillera",instance="a"}', values: 0x30}
      - *requests
      - {series: 'pricing_failures_total{job="cordillera",instance="a",code="storage_unavailable"}', values: 0+50x30}
    promql_expr_test:
      - *firing

  - name: no replica reaches the database
    interval: 1m
    input_series:
      - *up
      - {series: 'jobs_database_up{job="cordillera",instance="a"}', values: 1x20 0x10}
      - {series: 'jobs_database_up{job="cordillera",instance="b"}', values: 1x20 0x10}
    promql_expr_test:
      - {<<: *firing, eval_time: 24m}
      - {<<: *firing, exp_samples: [{labels: '{alertname="CordilleraDatabaseDown"}', value: 1}]}

  - name: one replica does not reach the database
    interval: 1m
    input_series:
      - *up
      - {series: 'jobs_database_up{job="cordillera",instance="a"}', values: 1x30}
      - {series: 'jobs_database_up{job="cordillera",instance="b"}', values: 1x15 0x15}
    promql_expr_test:
      - {<<: *firing, eval_time: 24m}
      - {<<: *firing, exp_samples: [{labels: '{alertname="CordilleraReplicaWithoutDatabase"}', value: 1}]}

  - name: nobody takes chunks, and one replica cannot tell
    interval: 3m
    input_series:
      - *up
      - {series: 'jobs_chunks_oldest_wait_seconds{job="cordillera",instance="a"}', values: *unknown}
      - {series: 'jobs_chunks_oldest_wait_seconds{job="cordillera",instance="b"}', values: 0x7 180+180x2}
      - {series: 'jobs_chunks_waiting{job="cordillera",instance="b"}', values: 100x30}
      - {series: 'jobs_chunk_duration_seconds_count{job="cordillera",instance="b"}', values: 0x30}
    promql_expr_test:
      - {<<: *firing, eval_time: 26m}
      - {<<: *firing, exp_samples: [{labels: '{alertname="CordilleraChunksWait"}', value: 1}]}

  - name: the backlog needs over four hours at two chunks a second
    interval: 1m
    input_series:
      - *up
      - {series: 'jobs_chunks_waiting{job="cordillera",instance="a"}', values: 30000x30}
      - {series: 'jobs_chunk_duration_seconds_count{job="cordillera",instance="a"}', values: 0+60x30}
      - {series: 'jobs_chunk_duration_seconds_count{job="cordillera",instance="b"}', values: 0+60x30}
    promql_expr_test:
      - {<<: *firing, eval_time: 10m}
      - {<<: *firing, exp_samples: [{labels: '{alertname="CordilleraBacklogTooLong"}', value: 1}]}

  - name: a job passes six hours
    interval: 1m
    input_series:
      - *up
      - {series: 'jobs_oldest_age_seconds{job="cordillera",instance="a"}', values: 20000+60x30}
    promql_expr_test:
      - {<<: *firing, eval_time: 26m}
      - {<<: *firing, exp_samples: [{labels: '{alertname="CordilleraJobTooOld"}', value: 1}]}

  - name: a single job fails
    interval: 1m
    input_series:
      - *up
      - {series: 'jobs_ended_total{job="cordillera",instance="a",status="failed"}', values: 0x27 1x3}
    promql_expr_test:
      - {<<: *firing, exp_samples: [{labels: '{alertname="CordilleraJobsFailed"}', value: 1}]}

  - name: a single trade is abandoned
    interval: 1m
    input_series:
      - *up
      - {series: 'jobs_trades_abandoned_total{job="cordillera",instance="a"}', values: 0x27 1x3}
    promql_expr_test:
      - {<<: *firing, exp_samples: [{labels: '{alertname="CordilleraTradesAbandoned"}', value: 1}]}
