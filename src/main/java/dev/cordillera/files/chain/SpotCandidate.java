package dev.cordillera.files.chain;

import dev.cordillera.files.table.FileText;
import dev.cordillera.files.table.NumberParser;
import dev.cordillera.files.table.TableRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A column of no known name that holds one number for all the options of a day, as the spot does. */
record SpotCandidate(String heading, double level) {
    /** A column with a vague name is the spot only if it holds one value in at least this many rows. */
    static final int MIN_CONSTANT_ROWS = 4;

    /** Every option keeps its field of each such column, so their number bounds the memory. */
    private static final int MAX_COLUMNS = 4;

    private static final Pattern HINT =
            Pattern.compile("spot|underl|undl|stock|index|(?:current|market|cash)price|close$|last$");

    /** Other constants that may lie close to the spot. */
    private static final Pattern NOT_SPOT = Pattern.compile("size|mult|lot|unit|shares|qty|vol|strike|atm|fut|fwd"
            + "|forward|prev|prior|adj|open|high|low|change|chg|days|date|time|id$|ask|code|div|yield");

    /** The columns worth keeping, to judge by the first rows. */
    static List<ColumnHeading> columns(TableRow header, List<TableRow> below) {
        return IntStream.range(0, header.width())
                .filter(i -> !header.field(i).isEmpty()
                        && ColumnHeading.of(i, header.field(i)).isEmpty()
                        && !NOT_SPOT.matcher(FileText.letters(header.field(i))).find()
                        && repeatsALevel(below.stream().map(row -> row.field(i)).toList()))
                .mapToObj(i -> new ColumnHeading(
                        i, header.field(i), ChainColumn.POSSIBLE_SPOT, hints(header.field(i)) ? 0 : 1, null))
                .sorted(Comparator.comparingInt(ColumnHeading::rank))
                .limit(MAX_COLUMNS)
                .toList();
    }

    static List<SpotCandidate> of(List<RawOption> rows, NumberParser numbers) {
        List<SpotCandidate> candidates = new ArrayList<>();
        List<ColumnHeading> columns = rows.size() < MIN_CONSTANT_ROWS
                ? List.of()
                : rows.get(0).layout().unknown();
        for (int i = 0; i < columns.size(); i++) {
            int position = i;
            String text = rows.get(0).unknownField(position);
            if (rows.stream().allMatch(row -> row.unknownField(position).equals(text))) {
                numbers.parseEitherMark(text).stream()
                        .filter(ListedOption::isValidLevel)
                        .forEach(level -> candidates.add(
                                new SpotCandidate(columns.get(position).text(), level)));
            }
        }
        return candidates;
    }

    /** Whether its name suggests the spot, as "SPX Close" does and "SPX" does not. */
    boolean isHinted() {
        return hints(heading);
    }

    private static boolean hints(String heading) {
        return HINT.matcher(FileText.letters(heading)).find();
    }

    private static boolean repeatsALevel(List<String> fields) {
        List<String> levels = fields.stream()
                .filter(text -> NumberParser.POINT.parseEitherMark(text).orElse(0) > 0)
                .toList();
        return levels.stream().distinct().count() * 2 <= levels.size() && !levels.isEmpty();
    }
}
