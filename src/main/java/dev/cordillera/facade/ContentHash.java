package dev.cordillera.facade;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Pattern;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** SHA-256 of a wire record's canonical JSON: keys sorted, nulls left out, and each number in its shortest form. */
public final class ContentHash {
    private static final JsonMapper CANONICAL = JsonMapper.builder()
            .enable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .disable(MapperFeature.SORT_CREATOR_PROPERTIES_FIRST)
            .enable(MapperFeature.INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY)
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            // Double.toString chooses other digits from Java 19 on.
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private static final Pattern FORM = Pattern.compile("[0-9a-f]{64}");

    private ContentHash() {}

    public static String of(Record content) {
        return ofJson(content);
    }

    public static String ofText(String text) {
        return ofJson(text);
    }

    /** Whether the text has the form of a hash. */
    public static boolean isWellFormed(String text) {
        return FORM.matcher(text).matches();
    }

    private static String ofJson(Object content) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            CANONICAL.writeValue(new DigestOutputStream(OutputStream.nullOutputStream(), digest), content);
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
