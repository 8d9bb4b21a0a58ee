package dev.cordillera.web.json;

import dev.cordillera.failure.Failure;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.market.TaggedUnionMember;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongConsumer;
import java.util.function.ToIntFunction;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JavaType;

/**
 * Reads wire records from JSON, and refuses anything doubtful with a JSON Pointer and what to change.
 *
 * <p>Jackson parses, but binding is done here. Jackson's own binder does not see JSpecify's nullability, has a switch
 * for each coercion that must all be off, and words its refusals in terms of Java classes.
 */
public final class StrictJsonReader {
    /** The deepest nesting of objects and arrays. */
    public static final int MAX_NESTING_DEPTH = 32;

    private static final int MAX_TOKEN_LENGTH = 10_000;
    /** Real requests spend 7 bytes or more on a token; a body of tiny ones would bind to many times its size. */
    private static final int BYTES_PER_TOKEN = 6;

    private static final long MIN_TOKEN_LIMIT = 1_000_000;

    private final long maxBytes;
    private final long maxTokens;
    private final ToIntFunction<String> maxEntries;
    private final MisplacedTypeHint typeHint;
    private final JsonFactory parsers;
    private final Map<JavaType, JsonBinder> binders = new ConcurrentHashMap<>();

    /** A hint for a {@code type} that is not in the expected union, such as the route that does price that contract. */
    public interface MisplacedTypeHint {
        Optional<String> forType(Class<?> union, String type);
    }

    public StrictJsonReader(long maxBytes, MisplacedTypeHint typeHint) {
        this(maxBytes, MAX_TOKEN_LENGTH, CollectionSizeLimits::of, typeHint);
    }

    /** For JSON that the service wrote itself. A result's lists and messages may be longer than any in a request. */
    static StrictJsonReader withoutSizeLimits() {
        return new StrictJsonReader(
                Long.MAX_VALUE - 1,
                Integer.MAX_VALUE,
                field -> CollectionSizeLimits.NONE,
                (union, type) -> Optional.empty());
    }

    private StrictJsonReader(
            long maxBytes, int maxTokenLength, ToIntFunction<String> maxEntries, MisplacedTypeHint typeHint) {
        this.maxBytes = maxBytes;
        this.maxEntries = maxEntries;
        this.maxTokens = Math.max(maxBytes / BYTES_PER_TOKEN, MIN_TOKEN_LIMIT);
        this.typeHint = typeHint;
        this.parsers = JsonFactory.builder()
                .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_NESTING_DEPTH)
                        .maxTokenCount(maxTokens)
                        .maxNameLength(maxTokenLength)
                        .maxStringLength(maxTokenLength)
                        .build())
                .build();
    }

    /**
     * Reads a whole body.
     *
     * @param statedLength its Content-Length, or a negative number
     */
    public Object read(InputStream body, long statedLength, Type type) {
        return read(body, statedLength, type, bytes -> {});
    }

    /** Reads a whole body, and reports the heap that it takes, as that grows, to a listener that may refuse it. */
    Object read(InputStream body, long statedLength, Type type, LongConsumer heapBytes) {
        try (JsonParser json =
                parsers.createParser(ObjectReadContext.empty(), SizeLimitedBody.of(body, statedLength, maxBytes))) {
            return readDocument(json, type, new BindingMemory(heapBytes));
        } catch (JacksonException e) {
            throw new InvalidInput("", "the body could not be read as JSON; send it whole, in UTF-8");
        }
    }

    /** Reads the value at the parser's current token. A refusal's pointer starts from that value. */
    public Object read(JsonParser json, Type type) {
        return bind(json, type, new BindingMemory(bytes -> {}));
    }

    private Object bind(JsonParser json, Type type, BindingMemory memory) {
        try {
            return binder(WireField.resolve(type)).read(json, memory);
        } catch (JsonBindingException e) {
            throw e.refusal();
        }
    }

    private Object readDocument(JsonParser json, Type type, BindingMemory memory) {
        try {
            Require.that(json.nextToken() != null, "", "the body is empty; send a JSON object");
            Object value = bind(json, type, memory);
            Require.that(json.nextToken() == null, "", "the body goes on after its JSON object; send only one");
            return value;
        } catch (JacksonException e) {
            throw malformed(json, e);
        }
    }

    private Failure malformed(JsonParser json, JacksonException cause) {
        String pointer = json.streamReadContext().pathAsPointer().toString();
        if (cause instanceof StreamConstraintsException) {
            if (json.currentTokenCount() > maxTokens) {
                return new BodyTooLarge(maxTokens, "names, values and brackets");
            }
            return new InvalidInput(
                    pointer,
                    json.streamReadContext().getNestingDepth() >= MAX_NESTING_DEPTH
                            ? "is nested too deeply; at most " + MAX_NESTING_DEPTH + " levels are read"
                            : "holds a name, string or number that is far too long");
        }
        if (cause instanceof UnexpectedEndOfInputException) {
            return new InvalidInput(pointer, "the JSON ends too early; close every string, array and object");
        }
        TokenStreamLocation at = Objects.requireNonNullElse(cause.getLocation(), json.currentLocation());
        return new InvalidInput(
                pointer,
                "is not valid JSON near line " + at.getLineNr() + ", column " + at.getColumnNr()
                        + "; use UTF-8, double quotes and finite numbers, with no comments or trailing commas");
    }

    private JsonBinder binder(JavaType type) {
        // Not computeIfAbsent, since making one binder asks for others.
        JsonBinder binder = binders.get(type);
        if (binder == null) {
            binder = newBinder(type);
            binders.put(type, binder);
        }
        return binder;
    }

    private JsonBinder fieldBinder(WireField field) {
        return binder(field.type()).withAtMost(maxEntries.applyAsInt(field.name()));
    }

    private JsonBinder newBinder(JavaType type) {
        Class<?> raw = type.getRawClass();
        if (raw == List.class) {
            return CollectionBinders.list(binder(type.getContentType()));
        }
        if (raw == Map.class) {
            return CollectionBinders.map(binder(type.getContentType()));
        }
        if (raw == IsolatedEntry.class) {
            return IsolatedEntry.binder(binder(type.containedType(0)));
        }
        if (raw.isEnum()) {
            return ScalarBinders.enumBinder(raw);
        }
        if (TaggedUnionMember.class.isAssignableFrom(raw)) {
            return new UnionBinder(raw, this::fieldBinder, typeHint);
        }
        if (raw.isRecord()) {
            return new RecordBinder(type, this::fieldBinder);
        }
        return Objects.requireNonNull(ScalarBinders.BINDERS.get(raw), () -> type + " cannot be part of a request");
    }
}
