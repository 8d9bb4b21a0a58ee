package dev.cordillera.web.openapi;

import dev.cordillera.market.TaggedUnionMember;
import dev.cordillera.web.json.IsolatedEntry;
import dev.cordillera.web.json.WireField;
import dev.cordillera.web.json.WireWriter;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.BooleanSchema;
import io.swagger.v3.oas.models.media.ComposedSchema;
import io.swagger.v3.oas.models.media.DateSchema;
import io.swagger.v3.oas.models.media.DateTimeSchema;
import io.swagger.v3.oas.models.media.Discriminator;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MapSchema;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.JavaType;

/**
 * The schemas of the wire records. A union is a flat oneOf with a discriminator, and its members inherit nothing: that
 * is the one shape from which the Java, Python and TypeScript generators all make working clients.
 */
final class WireSchemas {
    private static final String TYPE = "type";
    private static final Map<Class<?>, Supplier<Schema<?>>> SCALARS = Map.of(
            Double.class,
            () -> new NumberSchema().format("double"),
            Integer.class,
            IntegerSchema::new,
            Long.class,
            () -> new IntegerSchema().format("int64"),
            Boolean.class,
            BooleanSchema::new,
            String.class,
            StringSchema::new,
            LocalDate.class,
            DateSchema::new,
            OffsetDateTime.class,
            DateTimeSchema::new);

    private final Map<String, JavaType> owners = new HashMap<>();
    private final Map<String, Schema<?>> named = new TreeMap<>();

    /** Every schema that has been referred to so far. */
    synchronized Map<String, Schema<?>> named() {
        return new TreeMap<>(named);
    }

    /** The schema of a value: a reference, for one of the project's own types. */
    synchronized Schema<?> of(JavaType type) {
        if (type.isCollectionLikeType() || type.isArrayType()) {
            return new ArraySchema().items(of(type.getContentType()));
        }
        if (type.getRawClass() == IsolatedEntry.class) {
            return of(type.containedType(0));
        }
        if (type.isMapLikeType()) {
            return new MapSchema().additionalProperties(of(type.getContentType()));
        }
        if (WireField.isProjectType(type.getRawClass())) {
            return new Schema<>().$ref(define(type));
        }
        Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(type.getRawClass());
        return Objects.requireNonNull(SCALARS.get(boxed), () -> type + " has no form on the wire")
                .get();
    }

    private String define(JavaType type) {
        String name = SchemaNames.of(type);
        JavaType owner = owners.putIfAbsent(name, type);
        Assert.state(owner == null || owner.equals(type), () -> owner + " and " + type + " share a schema name");
        if (owner == null) {
            Class<?> raw = type.getRawClass();
            Schema<?> schema = raw.isEnum() ? constants(raw) : raw.isInterface() ? union(raw) : object(type);
            named.put(name, schema.description(JavadocDescriptions.of(raw)));
        }
        return name;
    }

    private static Schema<?> constants(Class<?> type) {
        return new StringSchema()
                ._enum(Arrays.stream(type.getEnumConstants())
                        .map(WireWriter::nameOf)
                        .toList());
    }

    private Schema<?> union(Class<?> union) {
        Discriminator discriminator = new Discriminator().propertyName(TYPE);
        ComposedSchema schema = new ComposedSchema();
        for (Class<?> member : TaggedUnionMember.members(union)) {
            Schema<?> reference = of(WireField.resolve(member));
            schema.addOneOfItem(reference);
            discriminator.mapping(TaggedUnionMember.typeOf(member), reference.get$ref());
        }
        return schema.discriminator(discriminator);
    }

    private Schema<?> object(JavaType type) {
        Class<?> raw = type.getRawClass();
        ObjectSchema schema = new ObjectSchema();
        if (TaggedUnionMember.class.isAssignableFrom(raw)) {
            String tag = TaggedUnionMember.typeOf(raw);
            schema.addProperty(
                    TYPE, new StringSchema().addEnumItem(tag)._default(tag).description("Always " + tag + "."));
            schema.addRequiredItem(TYPE);
        }
        for (WireField field : WireField.of(type)) {
            Schema<?> property = property(raw, field);
            schema.addProperty(field.name(), property.description(JavadocDescriptions.of(raw, field.component())));
            if (field.required()) {
                schema.addRequiredItem(field.name());
            }
        }
        return schema;
    }

    private Schema<?> property(Class<?> owner, WireField field) {
        Schema<?> value = of(field.type());
        boolean inRequest = RequestRecords.contains(owner);
        // Answers leave out what they lack.
        boolean nullable = inRequest && !field.required();
        if (value.get$ref() != null) {
            // OpenAPI 3.0 ignores whatever stands beside a reference, so a described one needs a wrapper.
            Schema<?> wrapper = new ComposedSchema().addAllOfItem(value);
            return nullable ? orNull(wrapper, field.type()) : wrapper;
        }
        if (nullable) {
            value.nullable(true);
        }
        return inRequest ? FieldRanges.addTo(value, owner, field.name()) : value;
    }

    /**
     * In OpenAPI 3.0 nullable needs a type beside it, and does not reach into a reference, so null is an alternative. The
     * reference stays wrapped, or the generators would give each field its own copy of an enum.
     */
    private static Schema<?> orNull(Schema<?> reference, JavaType target) {
        String type = target.isEnumType() ? "string" : "object";
        Schema<Object> onlyNull = new Schema<>();
        onlyNull.type(type).nullable(true);
        onlyNull.addEnumItemObject(null);
        return new ComposedSchema()
                .addAnyOfItem(reference)
                .addAnyOfItem(onlyNull)
                .type(type)
                .nullable(true);
    }
}
