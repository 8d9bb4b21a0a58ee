package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.market.TaggedUnionMember;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OpenApiTest {
    private static final Path COMMITTED = Path.of("openapi/cordillera.yaml");

    private final JsonNode document = Server.shared().get("/v3/api-docs").ok();
    private final JsonNode schemas = document.at("/components/schemas");

    @Test
    void theCommittedDocumentIsTheServedOne() throws IOException {
        String served = Server.shared().get("/v3/api-docs.yaml").text();
        if (Boolean.getBoolean("openapi.update")) {
            Files.writeString(COMMITTED, served);
        }
        assertThat(Files.readAllLines(COMMITTED).equals(served.lines().toList()))
                .withFailMessage("%s has drifted. Run: mvn test -Dtest=OpenApiTest -Dopenapi.update=true", COMMITTED)
                .isTrue();
    }

    @Test
    void everySchemaFieldAndRouteIsDescribed() {
        List<String> undescribed = new ArrayList<>();
        schemas.forEachEntry((name, schema) -> {
            note(name, schema, "description", undescribed);
            schema.path("properties")
                    .forEachEntry((field, property) -> note(name + "." + field, property, "description", undescribed));
        });
        document.get("paths")
                .forEachEntry((path, item) -> item.forEach(route -> {
                    note(path, route, "summary", undescribed);
                    route.path("parameters")
                            .forEach(each -> note(path + each.get("name"), each, "description", undescribed));
                }));
        assertThat(undescribed).as("these need Javadoc").isEmpty();
    }

    @Test
    void unionsAreFlatAndEachMemberNamesItself() {
        JsonNode models = schemas.get("ModelSpec");
        assertThat(models.at("/discriminator/mapping").propertyNames())
                .containsExactlyInAnyOrderElementsOf(TaggedUnionMember.members(ModelSpec.class).stream()
                        .map(TaggedUnionMember::typeOf)
                        .toList());
        for (JsonNode union : document.findParents("oneOf")) {
            JsonNode mapping = union.at("/discriminator/mapping");
            assertThat(mapping.size()).isEqualTo(union.get("oneOf").size());
            mapping.forEachEntry((type, reference) -> {
                JsonNode member = document.at(reference.stringValue().substring(1));
                assertThat(member.propertyNames()).doesNotContain("allOf", "oneOf");
                assertThat(member.at("/properties/type/enum")).isEqualTo(Server.json("['" + type + "']"));
                assertThat(member.at("/properties/type/default").stringValue()).isEqualTo(type);
                assertThat(member.get("required").toString()).contains("\"type\"");
            });
        }
    }

    @Test
    void referencesResolveAndNumbersHaveFormats() {
        assertThat(document.findValuesAsString("$ref"))
                .isNotEmpty()
                .allMatch(to -> document.at(to.substring(1)).isObject());
        schemas.forEach(schema -> schema.path("properties")
                .forEach(property -> assertThat(property.findParents("type"))
                        .filteredOn(value -> value.get("type").asString("").matches("number|integer"))
                        .allMatch(value -> value.has("format"))));
    }

    @Test
    void whatIsNotNullableIsRequired() {
        assertThat(schemas.at("/Asset/required")).isEqualTo(Server.json("['name','spot']"));
        assertThat(schemas.at("/CliquetPriceRequest/required")).isEqualTo(Server.json("['contract','model']"));
    }

    @Test
    void swaggerUiIsServed() {
        assertThat(Server.shared().get("/swagger-ui/index.html").text()).contains("swagger-ui");
    }

    private static void note(String name, JsonNode node, String text, List<String> undescribed) {
        if (node.path(text).asString("").isBlank()) {
            undescribed.add(name);
        }
    }
}
