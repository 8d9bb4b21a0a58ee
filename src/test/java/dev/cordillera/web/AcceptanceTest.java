package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.support.AcceptanceCases;
import dev.cordillera.support.Server;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs every case in {@code acceptance/*.json} over HTTP. A case has a route, a request, a status (default 200) and
 * rules, each at a path such as {@code greeks[name=DELTA,asset=A].value}. With {@code mayRefuse}, a 422 passes too.
 */
class AcceptanceTest {
    private static final Pattern STEP = Pattern.compile("(\\w+)(?:\\[([^\\]]*)\\])?");

    @TestFactory
    List<DynamicContainer> everyCaseHolds() throws IOException {
        Resource[] files = new PathMatchingResourcePatternResolver().getResources("classpath:acceptance/*.json");
        assertThat(files).isNotEmpty();
        Arrays.sort(files, Comparator.comparing(Resource::getFilename));
        List<DynamicContainer> containers = new ArrayList<>();
        for (Resource file : files) {
            Stream<DynamicTest> cases = AcceptanceCases.of(file.getContentAsString(StandardCharsets.UTF_8)).stream()
                    .map(each -> DynamicTest.dynamicTest(each.get("name").stringValue(), () -> run(each)));
            containers.add(DynamicContainer.dynamicContainer(file.getFilename(), cases));
        }
        return containers;
    }

    private static void run(JsonNode given) {
        String name = given.get("name").stringValue();
        Server.HttpAnswer answer = Server.shared().post(given.get("route").stringValue(), given.get("request"));
        if (answer.status() == 422 && given.path("mayRefuse").asBoolean(false)) {
            return;
        }
        assertThat(answer.status())
                .as("%s: %s", name, answer.text())
                .isEqualTo(given.path("status").asInt(200));
        JsonNode document = answer.json();
        given.get("expect")
                .forEach(rule ->
                        check(rule, document, name + ": " + rule.get("at").stringValue()));
    }

    private static void check(JsonNode rule, JsonNode document, String what) {
        JsonNode holder = document;
        JsonNode found = document;
        for (Matcher step = STEP.matcher(rule.get("at").stringValue()); step.find(); ) {
            holder = found;
            found = select(found.path(step.group(1)), step.group(2));
        }
        assertThat(found.isMissingNode()).as("%s is missing", what).isFalse();
        if (rule.has("equals")) {
            assertThat(rule.get("equals").equals(AcceptanceTest::compare, found))
                    .as("%s is %s, not %s", what, found, rule.get("equals"))
                    .isTrue();
            return;
        }
        double expected = rule.get("value").doubleValue();
        assertThat(found.doubleValue())
                .as(what)
                .isCloseTo(expected, within(rule.get("within").doubleValue()));
        if (rule.has("referenceError")) {
            double combined = Math.hypot(
                    holder.required("errorEstimate").doubleValue(),
                    rule.get("referenceError").doubleValue());
            assertThat(found.doubleValue())
                    .as("%s, against its own errorEstimate", what)
                    .isCloseTo(expected, within(5 * combined));
        }
    }

    /** Takes 1 and 1.0 to be equal. */
    private static int compare(JsonNode first, JsonNode second) {
        return first.isNumber() && second.isNumber()
                ? Double.compare(first.doubleValue(), second.doubleValue())
                : first.equals(second) ? 0 : 1;
    }

    private static JsonNode select(JsonNode rows, String selector) {
        if (selector == null || selector.isEmpty()) {
            return rows;
        }
        if (selector.matches("\\d+")) {
            return rows.path(Integer.parseInt(selector));
        }
        return rows.valueStream()
                .filter(row -> Arrays.stream(selector.split(",", -1))
                        .map(pair -> pair.split("=", 2))
                        .allMatch(pair -> row.path(pair[0]).asString("").equals(pair[1])))
                .findFirst()
                .orElse(JsonMapper.shared().missingNode());
    }
}
