package dev.cordillera.support;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;

/** A real Redis: the machine's redis-server if it has one, or else a container. With neither, the test is skipped. */
public record RedisServer(String host, int port, Runnable stop) implements AutoCloseable {
    private static final int PORT_IN_CONTAINER = 6379;

    public static RedisServer start(Path directory) throws IOException {
        if (ExternalTools.has("redis-server")) {
            return local(directory);
        }
        assumeTrue(DockerClientFactory.instance().isDockerAvailable(), "needs redis-server or Docker");
        GenericContainer<?> container = new GenericContainer<>("redis:7.4-alpine");
        container.addExposedPort(PORT_IN_CONTAINER);
        container.start();
        return new RedisServer(container.getHost(), container.getMappedPort(PORT_IN_CONTAINER), container::stop);
    }

    private static RedisServer local(Path directory) throws IOException {
        int port = ExternalTools.freePort();
        Path log = directory.resolve("redis.log");
        Process process = new ProcessBuilder(
                        "redis-server", "--bind", "127.0.0.1", "--port", Integer.toString(port), "--save", "")
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> Files.readString(log).contains("Ready to accept connections"));
        return new RedisServer(
                "127.0.0.1", port, () -> process.destroyForcibly().onExit().join());
    }

    @Override
    public void close() {
        stop.run();
    }
}
