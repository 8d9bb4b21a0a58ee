# Settings for openapi-generator. docs/clients.md says why each is needed.
generatorName: java
library: native
additionalProperties:
  groupId: dev.cordillera
  artifactId: cordillera-client
  invokerPackage: dev.cordillera.client
  apiPackage: dev.cordillera.client.api
  modelPackage: dev.cordillera.client.model
  openApiNullable: false
  useJakartaEe: true
  containerDefaultToNull: true
  useOneOfDiscriminatorLookup: true
  disallowAdditionalPropertiesIfNotPresent: false
  enumUnknownDefaultCase: true
