package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.contract.Contract;
import dev.cordillera.market.TaggedUnionMember;
import dev.cordillera.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class ExamplesTest {
    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("examples"))) {
            return files.filter(file -> file.toString().matches(".*\\.(json|csv)"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void runsAndIsInTheOpenApiDocument(Path file) throws IOException {
        JsonNode paths = Server.shared().get("/v3/api-docs").ok().get("paths");
        String folder = "/v1/" + file.getParent().getFileName();
        String route = paths.has(folder) ? folder : folder + "/price";
        String name = file.getFileName().toString().replaceFirst("\\.\\w+$", "");
        boolean csv = file.toString().endsWith(".csv");
        String type = csv ? "text/csv" : "application/json";
        String query = csv
                ? "?" + Files.readString(file.resolveSibling(name + ".query")).strip()
                : "";

        JsonNode answer = Server.shared()
                .post(route + query, type, Files.readString(file))
                .ok();

        assertThat(answer.findValuesAsString("code")).doesNotContain("TOLERANCE_NOT_MET");
        assertThat(answer.findValues("problem")).isEmpty();
        assertThat(paths.get(route)
                        .at("/post/requestBody/content")
                        .get(type)
                        .get("examples")
                        .propertyNames())
                .contains(name);
    }

    @Test
    void everyContractTypeHasOne() throws IOException {
        Set<String> shown = new HashSet<>();
        for (Path file : examples()) {
            if (file.toString().endsWith(".json")) {
                shown.add(
                        Server.json(Files.readString(file)).at("/contract/type").asString(""));
            }
        }
        assertThat(shown)
                .containsAll(TaggedUnionMember.members(Contract.class).stream()
                        .map(TaggedUnionMember::typeOf)
                        .toList());
    }
}
