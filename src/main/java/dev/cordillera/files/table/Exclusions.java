package dev.cordillera.files.table;

import dev.cordillera.failure.InvalidInput;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What was left out of a file. Some of it is sound, as a zero bid or a holiday is. The rest is lost, and a file that
 * loses more than it keeps has been misread.
 */
public final class Exclusions {
    /** So few losses show nothing, however small the file is. */
    private static final int LOSSES_ALWAYS_ALLOWED = 2;

    /**
     * Why many entries may have been lost in one way.
     *
     * @param pointer the query option that settles it, or empty if the file must change
     */
    public record LikelyCause(String pointer, String advice) {
        public static final LikelyCause DATE_FORMAT = new LikelyCause(
                "/dateOrder", "the dates are written in another way; set dateOrder, or write them as yyyy-mm-dd");
        public static final LikelyCause NUMBER_FORMAT = new LikelyCause(
                "/decimalMark", "the numbers are written in another way; set decimalMark, or write digits alone");
        public static final LikelyCause MISALIGNED = new LikelyCause(
                "",
                "the rows do not line up with the header; name every column, and separate with ; if decimals have commas");
    }

    private record Losses(ExcludedLine first, int count) {}

    private final Set<ExcludedLine> lines = new LinkedHashSet<>();
    private final Map<LikelyCause, Losses> losses = new LinkedHashMap<>();

    public void addSound(int line, String reason) {
        lines.add(new ExcludedLine(line, reason));
    }

    public void addLost(int line, String reason, LikelyCause cause) {
        ExcludedLine excluded = new ExcludedLine(line, reason);
        lines.add(excluded);
        losses.merge(cause, new Losses(excluded, 1), (before, one) -> new Losses(before.first, before.count + 1));
    }

    public List<ExcludedLine> inFileOrder() {
        return lines.stream()
                .sorted(Comparator.comparingInt(ExcludedLine::line))
                .toList();
    }

    public List<ExcludedLine> inOrderFound() {
        return List.copyOf(lines);
    }

    public int lost() {
        return losses.values().stream().mapToInt(Losses::count).sum();
    }

    /** Refuses the file if it lost more entries than it kept. {@code entries} says what they are, as "options". */
    public void requireMostKept(int kept, String entries) {
        if (lost() > Math.max(kept, LOSSES_ALWAYS_ALLOWED)) {
            throw misreading("the file loses " + lost() + " of its " + (lost() + kept) + " " + entries)
                    .orElseThrow();
        }
    }

    /** A refusal that shows the commonest loss and its likely cause, if anything was lost. */
    public Optional<InvalidInput> misreading(String outcome) {
        return losses.entrySet().stream()
                .max(Comparator.comparingInt(entry -> entry.getValue().count))
                .map(commonest -> new InvalidInput(
                        commonest.getKey().pointer,
                        outcome + " (line " + commonest.getValue().first.line() + ": "
                                + commonest.getValue().first.reason() + "). Most likely " + commonest.getKey().advice));
    }
}
