package dev.cordillera.contract.variance;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.market.OptionType;
import dev.cordillera.paths.ReportedMean;
import dev.cordillera.paths.Timeline;
import dev.cordillera.payoff.AssetPrices;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.payoff.SinglePaymentPayoff;
import java.util.Map;
import java.util.Optional;

/**
 * A swap or an option on X, which is realised variance or its square root. A swap pays {@code min(X, capMultiple strike)
 * - strike}; on a conditional corridor the strike is first scaled by the share of periods in range.
 *
 * @param strike in the unit of X
 * @param capMultiple in the unit of X, so the square of the contract's for variance; infinite when there is no cap
 */
public record VariancePayoff(
        RealizedVariance realized, VarianceMeasure measure, PayoffForm form, double strike, double capMultiple)
        implements PathPayoff, SinglePaymentPayoff {
    /** What X is. */
    public enum VarianceMeasure {
        VARIANCE,
        VOLATILITY;

        public Expression of(Expression variance) {
            return this == VARIANCE ? variance : variance.sqrt();
        }

        public double of(double variance) {
            return of(Expression.constant(variance)).value();
        }

        public double toVariance(double value) {
            return this == VARIANCE ? value : value * value;
        }
    }

    /** How the payment depends on X. */
    public enum PayoffForm {
        SWAP,
        CALL,
        PUT;

        public static PayoffForm of(OptionType type) {
            return type == OptionType.CALL ? CALL : PUT;
        }
    }

    /**
     * An unconditional payoff as {@code constant + linear X + puts max(putStrike - X, 0)}. Where the accrued variance has
     * already passed the put's strike, or there is none, {@code puts} is 0.
     */
    public record PutDecomposition(double constant, double linear, double puts, double putStrike) {}

    public boolean capped() {
        return Double.isFinite(capMultiple);
    }

    public VariancePayoff withStrike(double other) {
        return new VariancePayoff(realized, measure, form, other, capMultiple);
    }

    /** The payoff X itself. */
    public VariancePayoff underlying() {
        return new VariancePayoff(realized, measure, PayoffForm.SWAP, 0, Double.POSITIVE_INFINITY);
    }

    public PutDecomposition parts() {
        double kink = form != PayoffForm.SWAP ? strike : capped() ? capMultiple * strike : 0;
        double alive = kink > measure.of(realized.accrued()) ? 1 : 0;
        return switch (form) {
            case CALL -> new PutDecomposition(-strike, 1, alive, kink);
            case PUT -> new PutDecomposition(0, 0, alive, kink);
            case SWAP ->
                capped()
                        ? new PutDecomposition(kink - strike, 0, -alive, kink)
                        : new PutDecomposition(-strike, 1, 0, 0);
        };
    }

    @Override
    public Expression amount() {
        return pay(realized.value(), realized.share());
    }

    /** The payment for a realised variance, and the share of a conditional strike that applies. */
    public double pay(double variance, double share) {
        return pay(Expression.constant(variance), Expression.constant(share)).value();
    }

    private Expression pay(Expression variance, Expression share) {
        Expression x = measure.of(variance);
        Expression level = share.times(strike);
        return switch (form) {
            case CALL -> x.minus(level).atLeast(0);
            case PUT -> level.minus(x).atLeast(0);
            case SWAP -> (capped() ? x.min(level.times(capMultiple)) : x).minus(level);
        };
    }

    /** X less the level at which the payment has its kink. */
    public Expression moneyness() {
        return measure.of(realized.value()).minus(realized.share().times(capped() ? capMultiple * strike : strike));
    }

    @Override
    public Map<ReportedMean, Expression> reported() {
        return Map.of(
                ReportedMean.FAIR_VARIANCE,
                realized.value(),
                ReportedMean.FAIR_VOLATILITY,
                realized.value().sqrt());
    }

    @Override
    public Timeline timeline() {
        OpenPeriods periods = realized.periods();
        if (realized.continuous() && realized.followsPrice() && !realized.fixed()) {
            return Timeline.of(
                    new AssetPrices(realized.asset(), 0).cutAtExTimes(periods.start(), periods.end()),
                    Timeline.PathFeature.WEIGHTED_VARIATION);
        }
        Timeline.PathFeature discrete = realized.weighted() || realized.conditional()
                ? Timeline.PathFeature.LEVELS
                : Timeline.PathFeature.SQUARES;
        return Timeline.of(periods.years(), realized.continuous() ? Timeline.PathFeature.VARIATION : discrete);
    }

    @Override
    public boolean approximatesDividends() {
        return realized.periods().approximate();
    }

    /** Whether no variance, however high, makes it pay without limit. */
    public boolean bounded() {
        return form == PayoffForm.PUT || capped();
    }

    @Override
    public Optional<String> needsSimulation() {
        return Optional.ofNullable(realized.simulatedTerm()).map(term -> term + " is priced only by simulation");
    }
}
