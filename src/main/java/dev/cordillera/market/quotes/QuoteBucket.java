package dev.cordillera.market.quotes;

import dev.cordillera.market.QuoteShift;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.SortedArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The weights of an asset's quotes in one row of a Greek: the shift of each for a unit of the bump.
 *
 * @param expiryYears the only expiry that moves, if not all do
 * @param moneyness the node of the grid whose tent weights the strikes, if one does
 */
public record QuoteBucket(
        QuoteBucketing bucketing,
        @Nullable Double expiryYears,
        @Nullable Double moneyness) implements QuoteShift {
    public static final QuoteBucket ALL = new QuoteBucket(QuoteBucketing.PARALLEL, null, null);
    public static final QuoteBucket SKEW = new QuoteBucket(QuoteBucketing.SKEW, null, null);

    /** The order of the rows of one Greek. */
    public static final Comparator<QuoteBucket> BY_EXPIRY_AND_MONEYNESS = Comparator.comparing(
                    QuoteBucket::expiryYears, Comparator.nullsFirst(Double::compare))
            .thenComparing(QuoteBucket::moneyness, Comparator.nullsFirst(Double::compare));

    /** Strikes over the forward, closest where most options trade. */
    private static final double[] GRID = {0.5, 0.7, 0.8, 0.9, 0.95, 1, 1.05, 1.1, 1.2, 1.5};

    public static QuoteBucket expiry(double years) {
        return new QuoteBucket(QuoteBucketing.BY_EXPIRY, years, null);
    }

    /** The tents of one expiry. The outer two are flat beyond their nodes, so the weights sum to 1 at every strike. */
    public static List<QuoteBucket> grid(double years) {
        return Arrays.stream(GRID)
                .mapToObj(node -> new QuoteBucket(QuoteBucketing.GRID, years, node))
                .toList();
    }

    @Override
    public double at(double years, double strikeOverForward) {
        if (!movesExpiry(years)) {
            return 0;
        }
        if (moneyness == null) {
            return bucketing == QuoteBucketing.SKEW ? QuoteShift.skew(1).at(years, strikeOverForward) : 1;
        }
        double[] tent = new double[GRID.length];
        tent[Arrays.binarySearch(GRID, moneyness)] = 1;
        return SortedArrays.interpolate(GRID, tent, strikeOverForward);
    }

    public boolean movesExpiry(double years) {
        return expiryYears == null || YearFractions.same(years, expiryYears);
    }

    /** Whether any of an expiry's quotes has a weight. */
    public boolean moves(Underlying asset, QuoteSlice slice) {
        return movesExpiry(slice.years())
                && Arrays.stream(slice.shifts(asset, this)).anyMatch(weight -> weight != 0);
    }
}
