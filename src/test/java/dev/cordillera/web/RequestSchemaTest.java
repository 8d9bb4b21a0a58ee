package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.failure.Require;
import dev.cordillera.support.AcceptanceCases;
import dev.cordillera.support.Server;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Checks the nullability and bounds in the OpenAPI request schemas against the running service. */
class RequestSchemaTest {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    /** A value that is refused for another reason in one request may show its range in the next. */
    private static final int MOST_SAMPLES = 6;

    /** Their limits depend on other fields, or they take one of a few values. */
    private static final Set<String> UNBOUNDED = Set.of("calendar", "correlation", "greeks");

    private static final JsonNode DOCUMENT = Server.shared().get("/v3/api-docs").ok();
    /** Where each schema occurs in a well-formed request, by its name; the shortest requests first. */
    private static final Map<String, List<SchemaOccurrence>> SAMPLES = new TreeMap<>();

    private record SchemaOccurrence(String route, JsonNode request, JsonPointer place) {
        JsonNode object() {
            return request.at(place);
        }

        JsonNode answerAfter(Consumer<ObjectNode> change) {
            JsonNode changed = request.deepCopy();
            change.accept((ObjectNode) changed.at(place));
            return Server.shared().post(route, changed).json();
        }
    }

    /** A value just beyond a stated bound. */
    private record OutOfRangeValue(JsonNode value, double bound) {}

    @BeforeAll
    static void findSamples() throws IOException {
        List<JsonNode> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/acceptance"))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                AcceptanceCases.of(Files.readString(file)).stream()
                        .filter(each ->
                                each.has("request") && each.path("status").asInt(200) == 200)
                        .forEach(cases::add);
            }
        }
        Server.json(Files.readString(Path.of("src/test/resources/openapi/rare-fields.json")))
                .forEach(cases::add);
        cases.sort(
                Comparator.comparingInt(each -> each.get("request").toString().length()));
        for (JsonNode each : cases) {
            String route = each.get("route").stringValue();
            collect(body(route), new SchemaOccurrence(route, each.get("request"), JsonPointer.empty()));
        }
    }

    @Test
    void justBeyondEveryStatedBoundTheServiceRefusesAndNamesThatBound() {
        List<String> disagreements = new ArrayList<>();
        for (String name : requestSchemas()) {
            schema(name).path("properties").forEachEntry((field, property) -> {
                List<SchemaOccurrence> samples = SAMPLES.getOrDefault(name, List.of()).stream()
                        .sorted(Comparator.comparing(sample -> !sample.object().has(field)))
                        .limit(MOST_SAMPLES)
                        .toList();
                JsonNode usual = samples.isEmpty()
                        ? NODES.missingNode()
                        : samples.get(0).object().path(field);
                for (OutOfRangeValue breach : breaches(property, usual)) {
                    if (samples.stream().noneMatch(sample -> refuses(sample, field, breach))) {
                        disagreements.add(name + "." + field + " at " + breach.bound());
                    }
                }
            });
        }
        assertThat(disagreements)
                .as("mend FieldRanges, or add a request to rare-fields.json")
                .isEmpty();
    }

    @Test
    void everyNumberListAndNameOfARequestHasALimit() {
        Set<String> unlimited = new TreeSet<>();
        for (String name : requestSchemas()) {
            schema(name).path("properties").forEachEntry((field, property) -> {
                boolean limited = Stream.of(
                                "maximum", "maxItems", "maxLength", "maxProperties", "enum", "allOf", "anyOf")
                        .anyMatch(property::has);
                if (!limited && !property.path("type").asString().equals("boolean") && !isDate(property)) {
                    unlimited.add(field);
                }
            });
        }
        assertThat(unlimited).as("give each a range in FieldRanges").isEqualTo(UNBOUNDED);
    }

    @Test
    void exactlyTheOptionalFieldsOfRequestsAreNullable() {
        Set<String> requests = requestSchemas();
        DOCUMENT.at("/components/schemas").forEachEntry((name, schema) -> {
            List<String> required = schema.path("required")
                    .valueStream()
                    .map(JsonNode::stringValue)
                    .toList();
            schema.path("properties").forEachEntry((field, property) -> {
                boolean nullable = requests.contains(name) && !required.contains(field);
                // OpenAPI 3.0.3 heeds nullable only beside a type, and applies every schema of an allOf to a null.
                assertThat(property.path("nullable").asBoolean(false) && property.has("type") && !property.has("allOf"))
                        .as("%s.%s", name, field)
                        .isEqualTo(nullable);
            });
        });
    }

    @Test
    void everyRouteSaysWhenToTryAgain() {
        DOCUMENT.get("paths")
                .forEach(path -> path.forEach(route -> {
                    for (String status : List.of("429", "503")) {
                        assertThat(route.at("/responses/" + status + "/headers/Retry-After/schema/type")
                                        .asString(""))
                                .isEqualTo("integer");
                    }
                }));
    }

    /** A field may exclude another, as a date does a time in years, so each of the others is also left out in turn. */
    private static boolean refuses(SchemaOccurrence sample, String field, OutOfRangeValue breach) {
        String number = Stream.of(Require.text(breach.bound()), new BigDecimal(breach.bound()).toPlainString())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        Pattern bound = Pattern.compile("(?<![-\\d.E])(" + number + ")(?![\\d.E])");
        return Stream.concat(Stream.of(""), sample.object().propertyNames().stream())
                .map(other -> sample.answerAfter(object -> object.without(other).set(field, breach.value())))
                .flatMap(answer -> answer.findValues("errors").stream().map(errors -> errors.path(0)))
                .filter(error -> error.path("pointer").asString("").contains("/" + field))
                .map(error -> error.get("message").stringValue().replaceFirst(", (was|had) .*", ""))
                .anyMatch(
                        message -> bound.matcher(message).find() || (breach.bound() == 1 && message.contains("empty")));
    }

    private static List<OutOfRangeValue> breaches(JsonNode schema, JsonNode usual) {
        List<OutOfRangeValue> breaches = new ArrayList<>();
        for (int side : new int[] {-1, 1}) {
            String end = side < 0 ? "min" : "max";
            if (schema.has(end + "imum")) {
                JsonNode bound = schema.get(end + "imum");
                double value = bound.doubleValue();
                boolean excluded = side < 0 && schema.has("exclusiveMinimum");
                JsonNode beyond = schema.get("type").stringValue().equals("integer")
                        ? NODES.numberNode(bound.longValue() + side)
                        : NODES.numberNode(excluded ? value : Math.nextAfter(value, side * Double.MAX_VALUE));
                breaches.add(new OutOfRangeValue(beyond, value));
            }
            for (String measure : List.of("Length", "Items", "Properties")) {
                if (schema.has(end + measure)) {
                    int bound = schema.get(end + measure).intValue();
                    breaches.add(new OutOfRangeValue(ofSize(schema, bound + side, usual), bound));
                }
            }
        }
        if (schema.has("items")) {
            for (OutOfRangeValue breach : breaches(schema.get("items"), usual.path(0))) {
                ArrayNode list = usual.isEmpty() ? NODES.arrayNode().addNull() : (ArrayNode) usual.deepCopy();
                list.set(0, breach.value());
                breaches.add(new OutOfRangeValue(list, breach.bound()));
            }
        }
        return breaches;
    }

    private static JsonNode ofSize(JsonNode schema, int size, JsonNode usual) {
        if (schema.has("items")) {
            JsonNode entry = usual.isEmpty() ? validValue(schema.get("items")) : usual.get(0);
            return NODES.arrayNode().addAll(Collections.nCopies(size, entry));
        }
        if (schema.has("additionalProperties")) {
            ObjectNode map = NODES.objectNode();
            IntStream.range(0, size).forEach(i -> map.set("p" + i, validValue(schema.get("additionalProperties"))));
            return map;
        }
        return NODES.stringNode("x".repeat(size));
    }

    private static JsonNode validValue(JsonNode schema) {
        if (schema.has("$ref")) {
            return SAMPLES.get(nameOf(schema.get("$ref"))).get(0).object();
        }
        return schema.get("type").stringValue().equals("string") ? NODES.stringNode("2026-01-05") : NODES.numberNode(1);
    }

    private static void collect(JsonNode schema, SchemaOccurrence at) {
        JsonNode value = at.object();
        if (schema.has("items")) {
            for (int i = 0; i < Math.min(value.size(), 3); i++) {
                collect(
                        schema.get("items"),
                        new SchemaOccurrence(
                                at.route(), at.request(), at.place().appendIndex(i)));
            }
        } else if (value.isObject() && schema.findValue("$ref") != null) {
            String name = nameOf(schema.findValue("$ref"));
            JsonNode members = schema(name).at("/discriminator/mapping");
            name = members.isMissingNode()
                    ? name
                    : nameOf(members.get(value.get("type").stringValue()));
            SAMPLES.computeIfAbsent(name, any -> new ArrayList<>()).add(at);
            schema(name)
                    .get("properties")
                    .forEachEntry((field, property) -> collect(
                            property,
                            new SchemaOccurrence(
                                    at.route(), at.request(), at.place().appendProperty(field))));
        }
    }

    private static Set<String> requestSchemas() {
        Set<String> names = new TreeSet<>();
        DOCUMENT.get("paths").propertyNames().forEach(route -> reach(body(route), names));
        return names;
    }

    private static void reach(JsonNode schema, Set<String> names) {
        for (JsonNode reference : schema.findValues("$ref")) {
            if (names.add(nameOf(reference))) {
                reach(schema(nameOf(reference)), names);
            }
        }
    }

    private static boolean isDate(JsonNode property) {
        return property.path("format").asString("").equals("date");
    }

    private static JsonNode body(String route) {
        return DOCUMENT.get("paths").path(route).at("/post/requestBody/content/application~1json/schema");
    }

    private static JsonNode schema(String name) {
        return DOCUMENT.at("/components/schemas/" + name);
    }

    private static String nameOf(JsonNode reference) {
        return reference.stringValue().replaceFirst(".*/", "");
    }
}
