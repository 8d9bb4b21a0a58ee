package dev.cordillera.market.quotes;

import dev.cordillera.market.QuoteShift;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.SortedArrays;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The weights of an asset's quotes in one row of a Greek: the shift of each for a unit of the bump.
 *
 * @param expiryYears the only expiry that moves, if not all do
 * @param moneyness the node of the grid whose tent weights the strikes, if one does
 * @param skew whether the weights are {@code 1 - strike / forward}
 */
public record QuoteBucket(
        @Nullable Double expiryYears, @Nullable Double moneyness, boolean skew) implements QuoteShift {
    public static final QuoteBucket ALL = new QuoteBucket(null, null, false);
    public static final QuoteBucket SKEW = new QuoteBucket(null, null, true);

    /** Strikes over the forward, closest where most options trade. */
    private static final double[] GRID = {0.5, 0.7, 0.8, 0.9, 0.95, 1, 1.05, 1.1, 1.2, 1.5};

    public static QuoteBucket expiry(double years) {
        return new QuoteBucket(years, null, false);
    }

    /** The tents of one expiry. The outer two are flat beyond their nodes, so the weights sum to 1 at every strike. */
    public static List<QuoteBucket> grid(double years) {
        return Arrays.stream(GRID)
                .mapToObj(node -> new QuoteBucket(years, node, false))
                .toList();
    }

    @Override
    public double at(double years, double strikeOverForward) {
        if (expiryYears != null && !YearFractions.same(years, expiryYears)) {
            return 0;
        }
        if (moneyness == null) {
            return skew ? QuoteShift.skew(1).at(years, strikeOverForward) : 1;
        }
        double[] tent = new double[GRID.length];
        tent[Arrays.binarySearch(GRID, moneyness)] = 1;
        return SortedArrays.interpolate(GRID, tent, strikeOverForward);
    }
}
