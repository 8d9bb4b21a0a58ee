package dev.cordillera.model.bessel;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.market.Times;
import dev.cordillera.model.bessel.StartLaw.Node;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * The minimal market model seen from a payment time. It reduces any period to periods that start now and pay at their
 * end, each of which has one parameter, w.
 *
 * <p>A forward start mixes them over the state at the start. A later payment multiplies the payoff by the bond from
 * the period's end, which is 1 less an exponential of M. That exponential only changes the Bessel clock: it leaves
 * {@code exp(-wp)} times the same price at {@code w - wp}, wp being the w of the payment time.
 */
record ForwardMeasure(MinimalMarketMeasure model, double paymentYears) {
    /** The two terms of a later payment cancel by the ratio of the two bonds. */
    private static final double MOST_CANCELLATION = 100;

    /**
     * One reduced period. The weights are not yet divided by the bond, and some are negative.
     *
     * @param shrink multiplies M at its end
     */
    record Term(double weight, double w, double shrink) {}

    double bond() {
        return model.bondRatio(paymentYears);
    }

    boolean paysAfter(double years) {
        return Times.before(years, paymentYears);
    }

    /**
     * Reduces a period.
     *
     * @param fine whether the terms must resolve the law of quadratic variation
     */
    List<Term> terms(double from, double to, boolean fine) {
        if (model.bondRatio(to) > MOST_CANCELLATION * bond()) {
            throw new NoConvergence(
                    "/contract",
                    "the model's bond loses over 99% between the last observation and the payment, which leaves too"
                            + " few digits; pay earlier, or lower eta");
        }
        BesselClock clock = model.clock();
        double elapsedShare =
                paysAfter(to) ? FastMath.exp(clock.logSpan(from, to) - clock.logSpan(from, paymentYears)) : 1;
        List<Term> terms = new ArrayList<>();
        if (!(from > 0)) {
            add(terms, 1, model.w(to), elapsedShare);
            return terms;
        }
        double start = model.w(from);
        double logRatio = clock.logWaitRatio(from, to);
        double spacing = fine ? StartLaw.spacingForVariation(logRatio) : StartLaw.WIDEST_SPACING;
        for (Node node : StartLaw.nodes(1, start, spacing)) {
            add(terms, node.weight() * start / node.value(), FastMath.exp(logRatio) * node.value(), elapsedShare);
        }
        return terms;
    }

    private static void add(List<Term> terms, double weight, double w, double elapsedShare) {
        terms.add(new Term(weight, w, 1));
        double rest = 1 - elapsedShare;
        if (rest > 0 && w * elapsedShare < 50) {
            terms.add(new Term(-weight * FastMath.exp(-w * elapsedShare), w * rest, rest * rest));
        }
    }
}
