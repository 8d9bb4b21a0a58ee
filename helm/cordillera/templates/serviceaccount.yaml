apiVersion: v1
kind: ServiceAccount
{{ include "cordillera.metadata" (dict "root" . "annotations" .Values.serviceAccount.annotations) }}
automountServiceAccountToken: false
