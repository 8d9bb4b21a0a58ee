package dev.cordillera.files.chain;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Warning;
import dev.cordillera.files.table.ExcludedLine;
import dev.cordillera.files.table.Exclusions;
import dev.cordillera.files.table.Exclusions.LikelyCause;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the excluded lines and the warnings while a chain file is read. */
final class ChainDiagnostics {
    static final LikelyCause EXPIRED = new LikelyCause(
            "/valuationDate", "the quotes are from an earlier day; set valuationDate to it, or check dateOrder");
    static final LikelyCause UNKNOWN_TYPE =
            new LikelyCause("", "the type column holds something else; give a column named type, holding call or put");
    static final LikelyCause CONTRADICTED =
            new LikelyCause("", "a column is misnamed, or in another unit than the symbols; rename or remove it");
    static final LikelyCause CROSSED = new LikelyCause("", "the columns bid and ask are swapped; rename them");
    static final LikelyCause NOT_VOLATILITIES = new LikelyCause(
            "/values", "the values are prices, or mix decimals and percentages; check values, and write all one way");
    private static final LikelyCause NOT_PRICES = new LikelyCause(
            "/values",
            "the values are not premiums in the unit of the strikes; set values to VOLATILITIES if they are those, or"
                    + " check spot, the units, and which are calls");

    private final Exclusions exclusions = new Exclusions();
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private int optionsKept;

    /** Notes one more option in the file. Each is then excluded at most once. */
    void countOption() {
        optionsKept++;
    }

    /** Excludes an option whose price cannot be right. */
    void exclude(int line, String reason) {
        exclude(line, reason, NOT_PRICES);
    }

    void exclude(List<ListedOption> listedOptions, String reason) {
        listedOptions.forEach(listedOption -> exclude(listedOption.line(), reason));
    }

    /** Excludes an option. Without a likely cause, it was read correctly and is not wanted. */
    void exclude(int line, String reason, @Nullable LikelyCause cause) {
        optionsKept--;
        if (cause == null) {
            exclusions.addSound(line, reason);
        } else {
            exclusions.addLost(line, reason, cause);
        }
    }

    /** Excludes an option that was read correctly, and so does not count as lost. */
    void skip(int line, String reason) {
        exclude(line, reason, null);
    }

    void skip(List<ListedOption> listedOptions, String reason) {
        listedOptions.forEach(listedOption -> skip(listedOption.line(), reason));
    }

    void warn(String code, String message) {
        warnings.add(new Warning(code, message));
    }

    /** Refuses a file that has lost most of its options so far. */
    void requireMostKept() {
        exclusions.requireMostKept(optionsKept, "options");
    }

    List<ExcludedLine> excluded() {
        return exclusions.inFileOrder();
    }

    List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * The error for a missing query parameter that this file needs. An excluded line may be the real cause, so one is
     * shown.
     */
    InvalidInput missingParameter(String pointer, String why) {
        List<ExcludedLine> all = exclusions.inOrderFound();
        String example = all.stream()
                .findFirst()
                .map(first ->
                        " (exclusions: " + all.size() + ", such as line " + first.line() + ": " + first.reason() + ")")
                .orElse("");
        return new InvalidInput(pointer, "is required: " + why + example);
    }

    /** The error for a file with no usable quote. It shows the commonest loss, or the first and the last exclusion. */
    InvalidInput noUsableQuote() {
        List<ExcludedLine> all = exclusions.inOrderFound();
        if (all.isEmpty()) {
            return new InvalidInput("", "the file has no out-of-the-money option below its header; add some");
        }
        return exclusions
                .misreading("the file has no usable quote")
                .orElseGet(() -> new InvalidInput(
                        "",
                        Stream.of(all.get(0), all.get(all.size() - 1))
                                .distinct()
                                .map(example -> "line " + example.line() + ": " + example.reason())
                                .collect(Collectors.joining("; ", "the file has no usable quote; ", ""))));
    }
}
