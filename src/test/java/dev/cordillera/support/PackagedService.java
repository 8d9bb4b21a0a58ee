package dev.cordillera.support;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The packaged service in a process of its own, on loopback. For the tests that Failsafe runs. Instances that are given
 * the same directory share its {@code data} as their {@code cordillera.data-dir}, unless a setting names another.
 */
public final class PackagedService extends ServiceClient implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    /** The optimising compiler is kept to the numerical code. On the frameworks it takes half the CPU time of a start. */
    private static final List<String> QUICK_START = List.of(
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-DisplayVMOutput",
            "-XX:CompilerDirectivesFile=src/test/resources/quick-start-directives.json");

    private final int port = ExternalTools.freePort();
    private final Path directory;
    private final List<String> command;
    private Path log;
    private Process process;

    /** Starts it with a 512 MB heap and settings such as {@code cordillera.deadline=1s}, and waits until it is ready. */
    public PackagedService(Path directory, String... settings) throws IOException {
        this(directory, List.of(), List.of(settings));
        awaitReady();
    }

    private PackagedService(Path directory, List<String> jvmOptions, List<String> settings) throws IOException {
        this.directory = directory;
        command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-Xmx512m",
                "-XX:+ExitOnOutOfMemoryError",
                "-Dcordillera.data-dir=" + directory.resolve("data").toAbsolutePath()));
        command.addAll(jvmOptions);
        command.addAll(List.of("-jar", "target/cordillera.jar", "--server.port=" + port));
        settings.stream().map(setting -> "--" + setting).forEach(command::add);
        relaunch();
    }

    /**
     * Starts it without waiting, so that several can start at once. The start takes half the usual time and requests are
     * slower, so this is for tests that start many processes and time none.
     */
    public static PackagedService quickLaunch(Path directory, String... settings) throws IOException {
        return new PackagedService(directory, QUICK_START, List.of(settings));
    }

    /** As {@link #quickLaunch}, and waits until it is ready. */
    public static PackagedService quickStart(Path directory, String... settings) throws IOException {
        PackagedService service = quickLaunch(directory, settings);
        service.awaitReady();
        return service;
    }

    /** Starts a process that has ended again, with the same port and settings and a new log, without waiting. */
    public void relaunch() throws IOException {
        if (process != null && process.isAlive()) {
            throw new IllegalStateException("the service is still running");
        }
        Path logs = Files.createTempDirectory(directory, "service-" + port + "-");
        log = logs.resolve("service.log");
        process = new ProcessBuilder(command)
                .redirectOutput(log.toFile())
                .redirectError(logs.resolve("errors.log").toFile())
                .start();
    }

    /** As {@link #relaunch}, and waits until it is ready. */
    public void restart() throws IOException {
        relaunch();
        awaitReady();
    }

    public void awaitReady() {
        try {
            await().atMost(PATIENCE)
                    .failFast("the service ended; see " + log, () -> !process.isAlive())
                    .ignoreException(UncheckedIOException.class)
                    .until(() -> get("/readyz").status() == 200);
        } catch (RuntimeException e) {
            kill();
            throw e;
        }
    }

    /** Sends SIGKILL, and waits until the process has ended. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Sends SIGTERM, and waits until the process has ended. */
    public void terminate() {
        process.destroy();
        await().atMost(PATIENCE).until(() -> !process.isAlive());
    }

    @Override
    public int port() {
        return port;
    }

    public Process process() {
        return process;
    }

    /** The log since the last start. Each line must be JSON. */
    public List<JsonNode> log() throws IOException {
        return Files.readAllLines(log).stream()
                .map(JsonMapper.shared()::readTree)
                .toList();
    }

    @Override
    public void close() {
        kill();
    }
}
