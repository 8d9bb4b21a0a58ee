package dev.cordillera.model.dynamics;

import dev.cordillera.market.OptionType;
import dev.cordillera.math.OptionMeans;
import java.util.function.IntFunction;

/**
 * The mean of a forward variance, or of its root, and the mean payoffs of options on it, with their errors.
 *
 * @param coarse the same by a coarser rule; the gap is an error that moves smoothly with the inputs
 * @param roughError the error of any one mean that the gap does not show, such as rounding
 */
public record ForwardVarianceOptions(OptionMeans fine, OptionMeans coarse, double roughError) {
    /** Refinement stops at a gap of this fraction of the mean. The finer result is then some digits better still. */
    private static final double TOLERANCE = 1e-8;

    /** It also stops at a gap of this many times the rules' own error, which a finer rule would not lower. */
    private static final double LEAST_GAP_ERRORS = 100;

    /**
     * Tries finer rules until two in a row agree, or there are no more.
     *
     * @param byLevel the means by the rule of each level, counted from 0
     * @param relativeError of each rule's own arithmetic, as a fraction of the mean
     */
    public static ForwardVarianceOptions refined(IntFunction<OptionMeans> byLevel, int levels, double relativeError) {
        double tolerance = Math.max(TOLERANCE, LEAST_GAP_ERRORS * relativeError);
        OptionMeans coarse = byLevel.apply(0);
        OptionMeans fine = byLevel.apply(1);
        double unconverged = 0;
        for (int level = 2; fine.largestGap(coarse) > tolerance * fine.mean(); level++) {
            if (level == levels) {
                // Convergence is slow, so one option's gap may be small by chance.
                unconverged = fine.largestGap(coarse);
                break;
            }
            coarse = fine;
            fine = byLevel.apply(level);
        }
        return new ForwardVarianceOptions(fine, coarse, relativeError * fine.mean() + unconverged);
    }

    /** For a variable whose value is known. */
    public static ForwardVarianceOptions known(double value, double[] strikes, double relativeError) {
        OptionMeans means = OptionMeans.ofConstant(value, strikes);
        return new ForwardVarianceOptions(means, means, relativeError * value);
    }

    public ForwardVarianceOptions withAddedError(double error) {
        return new ForwardVarianceOptions(fine, coarse, roughError + error);
    }

    public double mean() {
        return fine.mean();
    }

    /** The mean payoff at one of the strikes, by its index. */
    public double option(OptionType type, int strike) {
        return option(fine, type, strike);
    }

    /** The signed gap between the two rules' values of that. */
    public double optionGap(OptionType type, int strike) {
        return option(fine, type, strike) - option(coarse, type, strike);
    }

    public double meanGap() {
        return fine.mean() - coarse.mean();
    }

    private static double option(OptionMeans means, OptionType type, int strike) {
        return (type == OptionType.CALL ? means.calls() : means.puts())[strike];
    }
}
