package dev.cordillera.web;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.model.Changed;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.model.ChangedSchema;
import org.openapitools.openapidiff.core.model.ComposedChanged;
import org.openapitools.openapidiff.core.model.schema.ChangedEnum;
import org.openapitools.openapidiff.core.model.schema.ChangedOneOfSchema;
import org.openapitools.openapidiff.core.model.schema.ChangedRequired;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What openapi-diff finds that would break a client of an earlier document. Its verdict is changed in two ways. Losing an
 * optional field is a break, because requests are strict and an answer's optional fields are promised where they apply.
 * A new value of an {@link #ECHOED} type is not. Nor is stating a null or a bound for the first time: answers never hold
 * a null, and {@code RequestSchemaTest} shows that the service already refuses what lies beyond a stated bound.
 */
final class BreakingChanges {
    /** An answer holds a value of these only if a request named it, which an old client cannot do. */
    private static final Set<String> ECHOED = Set.of("ModelSpec", "SingleAssetSpec", "AssetModel", "GreekName");

    /** So does an answer hold this estimator: AUTO reports its adjoints as PATHWISE, as {@code AdjointGreeksTest} checks. */
    private static final String ECHOED_ESTIMATOR = "ADJOINT";

    /** Only a chain's answer has a market, and that lists no dividend, as {@code FileAcceptanceTest} checks. */
    private static final String NEVER_ANSWERED = "Dividend";

    private static final Set<String> BOUNDS = Set.of(
            "minimum",
            "exclusiveMinimum",
            "maximum",
            "minLength",
            "maxLength",
            "minItems",
            "maxItems",
            "maxProperties");

    private final SortedSet<String> found = new TreeSet<>();

    private BreakingChanges() {}

    /** A line for each break, which starts with the route, schema or field. */
    static SortedSet<String> between(JsonNode released, JsonNode current) {
        JsonNode earlier = withoutNulls(released);
        JsonNode later = withoutNulls(current);
        removeNewBounds(earlier, later);
        ChangedOpenApi difference = OpenApiCompare.fromSpecifications(parse(earlier), parse(later));
        BreakingChanges changes = new BreakingChanges();
        difference.getMissingEndpoints().forEach(route -> changes.found.add(route.getPathUrl() + ": removed"));
        difference.getChangedOperations().forEach(route -> changes.visit(route, route.getPathUrl()));
        return changes.found;
    }

    /** A copy in which a reference or null is written as the plain reference. */
    private static JsonNode withoutNulls(JsonNode document) {
        JsonNode copy = document.deepCopy();
        for (JsonNode parent : copy.findParents("nullable")) {
            ObjectNode schema = ((ObjectNode) parent).without("nullable");
            if (schema.has("anyOf")) {
                schema.set("allOf", schema.remove("anyOf").at("/0/allOf"));
                schema.remove("type");
            }
        }
        return copy;
    }

    private static void removeNewBounds(JsonNode earlier, JsonNode later) {
        if (later instanceof ObjectNode schema && schema.path("type").isString()) {
            BOUNDS.stream().filter(bound -> !earlier.has(bound)).forEach(schema::remove);
        }
        later.forEachEntry((name, child) -> removeNewBounds(earlier.path(name), child));
        for (int i = 0; later.isArray() && i < later.size(); i++) {
            removeNewBounds(earlier.path(i), later.get(i));
        }
    }

    private static OpenAPI parse(JsonNode document) {
        OpenAPI api = new OpenAPIV3Parser()
                .readContents(document.toString(), null, new ParseOptions())
                .getOpenAPI();
        // The comparison follows references and forgets their names, but keeps titles.
        api.getComponents().getSchemas().forEach((name, schema) -> schema.setTitle(name));
        return api;
    }

    private void visit(Changed change, String place) {
        if (change instanceof ChangedSchema schema) {
            visitSchema(schema, Objects.requireNonNullElse(schema.getOldSchema().getTitle(), place));
        } else if (change instanceof ComposedChanged parent) {
            if (parent.isCoreChanged().isIncompatible() && !reachesNoOldClient(change, place)) {
                found.add(place + ": " + describe(change));
            }
            parent.getChangedElements().forEach(child -> visit(child, place));
        } else if (change != null && change.isIncompatible() && !reachesNoOldClient(change, place)) {
            found.add(place + ": " + describe(change));
        }
    }

    private void visitSchema(ChangedSchema schema, String name) {
        schema.getMissingProperties().keySet().forEach(field -> found.add(name + "." + field + ": removed"));
        if (schema.isCoreChanged().isIncompatible()
                && schema.getMissingProperties().isEmpty()) {
            found.add(name + ": type changed");
        }
        Map<String, ChangedSchema> fields = schema.getChangedProperties();
        fields.forEach((field, change) -> visit(change, name + "." + field));
        schema.getChangedElements().stream()
                .filter(child -> fields.values().stream().noneMatch(field -> field == child))
                .forEach(child -> visit(child, name));
    }

    private static boolean reachesNoOldClient(Changed change, String place) {
        if (change instanceof ChangedRequired fields) {
            return place.equals(NEVER_ANSWERED) && fields.getContext().isResponse();
        }
        if (change instanceof ChangedEnum<?> estimators && place.equals("GreekEstimator")) {
            return estimators.getContext().isResponse()
                    && estimators.getIncreased().stream().allMatch(ECHOED_ESTIMATOR::equals);
        }
        return ECHOED.contains(place)
                && ((change instanceof ChangedEnum<?> values
                                && values.getContext().isResponse())
                        || (change instanceof ChangedOneOfSchema union
                                && union.getContext().isResponse()));
    }

    private static String describe(Changed change) {
        if (change instanceof ChangedRequired fields) {
            return fields.getContext().isRequest()
                    ? "requests now need " + fields.getIncreased()
                    : "answers may now lack " + fields.getMissing();
        }
        if (change instanceof ChangedEnum<?> values) {
            return values.getContext().isRequest()
                    ? "requests may no longer hold " + values.getMissing()
                    : "answers may now hold " + values.getIncreased();
        }
        if (change instanceof ChangedOneOfSchema union) {
            return union.getContext().isRequest()
                    ? "requests may no longer hold " + union.getMissing().keySet()
                    : "answers may now hold " + union.getIncreased().keySet();
        }
        return change.getClass().getSimpleName();
    }
}
