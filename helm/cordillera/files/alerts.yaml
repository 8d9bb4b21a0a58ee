# A plain Prometheus rule file. The chart replaces the job matcher with its release's.
# Each expression is a measure and then a threshold, so that a test can check the measure on a healthy service.
groups:
  - name: cordillera
    rules:
      - alert: CordilleraDown
        expr: (sum(up{job="cordillera"}) or vector(0)) < 1
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: No replica answers. Look at the pods' events and logs.

      - alert: CordilleraRestarting
        expr: max by (instance) (changes(process_start_time_seconds{job="cordillera"}[30m])) > 2
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} keeps restarting. Look for an exhausted heap or memory limit."

      - alert: CordilleraInternalErrors
        expr: sum(increase(pricing_failures_total{job="cordillera",code="internal_server_error"}[10m])) > 0
        labels: {severity: warning}
        annotations:
          summary: A request failed inside the service, which no input should cause. The log has the cause.

      - alert: CordilleraIssuerUnavailable
        expr: sum(rate(pricing_failures_total{job="cordillera",code="service_unavailable"}[2m])) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Tokens cannot be checked. Look at the issuer, and at the network policy on the way to it.

      - alert: CordilleraOverloaded
        expr: >-
          sum(rate(pricing_failures_total{job="cordillera",code="overloaded"}[5m]))
          / sum(rate(http_server_requests_seconds_count{job="cordillera",uri!~"/actuator.*|/livez|/readyz"}[5m]))
          > 0.05
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Over 5% of requests are turned away. Add replicas or cores.

      - alert: CordilleraDeadlinesMissed
        expr: sum(increase(pricing_failures_total{job="cordillera",code="deadline_exceeded"}[15m])) > 5
        labels: {severity: warning}
        annotations:
          summary: Computations run into the deadline. Add cores, or raise the deadline.

      - alert: CordilleraCheapRequestsWait
        expr: >-
          histogram_quantile(0.99,
          sum by (le) (rate(pricing_queue_wait_seconds_bucket{job="cordillera",lane="quick"}[5m])))
          > 0.5
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Even cheap requests queue for over half a second. Add replicas, or look for CPU throttling.

      - alert: CordilleraRedisFailing
        expr: sum(rate(calibration_redis_calls_total{job="cordillera",result="failed"}[5m])) > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Fits are not shared, so a calibration id works only on the replica that made it. Look at Redis.

      - alert: CordilleraHeapNearlyFull
        expr: max by (instance) (jvm_memory_usage_after_gc{job="cordillera"}) > 0.85
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "The heap of {{ $labels.instance }} stays over 85% full after collection. Raise the memory limit."

      # Every replica reports the whole database's gauges, so they are never summed. A replica without a database
      # reports NaN, which max and min skip and which passes no threshold.
      - alert: CordilleraDatabaseDown
        expr: max(jobs_database_up{job="cordillera"}) < 1
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: No replica reaches the database, so jobs wait and stored markets are unavailable. The log has the cause.

      - alert: CordilleraReplicaWithoutDatabase
        expr: max(jobs_database_up{job="cordillera"}) - min(jobs_database_up{job="cordillera"}) > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Only some replicas reach the database. Look at jobs_database_up, and at the server's limit on connections.

      - alert: CordilleraChunksWait
        expr: max(jobs_chunks_oldest_wait_seconds{job="cordillera"}) > 120
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A job's next chunk has waited over two minutes for a worker. Look at the replicas' load and logs.

      - alert: CordilleraBacklogTooLong
        expr: >-
          max(jobs_chunks_waiting{job="cordillera"})
          / (sum(rate(jobs_chunk_duration_seconds_count{job="cordillera"}[5m])) > 0)
          > 14400
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: At the present rate the waiting chunks need over four hours. Add replicas or cores.

      - alert: CordilleraJobTooOld
        expr: max(jobs_oldest_age_seconds{job="cordillera"}) > 21600
        labels: {severity: warning}
        annotations:
          summary: A job is unfinished six hours after it was submitted. Add replicas, or cancel it.

      - alert: CordilleraJobsFailed
        expr: sum(increase(jobs_ended_total{job="cordillera",status="failed"}[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: A job failed. Look at its status and at the log.

      - alert: CordilleraTradesAbandoned
        expr: sum(increase(jobs_trades_abandoned_total{job="cordillera"}[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: A job gave up on a trade that kept killing its worker. Look for an exhausted heap or memory limit.
