package dev.cordillera.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.json.JsonMapper;

/**
 * What the Dockerfile makes of {@code target/cordillera.jar}, laid out in a directory in place of a container. The
 * instructions are read from the file itself. The build's jar stands in for the Maven step, and its JVM for the base
 * image's.
 */
final class UnpackedImage {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private final Path root;
    private final Map<String, String> environment = new HashMap<>();
    private final Map<String, String> lastInstructions = new HashMap<>();

    UnpackedImage(Path scratch) throws IOException {
        root = Files.createDirectory(scratch.resolve("root"));
        for (String line : Files.readAllLines(Path.of("Dockerfile"))) {
            if (!line.isBlank() && !line.startsWith("#")) {
                String[] parts = line.split(" ", 2);
                lastInstructions.put(parts[0], parts[1]);
                follow(scratch, parts[0], parts[1]);
            }
        }
    }

    private void follow(Path scratch, String instruction, String rest) throws IOException {
        switch (instruction) {
            case "WORKDIR" -> Files.createDirectories(directory());
            case "ENV" ->
                environment.put(
                        rest.substring(0, rest.indexOf('=')),
                        rest.substring(rest.indexOf('=') + 1).replace("\"", ""));
            case "RUN" -> run(scratch, words(rest));
            case "COPY" -> copy(rest.split(" ", -1));
            default -> assertThat(instruction).isIn("ARG", "FROM", "LABEL", "USER", "EXPOSE", "ENTRYPOINT");
        }
    }

    private void run(Path scratch, List<String> words) throws IOException {
        if (words.get(0).equals("mvn")) {
            Path jar = Path.of("target/cordillera.jar");
            Files.createDirectory(directory().resolve("target"));
            Files.copy(jar, directory().resolve(jar));
        } else {
            command(scratch, words).output();
        }
    }

    private void copy(String[] words) throws IOException {
        if (words[0].startsWith("--from=")) {
            FileSystemUtils.copyRecursively(
                    root.resolve(words[1].substring(1)), directory().resolve(words[2]));
        } else {
            assertThat(Path.of(words[0])).exists();
            assertThat(Files.readAllLines(Path.of(".dockerignore"))).contains("!" + words[0].replaceFirst("/$", ""));
        }
    }

    /** The argument of the last instruction of this kind. */
    String last(String instruction) {
        return lastInstructions.get(instruction);
    }

    Path directory() {
        return root.resolve(last("WORKDIR").substring(1));
    }

    Map<String, String> environment() {
        return environment;
    }

    List<String> entrypoint() {
        return words(last("ENTRYPOINT"));
    }

    /** A command as a container would run it, but listening only on loopback. */
    ExternalCommand command(Path scratch, List<String> words) {
        assertThat(words.get(0)).isEqualTo("java");
        return new ExternalCommand(scratch, JAVA)
                .with(words.stream().skip(1).toArray(String[]::new))
                .in(directory())
                .environment(environment)
                .environment(Map.of("SERVER_ADDRESS", "127.0.0.1"));
    }

    private static List<String> words(String execForm) {
        return HelmChart.texts(JsonMapper.shared().readTree(execForm));
    }
}
