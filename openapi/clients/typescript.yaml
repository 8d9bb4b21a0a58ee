# Settings for openapi-generator. docs/clients.md says why each is needed.
generatorName: typescript-fetch
additionalProperties:
  dateLibrary: string
