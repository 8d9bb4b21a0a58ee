package dev.cordillera.files.chain;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Warning;
import dev.cordillera.files.table.ExcludedLine;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects the excluded lines and the warnings while a chain file is read. */
final class ChainDiagnostics {
    private final Set<ExcludedLine> excluded = new LinkedHashSet<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();

    void exclude(int line, String reason) {
        excluded.add(new ExcludedLine(line, reason));
    }

    void exclude(List<ListedOption> listedOptions, String reason) {
        listedOptions.forEach(listedOption -> exclude(listedOption.line(), reason));
    }

    void warn(String code, String message) {
        warnings.add(new Warning(code, message));
    }

    List<ExcludedLine> excluded() {
        return excluded.stream()
                .sorted(Comparator.comparingInt(ExcludedLine::line))
                .toList();
    }

    List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * The error for a missing query parameter that this file needs. An excluded line may be the real cause, so one is
     * shown.
     */
    InvalidInput missingParameter(String pointer, String why) {
        String example = excluded.stream()
                .findFirst()
                .map(first -> " (exclusions: " + excluded.size() + ", such as line " + first.line() + ": "
                        + first.reason() + ")")
                .orElse("");
        return new InvalidInput(pointer, "is required: " + why + example);
    }

    /** The error for a file with no usable quote. It shows the first and the last exclusion. */
    InvalidInput noUsableQuote() {
        List<ExcludedLine> all = List.copyOf(excluded);
        if (all.isEmpty()) {
            return new InvalidInput("", "the file has no out-of-the-money option below its header; add some");
        }
        return new InvalidInput(
                "",
                Stream.of(all.get(0), all.get(all.size() - 1))
                        .distinct()
                        .map(example -> "line " + example.line() + ": " + example.reason())
                        .collect(Collectors.joining("; ", "the file has no usable quote; ", "")));
    }
}
