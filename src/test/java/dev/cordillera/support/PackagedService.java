package dev.cordillera.support;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The packaged service in a process of its own, on loopback. For the tests that Failsafe runs. */
public final class PackagedService extends ServiceClient implements AutoCloseable {
    private final int port = ExternalTools.freePort();
    private final Path log;
    private final Process process;

    /** Starts it with a 512 MB heap and settings such as {@code cordillera.deadline=1s}, and waits until it is ready. */
    public PackagedService(Path directory, String... settings) throws IOException {
        log = directory.resolve("service.log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-Xmx512m",
                "-XX:+ExitOnOutOfMemoryError",
                "-jar",
                "target/cordillera.jar",
                "--server.port=" + port));
        Arrays.stream(settings).map(setting -> "--" + setting).forEach(command::add);
        process = new ProcessBuilder(command)
                .redirectOutput(log.toFile())
                .redirectError(directory.resolve("errors.log").toFile())
                .start();
        try {
            await().atMost(Duration.ofMinutes(5))
                    .failFast("the service ended; see " + log, () -> !process.isAlive())
                    .ignoreException(UncheckedIOException.class)
                    .until(() -> get("/readyz").status() == 200);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    @Override
    public int port() {
        return port;
    }

    public Process process() {
        return process;
    }

    /** The log so far. Each line must be JSON. */
    public List<JsonNode> log() throws IOException {
        return Files.readAllLines(log).stream()
                .map(JsonMapper.shared()::readTree)
                .toList();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
