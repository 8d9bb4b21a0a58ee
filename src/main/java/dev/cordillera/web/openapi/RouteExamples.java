package dev.cordillera.web.openapi;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.databind.json.JsonMapper;

/**
 * Adds the files in {@code examples/<path segment after /v1>} to a route as OpenAPI examples. A {@code .query} file
 * holds a query string.
 */
final class RouteExamples {
    /** Maven copies the folder onto the class path; a build without Maven finds it in the working folder. */
    private static final String ROOT =
            new ClassPathResource("examples/README.md").exists() ? "classpath*:examples/" : "file:examples/";

    private RouteExamples() {}

    static void addTo(Operation operation, String path) {
        if (operation.getRequestBody() == null) {
            return;
        }
        try {
            Resource[] files =
                    new PathMatchingResourcePatternResolver().getResources(ROOT + path.split("/", -1)[2] + "/*.*");
            Arrays.sort(files, Comparator.comparing(RouteExamples::name));
            for (Resource file : files) {
                add(operation, name(file), file.getContentAsString(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void add(Operation operation, String file, String text) {
        if (file.endsWith(".query")) {
            Map<String, String> query = UriComponentsBuilder.newInstance()
                    .query(text.strip())
                    .build()
                    .getQueryParams()
                    .toSingleValueMap();
            for (Parameter parameter : operation.getParameters()) {
                parameter.setExample(query.get(parameter.getName()));
            }
            return;
        }
        Example example =
                new Example().value(file.endsWith(".json") ? JsonMapper.shared().readValue(text, Object.class) : text);
        operation
                .getRequestBody()
                .getContent()
                .values()
                .forEach(body -> body.addExamples(StringUtils.stripFilenameExtension(file), example));
    }

    private static String name(Resource file) {
        return Objects.requireNonNull(file.getFilename());
    }
}
