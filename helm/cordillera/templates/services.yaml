apiVersion: v1
kind: Service
{{ include "cordillera.metadata" (dict "root" . "annotations" .Values.service.annotations) }}
spec:
  type: {{ .Values.service.type }}
  selector:
    {{- include "cordillera.servers" . | nindent 4 }}
  ports:
    - {name: http, port: {{ .Values.service.port }}, targetPort: http, appProtocol: http}
---
# A Service of its own, so that a load balancer in front of the API does not expose the actuator.
apiVersion: v1
kind: Service
{{ include "cordillera.metadata" (dict "root" . "suffix" "-metrics" "labels" (dict "app.kubernetes.io/component" "metrics")) }}
spec:
  clusterIP: None
  selector:
    {{- include "cordillera.servers" . | nindent 4 }}
  ports:
    - {name: management, port: {{ .Values.ports.management }}, targetPort: management, appProtocol: http}
