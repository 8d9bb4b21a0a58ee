package dev.cordillera.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.CordilleraApplication;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The real service on a random loopback port. HTTP tests share one; {@link #start} is for other settings. */
public final class Server extends ServiceClient implements AutoCloseable {
    private static final JsonMapper TERSE = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .build();
    private static Server shared;

    private final ConfigurableApplicationContext context;

    private Server(ConfigurableApplicationContext context) {
        this.context = context;
    }

    public static synchronized Server shared() {
        if (shared == null) {
            shared = start(List.of());
        }
        return shared;
    }

    /** Starts a server of its own, with settings such as {@code cordillera.deadline=1s} and any extra beans. */
    public static Server start(List<String> settings, Class<?>... beans) {
        String[] arguments = Stream.concat(Stream.of("server.port=0", "logging.level.root=error"), settings.stream())
                .map(setting -> "--" + setting)
                .toArray(String[]::new);
        return new Server(new SpringApplicationBuilder(CordilleraApplication.class)
                .sources(beans)
                .properties("cordillera.warm-up=0s", "cordillera.data-dir=target/test-data/" + UUID.randomUUID())
                .run(arguments));
    }

    /** Reads JSON in which names need no quotes and strings take single ones. */
    public static JsonNode json(String terse) {
        return TERSE.readTree(terse);
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    @Override
    public int port() {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    @Override
    public void close() {
        context.close();
    }

    /** A response. */
    public record HttpAnswer(int status, HttpHeaders headers, String text) {
        public JsonNode json() {
            return JsonMapper.shared().readTree(text);
        }

        /** The body of what must be a 200. */
        public JsonNode ok() {
            assertThat(status).as(text).isEqualTo(200);
            return json();
        }

        /** The message of what must be this problem. */
        public String problem(int expectedStatus, String code, String pointer) {
            assertThat(status).as(text).isEqualTo(expectedStatus);
            assertThat(headers.firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
            JsonNode problem = json();
            assertThat(problem.get("status").intValue()).isEqualTo(expectedStatus);
            assertThat(problem.get("code").stringValue()).as(text).isEqualTo(code);
            assertThat(problem.at("/errors/0/pointer").stringValue()).as(text).isEqualTo(pointer);
            assertThat(text).doesNotContain("java.", "dev.cordillera", "jackson", "Exception");
            return problem.at("/errors/0/message").stringValue();
        }
    }
}
