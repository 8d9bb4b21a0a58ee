package dev.cordillera.model.minimalmarket;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.market.OptionType;
import dev.cordillera.model.dynamics.VanillaFormula;
import dev.cordillera.model.minimalmarket.MinimalMarketForwardMeasure.SpotStartingTerm;

/**
 * Options from the noncentral chi-square laws of dimensions four and zero. {@code w M} is a gamma variable of shape J +
 * 2, where J is Poisson with mean w; dividing the payoff by M lowers that shape to J and drops J = 0. A gamma variable of
 * shape n exceeds y when a Poisson variable of mean y is below n.
 */
record MinimalMarketVanillaFormula(MinimalMarketForwardMeasure measure) implements VanillaFormula {
    /** Limits the work: each sum has about {@code 20 sqrt(w)} terms. */
    private static final double MAX_W = 1e9;

    /** Poisson probabilities are kept within this many standard deviations of the mode, plus the margin. */
    private static final double WINDOW_DEVIATIONS = 10;

    /** Extra counts on each side, for small means. */
    private static final int WINDOW_MARGIN = 30;

    /** A scaled strike above 2w plus this is never reached, to rounding. */
    private static final double UNREACHABLE_MARGIN = 1000;

    @Override
    public double meanPayoff(OptionType type, double from, double to, double forward, double strike) {
        double total = 0;
        for (SpotStartingTerm term : measure.terms(from, to, false)) {
            total += term.weight() * benchmarked(type, term.w(), forward * term.priceScale(), strike);
        }
        return Math.max(total / measure.bond(), 0);
    }

    @Override
    public double meanRatio(double from, double to) {
        double total = 0;
        for (SpotStartingTerm term : measure.terms(from, to, false)) {
            total += term.weight() * term.priceScale();
        }
        return total / measure.bond();
    }

    /** The benchmarked price, {@code E[payoff / M]}. */
    private static double benchmarked(OptionType type, double w, double forward, double strike) {
        if (w > MAX_W) {
            throw new NoConvergence(
                    "/contract",
                    "the variance to expiry is below 2e-9, too little for the model's series; use a later expiry");
        }
        TruncatedPoisson shape = TruncatedPoisson.of(w);
        // Capping a remote strike changes no probability, and bounds the size of the table.
        TruncatedPoisson count =
                TruncatedPoisson.of(Math.min(w * Math.max(strike, 0) / forward, 2 * w + UNREACHABLE_MARGIN));
        double[] probabilities = type == OptionType.CALL ? count.lowerTails() : count.upperTails();
        double sum = 0;
        for (int i = 0; i < shape.masses().length; i++) {
            int j = shape.first() + i;
            double cash = j == 0 ? 0 : strike * probabilities[count.indexOf(j)];
            sum += shape.masses()[i] * (forward * probabilities[count.indexOf(j + 2)] - cash);
        }
        return type.sign() * sum;
    }

    /** The Poisson probabilities that are not negligible, by recurrence from the mode. */
    private record TruncatedPoisson(int first, double[] masses) {
        static TruncatedPoisson of(double mean) {
            int mode = (int) mean;
            int halfWidth = (int) (WINDOW_DEVIATIONS * Math.sqrt(mean)) + WINDOW_MARGIN;
            int first = Math.max(mode - halfWidth, 0);
            double[] masses = new double[mode + halfWidth + 1 - first];
            masses[mode - first] = 1;
            double total = 1;
            for (int j = mode + 1; j <= mode + halfWidth; j++) {
                masses[j - first] = masses[j - first - 1] * mean / j;
                total += masses[j - first];
            }
            for (int j = mode - 1; j >= first; j--) {
                masses[j - first] = masses[j - first + 1] * (j + 1) / mean;
                total += masses[j - first];
            }
            for (int i = 0; i < masses.length; i++) {
                masses[i] /= total;
            }
            return new TruncatedPoisson(first, masses);
        }

        /**
         * The index of a count n in {@link #lowerTails}, {@code P(N < n)}, and in {@link #upperTails},
         * {@code P(N >= n)}.
         */
        int indexOf(int n) {
            return Math.min(Math.max(n - first, 0), masses.length);
        }

        double[] lowerTails() {
            double[] probabilities = new double[masses.length + 1];
            for (int i = 0; i < masses.length; i++) {
                probabilities[i + 1] = probabilities[i] + masses[i];
            }
            return probabilities;
        }

        double[] upperTails() {
            double[] probabilities = new double[masses.length + 1];
            for (int i = masses.length - 1; i >= 0; i--) {
                probabilities[i] = probabilities[i + 1] + masses[i];
            }
            return probabilities;
        }
    }
}
