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
