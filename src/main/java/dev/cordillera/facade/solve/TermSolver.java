package dev.cordillera.facade.solve;

import dev.cordillera.failure.Failure;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.Require;
import dev.cordillera.pricing.Estimate;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Finds the value of a term at which a price meets a target. It steps outward from the guess until the target lies between
 * two prices, and then uses Brent's method. Every trial is a whole price on the same seed, so a simulated price is as
 * smooth in the term as its payoff is, and sending the solution back gives the same bits.
 */
public final class TermSolver {
    private static final String TARGET = "/solve/presentValue";

    /** The first step, as a fraction of the guess; and the guess that is assumed for that if it is 0. */
    private static final double FIRST_STEP = 0.1;

    /** The search ends within this fraction of the price's error. */
    private static final double ERROR_SHARE = 1e-3;

    /** Relative to a price or to the term, a difference below this is rounding. */
    private static final double ROUNDING = 1e-14;

    /** A price that still misses by this many errors has jumped over the target. */
    private static final double MOST_MISS = 4;

    /** Halvings that find the end of a term's valid range, which need no price. */
    private static final int RANGE_HALVINGS = 200;

    /** Steps of half the distance to the end of the range, where a price often turns back, before the end itself is tried. */
    private static final int APPROACHES = 4;

    /** Prices spent on looking for a peak between the trials, before the target is said to be out of reach. */
    private static final int PEAK_TRIALS = 12;

    /** Halvings towards a value that cannot be priced. */
    private static final int REFUSAL_HALVINGS = 5;

    /** The move that measures the solution's error grows by this factor until the price shows it. */
    private static final double PROBE_GROWTH = 8;

    /** A price that a move of this many times the term does not change is taken not to depend on it. */
    private static final double MOST_PROBE = 100;

    /** The first such move, as a fraction of the first step. */
    private static final double LEAST_PROBE = 1e-6;

    private final Solve solve;
    private final DoublePredicate valid;
    private final DoubleFunction<Estimate> price;
    private final NavigableMap<Double, Estimate> trials = new TreeMap<>();
    private final double guess;
    private final double firstStep;
    private int prices;

    /**
     * Prepares a search.
     *
     * @param valid whether the contract accepts a value of the term
     * @param price the position's value there; it may refuse
     */
    public TermSolver(Solve solve, double guess, DoublePredicate valid, DoubleFunction<Estimate> price) {
        this.solve = solve;
        this.guess = guess;
        this.firstStep = FIRST_STEP * (guess == 0 ? FIRST_STEP : Math.abs(guess));
        this.valid = valid;
        this.price = price;
    }

    public Solution solve() {
        double root = miss(guess) == 0 ? guess : root(bracket());
        Estimate found = trial(root);
        double miss = Math.abs(found.value() - solve.presentValue());
        if (miss > MOST_MISS * noise(found) && !(miss <= ROUNDING * spread())) {
            throw new NoConvergence(
                    TARGET,
                    "is not reached: the value jumps over it where " + solve.field() + " is " + Require.text(root)
                            + ", and is " + Require.text(found.value()) + " there");
        }
        double change = noise(found) + miss;
        OptionalDouble error = DoubleStream.of(-1, 1)
                .flatMap(side -> moveThatChanges(root, side, change).stream())
                .max();
        return new Solution(solve.field(), root, error.orElseThrow(() -> undetermined(root)));
    }

    private Estimate trial(double term) {
        Estimate known = trials.get(term);
        if (known == null) {
            if (++prices > Limits.SOLVE_PRICES) {
                throw new TooManyPrices();
            }
            known = price.apply(term);
            trials.put(term, known);
        }
        return known;
    }

    /** The price less the target; 0 once that is negligible. */
    private double miss(double term) {
        Estimate value = trial(term);
        double miss = value.value() - solve.presentValue();
        return Math.abs(miss) <= ERROR_SHARE * value.error() + ROUNDING * Math.abs(value.value()) ? 0 : miss;
    }

    private double noise(Estimate value) {
        return value.error() + ROUNDING * Math.abs(value.value());
    }

    /** Between the least and the greatest price tried. */
    private double spread() {
        DoubleSummaryStatistics values = values();
        return values.getMax() - values.getMin();
    }

    private DoubleSummaryStatistics values() {
        return trials.values().stream().mapToDouble(Estimate::value).summaryStatistics();
    }

    /** Goes first in the direction in which the price nears the target. */
    private double[] bracket() {
        OptionalDouble above = priceable(guess, guess + firstStep);
        boolean upward = above.isPresent()
                && (Math.abs(miss(above.getAsDouble())) < Math.abs(miss(guess))
                        || miss(above.getAsDouble()) * miss(guess) <= 0);
        return outward(upward ? 1 : -1)
                .or(() -> outward(upward ? -1 : 1))
                .or(this::besidePeak)
                .orElseThrow(() -> new NoConvergence(
                        TARGET,
                        "is not reached: with " + solve.field() + " from " + Require.text(trials.firstKey()) + " to "
                                + Require.text(trials.lastKey())
                                + ", the values found run from " + Require.text(values().getMin()) + " to "
                                + Require.text(values().getMax())
                                + "; ask for one between them, or solve for another term"));
    }

    /** The steps grow ever faster, so that a dozen reach the end of any range. */
    private Optional<double[]> outward(int direction) {
        double last = guess;
        double step = firstStep;
        int approaches = 0;
        for (int growth = 2; ; growth *= 2) {
            double wanted = last + direction * step;
            if (!valid.test(wanted) && approaches++ < APPROACHES) {
                double end = nearestValid(last, wanted);
                wanted = (last + end) / 2 == last ? end : (last + end) / 2;
            }
            OptionalDouble next = priceable(last, wanted);
            if (next.isEmpty()) {
                return Optional.empty();
            }
            if (Math.signum(miss(next.getAsDouble())) != Math.signum(miss(guess))) {
                return Optional.of(
                        new double[] {Math.min(last, next.getAsDouble()), Math.max(last, next.getAsDouble())});
            }
            if (next.getAsDouble() != wanted) {
                return Optional.empty();
            }
            last = wanted;
            step *= growth;
        }
    }

    /** Halves the wider gap beside the trial that came nearest. Of the two solutions that a peak gives, it takes the guess's side. */
    private Optional<double[]> besidePeak() {
        for (int i = 0; i < PEAK_TRIALS; i++) {
            double best = Collections.min(trials.keySet(), Comparator.comparingDouble(term -> Math.abs(miss(term))));
            double below = Objects.requireNonNullElse(trials.lowerKey(best), best);
            double above = Objects.requireNonNullElse(trials.higherKey(best), best);
            double middle = (best + (best - below > above - best ? below : above)) / 2;
            if (!valid.test(middle) || !canPrice(middle)) {
                break;
            }
            if (Math.signum(miss(middle)) != Math.signum(miss(guess))) {
                return Optional.of(
                        middle < guess
                                ? new double[] {middle, Objects.requireNonNull(trials.higherKey(middle))}
                                : new double[] {Objects.requireNonNull(trials.lowerKey(middle)), middle});
            }
        }
        return Optional.empty();
    }

    /** The value wanted, or else the end of the term's range on the way to it from a valid one. */
    private double nearestValid(double from, double wanted) {
        double inside = valid.test(wanted) ? wanted : from;
        double outside = wanted;
        for (int i = 0; i < RANGE_HALVINGS && inside != outside; i++) {
            double middle = (inside + outside) / 2;
            inside = valid.test(middle) ? middle : inside;
            outside = inside == middle ? outside : middle;
        }
        return inside;
    }

    /** The value wanted, or else about the nearest to it that can be priced, beyond one that has been. */
    private OptionalDouble priceable(double from, double wanted) {
        double inside = nearestValid(from, wanted);
        if (inside == from || canPrice(inside)) {
            return inside == from ? OptionalDouble.empty() : OptionalDouble.of(inside);
        }
        double priced = from;
        for (int i = 0; i < REFUSAL_HALVINGS; i++) {
            double middle = (priced + inside) / 2;
            priced = canPrice(middle) ? middle : priced;
            inside = priced == middle ? inside : middle;
        }
        return priced == from ? OptionalDouble.empty() : OptionalDouble.of(priced);
    }

    private boolean canPrice(double term) {
        try {
            return Double.isFinite(trial(term).value());
        } catch (Failure failure) {
            if (failure instanceof TooManyPrices || !failure.repeatable()) {
                throw failure;
            }
            return false;
        }
    }

    private double root(double[] bracket) {
        double accuracy = ROUNDING * Math.max(firstStep, Math.min(Math.abs(bracket[0]), Math.abs(bracket[1])));
        double error = Math.min(trial(bracket[0]).error(), trial(bracket[1]).error());
        // A simulated price moves in steps where its payoff jumps, and no finer term would meet the target better.
        double resolution = ERROR_SHARE
                * ERROR_SHARE
                * error
                * (bracket[1] - bracket[0])
                / Math.abs(miss(bracket[1]) - miss(bracket[0]));
        return new BrentSolver(ROUNDING, Math.max(accuracy, resolution), 0)
                .solve(Integer.MAX_VALUE, this::miss, bracket[0], bracket[1]);
    }

    /** How far the term moves on one side to change the price by an amount; empty if it cannot move that way. */
    private OptionalDouble moveThatChanges(double root, double side, double amount) {
        double move = LEAST_PROBE * firstStep;
        while (true) {
            OptionalDouble moved = priceable(root, root + side * move);
            if (moved.isEmpty()) {
                return moved;
            }
            double distance = Math.abs(moved.getAsDouble() - root);
            double change =
                    Math.abs(trial(moved.getAsDouble()).value() - trial(root).value());
            if (change >= amount && change > 0) {
                return OptionalDouble.of(distance * amount / change);
            }
            if (moved.getAsDouble() != root + side * move) {
                // The term's range ends first, and bounds the error if that is near.
                if (distance < firstStep) {
                    return OptionalDouble.of(distance);
                }
                throw undetermined(root);
            }
            if (move > MOST_PROBE * Math.max(firstStep, Math.abs(root))) {
                throw undetermined(root);
            }
            move *= change > 0 ? Math.min(2 * amount / change, MOST_PROBE * PROBE_GROWTH) : PROBE_GROWTH;
        }
    }

    private NoConvergence undetermined(double root) {
        return new NoConvergence(
                "/solve/field",
                "does not settle the value: near " + Require.text(root)
                        + " the price meets the target, but moves by less than its error; lower the tolerance, or solve for another term");
    }

    /** It ends the search, where another refusal only ends the range that is searched. */
    private static final class TooManyPrices extends Failure {
        private static final long serialVersionUID = 1;

        TooManyPrices() {
            super(
                    "NO_CONVERGENCE",
                    TARGET,
                    "was not met in " + Limits.SOLVE_PRICES + " prices; give a first guess nearer the solution");
        }
    }
}
