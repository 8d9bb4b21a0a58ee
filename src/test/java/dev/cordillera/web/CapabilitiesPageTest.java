package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** Checks the tables of {@code docs/capabilities.md} against the service's response. */
class CapabilitiesPageTest {
    private static final Path PAGE = Path.of("docs/capabilities.md");
    private static final String MARKER = "<!-- The rest is generated. -->\n";

    @Test
    void thePageIsWhatTheServiceReports() throws IOException {
        String page = String.join("\n", Files.readAllLines(PAGE)) + "\n";
        assertThat(page).contains(MARKER);
        String wanted = page.substring(0, page.indexOf(MARKER)) + MARKER + tables();
        if (Boolean.getBoolean("capabilities.update")) {
            Files.writeString(PAGE, wanted);
        }

        assertThat(Files.readAllLines(PAGE))
                .as("%s has drifted. Run: mvn test -Dtest=CapabilitiesPageTest -Dcapabilities.update=true", PAGE)
                .isEqualTo(wanted.lines().toList());
    }

    private static String tables() {
        List<Combination> all = JsonMapper.shared()
                .treeToValue(Server.shared().get("/v1/capabilities").ok(), Capabilities.class)
                .combinations();
        assertThat(all.stream()
                        .flatMap(each -> each.methods().stream())
                        .distinct()
                        .map(method -> method.charAt(0)))
                .as("the methods' initials")
                .isNotEmpty()
                .doesNotHaveDuplicates();
        StringBuilder text = new StringBuilder();
        all.stream()
                .collect(Collectors.groupingBy(Combination::route, TreeMap::new, Collectors.toList()))
                .forEach((route, its) -> text.append("\n## `" + route + "`\n\n").append(table(its)));
        return text.toString();
    }

    /** A row for each model and a column for each contract. Rows that are alike are joined, and so are columns. */
    private static String table(List<Combination> combinations) {
        Map<List<String>, String> cells = new HashMap<>();
        combinations.forEach(each -> cells.put(
                List.of(model(each), contract(each)),
                each.methods().stream().map(method -> method.substring(0, 1)).collect(Collectors.joining(" "))));
        List<String> models = names(combinations, CapabilitiesPageTest::model);
        List<String> contracts = names(combinations, CapabilitiesPageTest::contract);
        BinaryOperator<String> cell = (model, contract) -> cells.getOrDefault(List.of(model, contract), "-");
        List<List<String>> columns = alike(contracts, models, (contract, model) -> cell.apply(model, contract));

        StringBuilder text = new StringBuilder("| Model |");
        columns.forEach(column -> text.append(" " + label(column) + " |"));
        text.append("\n|" + "---|".repeat(columns.size() + 1) + "\n");
        for (List<String> row : alike(models, contracts, cell)) {
            text.append("| " + label(row) + " |");
            columns.forEach(column -> text.append(" " + cell.apply(row.get(0), column.get(0)) + " |"));
            text.append('\n');
        }
        return text.toString();
    }

    /** Groups the names whose cells agree against all the others. */
    private static List<List<String>> alike(List<String> names, List<String> others, BinaryOperator<String> cell) {
        Map<List<String>, List<String>> groups = new LinkedHashMap<>();
        for (String name : names) {
            List<String> line =
                    others.stream().map(other -> cell.apply(name, other)).toList();
            groups.computeIfAbsent(line, unused -> new ArrayList<>()).add(name);
        }
        return List.copyOf(groups.values());
    }

    /** Gives each type once, with its variants in brackets. */
    private static String label(List<String> names) {
        Map<String, StringJoiner> variants = new LinkedHashMap<>();
        for (String name : names) {
            String[] parts = name.split(" ", 2);
            StringJoiner its = variants.computeIfAbsent(
                    parts[0], type -> new StringJoiner("; ", type + " (", ")").setEmptyValue(type));
            if (parts.length > 1) {
                its.add(parts[1]);
            }
        }
        return variants.values().stream().map(StringJoiner::toString).collect(Collectors.joining(", "));
    }

    private static List<String> names(List<Combination> combinations, Function<Combination, String> name) {
        return combinations.stream().map(name).distinct().sorted().toList();
    }

    private static String model(Combination each) {
        return "`" + each.model() + "`"
                + (each.marginal() == null ? "" : " " + each.dependence() + " `" + each.marginal() + "`");
    }

    private static String contract(Combination each) {
        return "`" + each.contract() + "`" + (each.variant().equals("any") ? "" : " " + each.variant());
    }
}
