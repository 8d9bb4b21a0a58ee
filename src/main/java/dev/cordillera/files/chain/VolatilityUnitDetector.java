package dev.cordillera.files.chain;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.files.table.FileText;
import java.util.List;

/** Tells a column of percentages from a column of decimals. */
final class VolatilityUnitDetector {
    private VolatilityUnitDetector() {}

    /**
     * Whether volatilities without a percent sign are percentages: true if the header has a % or their median exceeds
     * 5.
     */
    static boolean isPercent(List<OptionTerms> volatilities, ChainDiagnostics diagnostics) {
        List<OptionTerms> withoutPercentSign = volatilities.stream()
                .filter(option -> option.value() > 0
                        && !option.row().cell(option.row().valueColumn()).text().endsWith("%"))
                .toList();
        if (withoutPercentSign.isEmpty()) {
            return false;
        }
        double median = PutCallParityFit.median(withoutPercentSign.stream().mapToDouble(OptionTerms::value));
        RawOption first = withoutPercentSign.get(0).row();
        String heading = first.layout().heading(first.valueColumn());
        if (heading.contains("%")) {
            Require.that(
                    median >= 1,
                    "",
                    "the column " + FileText.quoted(heading) + " is in percent, but "
                            + first.cell(first.valueColumn())
                            + " looks like a decimal; take the % out of the header, or put one after each value");
            return true;
        }
        if (median > Limits.VOLATILITY) {
            diagnostics.warn("VOLATILITY_IN_PERCENT", "Most volatilities exceed 5, so all were read as percentages.");
        }
        return median > Limits.VOLATILITY;
    }
}
