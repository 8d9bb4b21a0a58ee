package dev.cordillera.calibration.mixing;

import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.quotes.ResolvedQuote;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * The strikes at which one expiry is priced, as fractions of its forward. A few quotes are priced at their own strikes.
 * Many are interpolated from a coarser grid, by six-point Lagrange interpolation of the log price, which is close to a
 * parabola.
 */
final class StrikeInterpolationGrid {
    private static final int STENCIL = 6;
    private static final int MAX_NODES = 48;
    /** In the coordinate {@code asinh(z / 2)}, where z counts standard deviations from the forward. */
    private static final double SPACING = 0.16;

    /** Keeps the logarithm of a price finite. */
    private static final double MIN_PRICE = 1e-200;

    private final QuoteSlice slice;
    private final double[] strikes;
    private final int[] firstNodes;
    private final double[][] weights;

    StrikeInterpolationGrid(QuoteSlice slice) {
        this.slice = slice;
        double unit = 2 * slice.interpolatedVolatility(slice.forward()) * Math.sqrt(slice.years());
        double[] quoted = Arrays.stream(slice.strikes())
                .map(strike -> strike / slice.forward())
                .toArray();
        double[] coordinates = Arrays.stream(quoted)
                .map(strike -> FastMath.asinh(FastMath.log(strike) / unit))
                .toArray();
        double range = coordinates[coordinates.length - 1] - coordinates[0];
        int count = (int) Math.min(Math.max(Math.ceil(range / SPACING) + 1, STENCIL), MAX_NODES);
        boolean direct = quoted.length <= count;
        double spacing = range / (count - 1);
        strikes = direct ? quoted : new double[count];
        if (!direct) {
            Arrays.setAll(strikes, node -> FastMath.exp(unit * FastMath.sinh(coordinates[0] + node * spacing)));
        }
        firstNodes = new int[quoted.length];
        weights = new double[quoted.length][];
        for (int i = 0; i < quoted.length; i++) {
            double position = (coordinates[i] - coordinates[0]) / spacing;
            firstNodes[i] = direct ? i : Math.min(Math.max((int) position + 1 - STENCIL / 2, 0), count - STENCIL);
            weights[i] = direct ? new double[] {1} : lagrange(position - firstNodes[i]);
        }
    }

    private static double[] lagrange(double position) {
        double[] weights = new double[STENCIL];
        for (int j = 0; j < STENCIL; j++) {
            weights[j] = 1;
            for (int k = 0; k < STENCIL; k++) {
                weights[j] *= k == j ? 1 : (position - k) / (j - k);
            }
        }
        return weights;
    }

    double[] strikes() {
        return strikes;
    }

    /** 1 where the node's option is a call and -1 where it is a put; it is never in the money. */
    double sign(int node) {
        return strikes[node] < 1 ? -1 : 1;
    }

    /** The quotes' undiscounted prices, from those of the nodes' options on a forward of 1. */
    double[] prices(double[] atNodes) {
        double[] prices = new double[slice.size()];
        for (int i = 0; i < prices.length; i++) {
            double log = 0;
            for (int j = 0; j < weights[i].length; j++) {
                log += weights[i][j] * FastMath.log(priceAsQuotedType(i, firstNodes[i] + j, atNodes));
            }
            prices[i] = slice.forward() * FastMath.exp(log);
        }
        return prices;
    }

    /** The changes in the quotes' prices that small changes at the nodes cause. */
    double[] changes(double[] atNodes, double[] prices, double[] nodeChanges) {
        double[] changes = new double[prices.length];
        for (int i = 0; i < prices.length; i++) {
            for (int j = 0; j < weights[i].length; j++) {
                int node = firstNodes[i] + j;
                changes[i] += prices[i] * weights[i][j] * nodeChanges[node] / priceAsQuotedType(i, node, atNodes);
            }
        }
        return changes;
    }

    /** A node's price as the same type of option as a quote, by parity. */
    private double priceAsQuotedType(int quote, int node, double[] atNodes) {
        ResolvedQuote resolved = slice.quotes().get(quote);
        return Math.max(atNodes[node], MIN_PRICE) + Math.max(resolved.side().sign() * (1 - strikes[node]), 0);
    }
}
