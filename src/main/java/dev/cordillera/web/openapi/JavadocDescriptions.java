package dev.cordillera.web.openapi;

import com.github.therapi.runtimejavadoc.BaseJavadoc;
import com.github.therapi.runtimejavadoc.ClassJavadoc;
import com.github.therapi.runtimejavadoc.Comment;
import com.github.therapi.runtimejavadoc.CommentFormatter;
import com.github.therapi.runtimejavadoc.ParamJavadoc;
import com.github.therapi.runtimejavadoc.RuntimeJavadoc;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Descriptions from the Javadoc that the compiler kept. */
final class JavadocDescriptions {
    private JavadocDescriptions() {}

    static @Nullable String of(Class<?> type) {
        return sentence(Stream.of(RuntimeJavadoc.getJavadoc(type).getComment()));
    }

    /** From a record's own tag, or else from the accessor on the nearest interface. */
    static @Nullable String of(Class<?> type, String field) {
        return sentence(comments(type, field));
    }

    private static Stream<Comment> comments(Class<?> type, String field) {
        ClassJavadoc javadoc = RuntimeJavadoc.getJavadoc(type);
        Stream<Comment> tags = javadoc.getRecordComponents().stream()
                .filter(tag -> tag.getName().equals(field))
                .map(ParamJavadoc::getComment);
        Stream<Comment> members = javadoc.getMethods().stream()
                .filter(method -> method.getParamTypes().isEmpty())
                .filter(member -> member.getName().equals(field))
                .map(BaseJavadoc::getComment);
        Stream<Comment> inherited = Arrays.stream(type.getInterfaces()).flatMap(parent -> comments(parent, field));
        return Stream.concat(Stream.concat(tags, members), inherited);
    }

    private static @Nullable String sentence(Stream<Comment> comments) {
        return comments.map(new CommentFormatter()::format)
                .map(text -> text.replaceAll("\\s+", " ")
                        .replaceAll("</?code>", "`")
                        .replace("<p>", "\n\n")
                        .strip())
                .filter(text -> !text.isEmpty())
                .map(text -> capitalised(text) + (text.endsWith(".") ? "" : "."))
                .findFirst()
                .orElse(null);
    }

    /** Leaves alone a first word that may be a field's name or a symbol. */
    private static String capitalised(String text) {
        return text.matches("(?s)(a|[a-z-]{2,})([ ,;:].*)?")
                ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
                : text;
    }
}
