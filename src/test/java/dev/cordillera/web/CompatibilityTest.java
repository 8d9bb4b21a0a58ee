package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.support.Server;
import io.swagger.v3.core.util.Yaml;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Checks that the API is compatible with its last release, and on altered copies that the comparison detects breaks.
 */
class CompatibilityTest {
    private static final JsonNode RELEASED = read("openapi/released/cordillera.yaml");

    private final JsonNode altered = RELEASED.deepCopy();

    @Test
    void clientsOfTheLastReleaseStillWork() {
        assertThat(BreakingChanges.between(RELEASED, read("openapi/cordillera.yaml")))
                .as("changes that break released clients; see docs/clients.md")
                .isEmpty();
    }

    @Test
    void aRemovedFieldIsFoundHoweverDeepItLies() {
        List<String> expected = new ArrayList<>();
        altered.at("/components/schemas").forEachEntry((name, schema) -> {
            if (schema.has("properties")) {
                schema.withObject("/properties").set("old", Server.json("{type: 'string'}"));
                expected.add(name + ".old: removed");
            }
        });

        assertThat(BreakingChanges.between(altered, RELEASED)).isNotEmpty().hasSameElementsAs(expected);
    }

    /** One comparison, since each walks every schema from every route. */
    @Test
    void eachKindOfBreakIsNamed() {
        altered.withObject("/paths").remove("/v1/capabilities");
        object("Fault/properties").remove("pointer");
        remove("Fault/required", "pointer");
        object("HestonModel/properties/rho").put("type", "string").remove("format");
        array("VarianceSwap/required").add("capMultiple");
        object("Scenario/properties").set("owner", Server.json("{type: 'string'}"));
        array("Scenario/required").add("owner");
        remove("CorridorTest/enum", "BOTH");
        remove("GreekName/enum", "VANNA");
        object("ModelSpec/discriminator/mapping").remove("SABR");
        array("ModelSpec/oneOf").removeIf(member -> member.toString().contains("/SabrModel"));
        remove("PriceResult/required", "errorEstimate");
        array("GreekEstimator/enum").add("MALLIAVIN");
        addMember("MethodSpec", "LATTICE");

        assertThat(breaks())
                .containsExactlyInAnyOrder(
                        "/v1/capabilities: removed",
                        "Fault.pointer: removed",
                        "Fault: answers may now lack [pointer]",
                        "HestonModel.rho: type changed",
                        "VarianceSwap: requests now need [capMultiple]",
                        "Scenario: requests now need [owner]",
                        "CorridorTest: requests may no longer hold [BOTH]",
                        "GreekName: requests may no longer hold [VANNA]",
                        "ModelSpec: requests may no longer hold [SABR]",
                        "PriceResult: answers may now lack [errorEstimate]",
                        "GreekEstimator: answers may now hold [MALLIAVIN]",
                        "MethodSpec: answers may now hold [LATTICE]");
    }

    @Test
    void additionsThatOldClientsCanIgnoreBreakNothing() {
        object("VarianceSwap/properties").set("note", Server.json("{type: 'string'}"));
        object("PriceResult/properties").set("note", Server.json("{type: 'string'}"));
        array("PriceResult/required").add("note");
        array("CorridorTest/enum").add("EITHER");
        array("GreekName/enum").add("CHARM");
        addMember("Contract", "ASIAN");
        addMember("ModelSpec", "ROUGH");

        assertThat(breaks()).isEmpty();
    }

    @Test
    void aBoundThatWasStatedMayNotNarrow() {
        object("Scenario/properties/daysForward").put("maximum", 100);
        JsonNode wider = altered.deepCopy();
        object("Scenario/properties/daysForward").put("maximum", 99);

        assertThat(BreakingChanges.between(wider, altered))
                .singleElement()
                .asString()
                .startsWith("Scenario.daysForward");
    }

    private SortedSet<String> breaks() {
        return BreakingChanges.between(RELEASED, altered);
    }

    private void addMember(String union, String type) {
        String reference = "#/components/schemas/" + type;
        altered.withObject("/components/schemas").set(type, Server.json("{type: 'object'}"));
        array(union + "/oneOf").addObject().put("$ref", reference);
        object(union + "/discriminator/mapping").put(type, reference);
    }

    private void remove(String list, String value) {
        array(list).removeIf(entry -> entry.stringValue().equals(value));
    }

    private ObjectNode object(String path) {
        return (ObjectNode) altered.requiredAt("/components/schemas/" + path);
    }

    private ArrayNode array(String path) {
        return (ArrayNode) altered.requiredAt("/components/schemas/" + path);
    }

    private static JsonNode read(String file) {
        try {
            Object document = Yaml.mapper().readValue(Files.readString(Path.of(file)), Object.class);
            return JsonMapper.shared().valueToTree(document);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
