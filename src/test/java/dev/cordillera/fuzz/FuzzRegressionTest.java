package dev.cordillera.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays inputs kept from fuzzing, and its seeds. Jazzer's agent stays out, since it would slow every other test. */
class FuzzRegressionTest {
    static List<Path> inputs() throws IOException {
        List<Path> inputs = new ArrayList<>();
        for (String directory : List.of(
                "src/test/resources/fuzz",
                "src/test/resources/chains",
                "src/test/resources/acceptance/files",
                "src/test/resources/scripts")) {
            try (Stream<Path> files = Files.walk(Path.of(directory))) {
                files.filter(Files::isRegularFile).sorted().forEach(inputs::add);
            }
        }
        return inputs;
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void noReaderBreaksOn(Path input) throws IOException {
        byte[] bytes = Files.readAllBytes(input);
        assertThatCode(() -> {
                    JsonTarget.fuzzerTestOneInput(bytes);
                    ChainTarget.fuzzerTestOneInput(bytes);
                    HistoryTarget.fuzzerTestOneInput(bytes);
                    ScriptTarget.fuzzerTestOneInput(bytes);
                })
                .doesNotThrowAnyException();
    }

    @Test
    void awkwardValuesInTheExamplesAreOnlyRefused() {
        Random random = new Random(7);
        for (int i = 0; i < 1000; i++) {
            byte[] choices = new byte[4];
            random.nextBytes(choices);
            assertThatCode(() -> ValuesTarget.fuzzerTestOneInput(choices)).doesNotThrowAnyException();
        }
    }
}
