apiVersion: v2
name: cordillera
description: A REST service that prices equity exotics
type: application
version: 1.6.0
appVersion: "1.6.0"
# The preStop sleep action is on by default from 1.30.
kubeVersion: ">=1.30.0-0"
