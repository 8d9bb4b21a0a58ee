package dev.cordillera.web.openapi;

import dev.cordillera.web.json.WireField;
import dev.cordillera.web.problem.ApiProblem;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Objects;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.TypeFactory;

/** Springdoc finds the routes; the schemas, problems and examples come from here. */
@Configuration(proxyBeanMethods = false)
class OpenApiConfiguration {
    /** Static, because Swagger keeps its converters for the life of the JVM, across application contexts. */
    private static final WireSchemas SCHEMAS = new WireSchemas();

    private static final String BEARER = "bearer";

    @Bean
    OpenAPI document() {
        return new OpenAPI()
                .info(new Info()
                        .title("Cordillera")
                        .version("1")
                        .description("Prices equity exotics. Rates, volatilities, returns and barriers are decimals:"
                                + " 20% is 0.2. Requests are strict, so an unknown field is refused; absent and null"
                                + " mean the same. A body may be sent with Content-Encoding: gzip, and the limit on its size"
                                + " then applies to the inflated bytes too."))
                .addServersItem(new Server().url("/"))
                .schemaRequirement(
                        BEARER,
                        new SecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")
                                .bearerFormat("JWT")
                                .description(
                                        "An OAuth2 access token. Required on every route where the service is set up with an issuer or a key."))
                .addSecurityItem(new SecurityRequirement().addList(BEARER))
                .addSecurityItem(new SecurityRequirement());
    }

    @Bean
    ModelConverter wireSchemas() {
        return (annotated, context, others) -> {
            JavaType type = TypeFactory.createDefaultInstance()
                    .constructFromCanonical(
                            Json.mapper().constructType(annotated.getType()).toCanonical());
            if (WireField.isProjectType(type.getRawClass())) {
                return SCHEMAS.of(type);
            }
            return others.hasNext() ? others.next().resolve(annotated, context, others) : null;
        };
    }

    @Bean
    OperationCustomizer queriesAndProblems() {
        return (operation, handler) -> {
            QueryOf query = handler.getMethodAnnotation(QueryOf.class);
            if (query != null) {
                addQuery(operation, query.value());
            }
            if (Objects.equals(operation.getDescription(), operation.getSummary())) {
                operation.setDescription(null);
            }
            operation
                    .getResponses()
                    .addApiResponse("429", retryable("There is no room for the request now."))
                    .addApiResponse(
                            "503",
                            retryable(
                                    "The token's issuer does not answer, or the request needs the database and that cannot be used."))
                    .addApiResponse("4XX", problem("The request was refused; errors says where, and what to change."))
                    .addApiResponse("5XX", problem("The deadline passed (504), or the service failed."));
            return operation;
        };
    }

    @Bean
    OpenApiCustomizer schemasAndExamples() {
        return document -> {
            document.getComponents().setSchemas(new LinkedHashMap<>(SCHEMAS.named()));
            document.getPaths()
                    .forEach((path, item) -> item.readOperations().forEach(route -> RouteExamples.addTo(route, path)));
        };
    }

    private static void addQuery(Operation operation, Class<?> query) {
        for (WireField field : WireField.of(WireField.resolve(query))) {
            operation.addParametersItem(new QueryParameter()
                    .name(field.name())
                    .required(field.required())
                    .description(JavadocDescriptions.of(query, field.name()))
                    .schema(FieldRanges.addTo(SCHEMAS.of(field.type()), query, field.name())));
        }
    }

    private static ApiResponse retryable(String description) {
        return problem(description)
                .addHeaderObject(
                        HttpHeaders.RETRY_AFTER,
                        new Header()
                                .description("The seconds to wait before sending the request again.")
                                .schema(new IntegerSchema().minimum(BigDecimal.ONE)));
    }

    private static ApiResponse problem(String description) {
        MediaType body = new MediaType().schema(SCHEMAS.of(WireField.resolve(ApiProblem.class)));
        return new ApiResponse()
                .description(description)
                .content(new Content().addMediaType("application/problem+json", body));
    }
}
