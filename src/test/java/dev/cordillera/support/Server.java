package dev.cordillera.support;

import dev.cordillera.CordilleraApplication;
import java.util.List;
import static org.assertj.core.api.Assertions.assertThat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.stream.Stream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The real service on a random loopback port. HTTP tests share one; {@link #start} is for other settings. */
public final class Server implements AutoCloseable {
    private static final JsonMapper TERSE = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .build();
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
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
                .properties("cordillera.warm-up=0s")
                .run(arguments));
    }

    /** Reads JSON in which names need no quotes and strings take single ones. */
    public static JsonNode json(String terse) {
        return TERSE.readTree(terse);
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public int port() {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port() + path));
    }

    public Answer get(String path) {
        return send(request(path));
    }

    /** Posts terse JSON. */
    public Answer post(String path, String terse) {
        return post(path, json(terse));
    }

    public Answer post(String path, JsonNode body) {
        return post(path, "application/json", body.toString());
    }

    /** Posts a body exactly as it is. */
    public Answer post(String path, String contentType, String body) {
        return send(request(path).header("Content-Type", contentType).POST(BodyPublishers.ofString(body)));
    }

    public Answer send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
            return new Answer(response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        context.close();
    }

    /** A response. */
    public record Answer(int status, HttpHeaders headers, String text) {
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
