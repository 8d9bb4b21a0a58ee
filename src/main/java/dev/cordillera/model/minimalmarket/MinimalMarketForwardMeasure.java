package dev.cordillera.model.minimalmarket;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.market.YearFractions;
import dev.cordillera.model.bessel.BesselTimeChange;
import dev.cordillera.model.bessel.SquaredBesselQuadrature;
import dev.cordillera.model.bessel.SquaredBesselQuadrature.SquaredBesselNode;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * The minimal market model under the forward measure of a payment time. It writes any period as a weighted sum of
 * spot-starting periods that pay at their end, each of which has the single parameter w.
 *
 * <p>A forward start averages them over the state at the start. A later payment multiplies the payoff by the bond from
 * the period's end, which is 1 minus an exponential of M. That exponential only alters the Bessel time change: it gives
 * {@code exp(-wp)} times the same price at {@code w - wp}, wp being the w of the payment time.
 */
record MinimalMarketForwardMeasure(MinimalMarketRealWorldPricing model, double paymentYears) {
    /** A later payment is the difference of two terms, which loses digits by the ratio of the two bonds. */
    private static final double MAX_BOND_RATIO = 100;

    /** A later payment's second term is dropped once its factor {@code exp(-wp)} is below exp(-50). */
    private static final double NEGLIGIBLE_EXPONENT = 50;

    /**
     * One spot-starting period of the sum. The weights are not yet divided by the bond, and some are negative.
     *
     * @param priceScale multiplies M at its end
     */
    record SpotStartingTerm(double weight, double w, double priceScale) {}

    double bond() {
        return model.bondRatio(paymentYears);
    }

    boolean paysAfter(double years) {
        return YearFractions.before(years, paymentYears);
    }

    /**
     * Writes a period as a weighted sum of spot-starting periods.
     *
     * @param resolveVariation whether the quadrature must be fine enough for the law of quadratic variation
     */
    List<SpotStartingTerm> terms(double from, double to, boolean resolveVariation) {
        if (model.bondRatio(to) > MAX_BOND_RATIO * bond()) {
            throw new NoConvergence(
                    "/contract",
                    "the model's bond loses over 99% between the last observation and the payment, which leaves too"
                            + " few digits; pay earlier, or lower eta");
        }
        BesselTimeChange clock = model.timeChange();
        double elapsedShare = paysAfter(to)
                ? FastMath.exp(clock.logChangedTime(from, to) - clock.logChangedTime(from, paymentYears))
                : 1;
        List<SpotStartingTerm> terms = new ArrayList<>();
        if (!(from > 0)) {
            add(terms, 1, model.w(to), elapsedShare);
            return terms;
        }
        double start = model.w(from);
        double logRatio = clock.logWaitRatio(from, to);
        double spacing = resolveVariation
                ? SquaredBesselQuadrature.spacingForVariation(logRatio)
                : SquaredBesselQuadrature.WIDEST_SPACING;
        for (SquaredBesselNode node : SquaredBesselQuadrature.nodes(1, start, spacing)) {
            add(terms, node.weight() * start / node.value(), FastMath.exp(logRatio) * node.value(), elapsedShare);
        }
        return terms;
    }

    private static void add(List<SpotStartingTerm> terms, double weight, double w, double elapsedShare) {
        terms.add(new SpotStartingTerm(weight, w, 1));
        double remainingShare = 1 - elapsedShare;
        if (remainingShare > 0 && w * elapsedShare < NEGLIGIBLE_EXPONENT) {
            terms.add(new SpotStartingTerm(
                    -weight * FastMath.exp(-w * elapsedShare), w * remainingShare, remainingShare * remainingShare));
        }
    }
}
