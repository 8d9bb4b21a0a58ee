package dev.cordillera.contract.variance;

import dev.cordillera.contract.payoff.Expectations;
import dev.cordillera.contract.payoff.PathPayoff;
import dev.cordillera.market.OptionType;
import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.Timeline;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A swap or an option on X, which is realised variance or its square root. A swap pays {@code min(X, capMultiple strike)
 * - strike}; on a conditional corridor the strike is first scaled by the share of periods in range.
 *
 * @param strike in the unit of X
 * @param capMultiple in the unit of X, so the square of the contract's for variance; infinite when there is no cap
 */
public record VariancePayoff(
        RealizedVariance realized, VarianceMeasure measure, PayoffForm form, double strike, double capMultiple)
        implements PathPayoff {
    /** What X is. */
    public enum VarianceMeasure {
        VARIANCE,
        VOLATILITY;

        public double of(double variance) {
            return this == VARIANCE ? variance : Math.sqrt(variance);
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

    /** The payment for a realised variance, and the share of a conditional strike that applies. */
    public double pay(double variance, double share) {
        double x = measure.of(variance);
        double level = strike * share;
        return switch (form) {
            case CALL -> Math.max(x - level, 0);
            case PUT -> Math.max(level - x, 0);
            case SWAP -> (capped() ? Math.min(x, capMultiple * level) : x) - level;
        };
    }

    @Override
    public OptionalDouble knownAmount() {
        boolean conditional = realized.weight().conditional();
        if (realized.settled()) {
            return OptionalDouble.of(pay(realized.accrued(), conditional ? realized.shareFixed() : 1));
        }
        PutDecomposition parts = parts();
        return !conditional && parts.linear() == 0 && parts.puts() == 0
                ? OptionalDouble.of(parts.constant())
                : OptionalDouble.empty();
    }

    @Override
    public Timeline timeline() {
        Timeline.PathFeature continuous =
                realized.weighted() ? Timeline.PathFeature.WEIGHTED_VARIATION : Timeline.PathFeature.VARIATION;
        Timeline.PathFeature discrete =
                realized.weighted() ? Timeline.PathFeature.LEVELS : Timeline.PathFeature.SQUARES;
        return Timeline.of(realized.periods().years(), realized.continuous() ? continuous : discrete);
    }

    /** Whether no variance, however high, makes it pay without limit. */
    public boolean bounded() {
        return form == PayoffForm.PUT || capped();
    }

    @Override
    public PreparedPayoff prepare(double[] observedYears, Expectations expectations) {
        return VarianceTails.scoring(this, observedYears, expectations);
    }

    @Override
    public Optional<String> obstacle(TailDiagnostics tails) {
        return VarianceTails.obstacle(this, tails);
    }

    @Override
    public boolean restsOnRarePaths(TailDiagnostics tails) {
        return VarianceTails.restsOnRarePaths(this, tails);
    }

    @Override
    public boolean discontinuous() {
        return realized.weight() instanceof ReturnWeight.InRange;
    }
}
