package dev.cordillera.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A program that a test runs. It inherits only the PATH, so no proxy, kubeconfig or setting of the user's applies. */
final class ExternalCommand {
    private final ProcessBuilder builder = new ProcessBuilder();
    private final Path scratch;

    /** The program's home, and its output, are in {@code scratch}. */
    ExternalCommand(Path scratch, List<String> words) {
        this.scratch = scratch;
        builder.command(new ArrayList<>(words));
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().put("HOME", scratch.toString());
    }

    ExternalCommand(Path scratch, String... words) {
        this(scratch, List.of(words));
    }

    ExternalCommand with(String... words) {
        builder.command().addAll(List.of(words));
        return this;
    }

    ExternalCommand in(Path directory) {
        builder.directory(directory.toFile());
        return this;
    }

    ExternalCommand environment(Map<String, String> variables) {
        builder.environment().putAll(variables);
        return this;
    }

    RunningCommand start() throws IOException {
        Path output = Files.createTempFile(scratch, "output", ".log");
        Path errors = Files.createTempFile(scratch, "errors", ".log");
        return new RunningCommand(
                builder.redirectOutput(output.toFile())
                        .redirectError(errors.toFile())
                        .start(),
                output,
                errors);
    }

    /** What it prints. It must succeed. */
    String output() throws IOException {
        try (RunningCommand running = start()) {
            assertThat(running.exitCode())
                    .as("%s%n%s", builder.command(), running.log())
                    .isZero();
            return Files.readString(running.output());
        }
    }

    /** What it prints as errors. It must fail. */
    String refusal() throws IOException {
        try (RunningCommand running = start()) {
            assertThat(running.exitCode())
                    .as("%s%n%s", builder.command(), running.log())
                    .isNotZero();
            return Files.readString(running.errors());
        }
    }

    record RunningCommand(Process process, Path output, Path errors) implements AutoCloseable {
        int exitCode() {
            return process.onExit().orTimeout(20, TimeUnit.MINUTES).join().exitValue();
        }

        String log() throws IOException {
            return Files.readString(output) + Files.readString(errors);
        }

        /** Waits for the condition, which may throw until then. If it never holds, ends the program and shows its log. */
        RunningCommand until(Callable<Boolean> condition) throws IOException {
            try {
                await().atMost(Duration.ofMinutes(5))
                        .pollInterval(Duration.ofMillis(250))
                        .failFast(() -> !process.isAlive())
                        .ignoreExceptions()
                        .until(condition);
                return this;
            } catch (RuntimeException e) {
                close();
                throw new AssertionError(log(), e);
            }
        }

        @Override
        public void close() {
            process.destroyForcibly().onExit().join();
        }
    }
}
