package dev.cordillera.market.chain;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.util.List;
import java.util.Objects;

/** Tells a column of percentages from a column of decimals. */
final class VolatilityUnit {
    private VolatilityUnit() {}

    /**
     * Whether volatilities without a percent sign are percentages: true if the header has a % or their median exceeds
     * 5.
     */
    static boolean isPercent(List<Entry> entries, NumberSpelling numbers, Findings findings) {
        List<Entry> withoutPercentSign = entries.stream()
                .filter(entry -> entry.valueColumn() == Column.VOLATILITY)
                .filter(entry ->
                        numbers.read(entry.cell(Column.VOLATILITY).text()).orElse(0) > 0)
                .toList();
        if (withoutPercentSign.isEmpty()) {
            return false;
        }
        double median = Parity.median(withoutPercentSign.stream()
                .mapToDouble(entry ->
                        numbers.read(entry.cell(Column.VOLATILITY).text()).orElseThrow()));
        Entry first = withoutPercentSign.get(0);
        String heading = Objects.requireNonNull(first.layout().headings().get(Column.VOLATILITY))
                .text();
        if (heading.contains("%")) {
            Require.that(
                    median >= 1,
                    "",
                    "the column " + FileText.shown(heading) + " is in percent, but " + first.cell(Column.VOLATILITY)
                            + " looks like a decimal; take the % out of the header, or put one after each value");
            return true;
        }
        if (median > Limits.VOLATILITY) {
            findings.warn("VOLATILITY_IN_PERCENT", "Most volatilities exceed 5, so all were read as percentages.");
        }
        return median > Limits.VOLATILITY;
    }
}
