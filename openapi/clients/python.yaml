# Settings for openapi-generator. docs/clients.md says why each is needed.
generatorName: python
additionalProperties:
  packageName: cordillera
  useOneOfDiscriminatorLookup: true
  disallowAdditionalPropertiesIfNotPresent: false
