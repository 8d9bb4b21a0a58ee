package dev.cordillera.model.bessel;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.market.OptionType;
import dev.cordillera.model.bessel.ForwardMeasure.Term;
import dev.cordillera.model.dynamics.VanillaFormula;

/**
 * Options from the noncentral chi-square laws of dimensions four and zero. {@code w M} is a gamma variable of shape J +
 * 2, where J is Poisson with mean w; dividing the payoff by M lowers that shape to J and drops J = 0. A gamma variable of
 * shape n exceeds y when a Poisson variable of mean y is below n.
 */
record MinimalMarketVanillas(ForwardMeasure measure) implements VanillaFormula {
    /** The sums have about 20 times its root as terms. */
    private static final double MOST_W = 1e9;

    @Override
    public double meanPayoff(OptionType type, double from, double to, double forward, double strike) {
        double total = 0;
        for (Term term : measure.terms(from, to, false)) {
            total += term.weight() * benchmarked(type, term.w(), forward * term.shrink(), strike);
        }
        return Math.max(total / measure.bond(), 0);
    }

    @Override
    public double meanRatio(double from, double to) {
        double total = 0;
        for (Term term : measure.terms(from, to, false)) {
            total += term.weight() * term.shrink();
        }
        return total / measure.bond();
    }

    /** The mean of the payoff over M. */
    private static double benchmarked(OptionType type, double w, double forward, double strike) {
        if (w > MOST_W) {
            throw new NoConvergence(
                    "/contract",
                    "the variance to expiry is below 2e-9, too little for the model's series; use a later expiry");
        }
        Poisson shape = Poisson.of(w);
        // Further out than this, the strike is as surely not reached.
        Poisson count = Poisson.of(Math.min(w * strike / forward, 2 * w + 1000));
        double[] chances = type == OptionType.CALL ? count.chancesBelow() : count.chancesFrom();
        double sum = 0;
        for (int i = 0; i < shape.masses().length; i++) {
            int j = shape.first() + i;
            double cash = j == 0 ? 0 : strike * chances[count.place(j)];
            sum += shape.masses()[i] * (forward * chances[count.place(j + 2)] - cash);
        }
        return type.sign() * sum;
    }

    /** The masses that are not negligible, by recurrence from the mode. */
    private record Poisson(int first, double[] masses) {
        static Poisson of(double mean) {
            int mode = (int) mean;
            int reach = (int) (10 * Math.sqrt(mean)) + 30;
            int first = Math.max(mode - reach, 0);
            double[] masses = new double[mode + reach + 1 - first];
            masses[mode - first] = 1;
            double total = 1;
            for (int j = mode + 1; j <= mode + reach; j++) {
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
            return new Poisson(first, masses);
        }

        /** Where a count stands in the two arrays of chances. */
        int place(int n) {
            return Math.min(Math.max(n - first, 0), masses.length);
        }

        double[] chancesBelow() {
            double[] chances = new double[masses.length + 1];
            for (int i = 0; i < masses.length; i++) {
                chances[i + 1] = chances[i] + masses[i];
            }
            return chances;
        }

        double[] chancesFrom() {
            double[] chances = new double[masses.length + 1];
            for (int i = masses.length - 1; i >= 0; i--) {
                chances[i] = chances[i + 1] + masses[i];
            }
            return chances;
        }
    }
}
