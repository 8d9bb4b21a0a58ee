package dev.cordillera.web.json;

import dev.cordillera.market.Tagged;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.util.TokenBuffer;

/** Reads the member of a union that an object's {@code type} names. */
final class UnionBinder implements Binder {
    static final String TYPE = "type";

    private final Class<?> union;
    private final StrictReader.Directions directions;
    private final Map<String, RecordBinder> members = new LinkedHashMap<>();

    UnionBinder(Class<?> union, Function<JavaType, Binder> binderOf, StrictReader.Directions directions) {
        this.union = union;
        this.directions = directions;
        for (Class<?> member : Tagged.members(union)) {
            members.put(Tagged.typeOf(member), new RecordBinder(WireField.resolve(member), binderOf));
        }
    }

    @Override
    public Object read(JsonParser json) {
        Containers.requireObject(json);
        return TYPE.equals(json.nextName()) ? member(json).readFields(json) : readBuffered(json);
    }

    /** When {@code type} does not come first, the fields wait until it is known. */
    private Object readBuffered(JsonParser json) {
        TokenBuffer fields = TokenBuffer.forBuffering(json, ObjectReadContext.empty());
        fields.writeStartObject();
        RecordBinder member = null;
        for (; json.hasToken(JsonToken.PROPERTY_NAME); json.nextToken()) {
            if (member == null && json.currentName().equals(TYPE)) {
                member = member(json);
            } else {
                fields.copyCurrentStructure(json);
            }
        }
        if (member == null) {
            throw new Misread("is required: " + choices()).under(TYPE);
        }
        fields.writeEndObject();
        return member.read(fields.asParserOnFirstToken(ObjectReadContext.empty()));
    }

    private RecordBinder member(JsonParser json) {
        if (json.nextToken() != JsonToken.VALUE_STRING) {
            throw Misread.expected(choices(), json).under(TYPE);
        }
        String type = json.getString();
        RecordBinder member = members.get(type);
        if (member == null) {
            String cure = directions
                    .to(union, type)
                    .map(place -> "; " + place)
                    .orElseGet(() -> CallerText.suggestion(type, members.keySet()));
            throw new Misread("must be " + choices() + ", was " + CallerText.quoted(type) + cure).under(TYPE);
        }
        return member;
    }

    private String choices() {
        return "one of " + String.join(", ", members.keySet());
    }
}
