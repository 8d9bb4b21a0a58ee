package dev.cordillera.files.chain;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.files.table.FileText;
import dev.cordillera.files.table.NumberParser;
import java.util.List;
import java.util.Objects;

/** Tells a column of percentages from a column of decimals. */
final class VolatilityUnitDetector {
    private VolatilityUnitDetector() {}

    /**
     * Whether volatilities without a percent sign are percentages: true if the header has a % or their median exceeds
     * 5.
     */
    static boolean isPercent(List<RawOption> rawOptions, NumberParser numbers, ChainDiagnostics diagnostics) {
        List<RawOption> withoutPercentSign = rawOptions.stream()
                .filter(rawOption -> rawOption.valueColumn() == ChainColumn.VOLATILITY)
                .filter(rawOption ->
                        numbers.parse(rawOption.cell(ChainColumn.VOLATILITY).text())
                                        .orElse(0)
                                > 0)
                .toList();
        if (withoutPercentSign.isEmpty()) {
            return false;
        }
        double median = PutCallParityFit.median(withoutPercentSign.stream()
                .mapToDouble(rawOption -> numbers.parse(
                                rawOption.cell(ChainColumn.VOLATILITY).text())
                        .orElseThrow()));
        RawOption first = withoutPercentSign.get(0);
        String heading = Objects.requireNonNull(first.layout().headings().get(ChainColumn.VOLATILITY))
                .text();
        if (heading.contains("%")) {
            Require.that(
                    median >= 1,
                    "",
                    "the column " + FileText.quoted(heading) + " is in percent, but "
                            + first.cell(ChainColumn.VOLATILITY)
                            + " looks like a decimal; take the % out of the header, or put one after each value");
            return true;
        }
        if (median > Limits.VOLATILITY) {
            diagnostics.warn("VOLATILITY_IN_PERCENT", "Most volatilities exceed 5, so all were read as percentages.");
        }
        return median > Limits.VOLATILITY;
    }
}
