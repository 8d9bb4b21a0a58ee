package dev.cordillera.market.chain;

import dev.cordillera.market.OptionType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Put-call parity at one expiry: {@code call - put = discount (forward - strike)}, a line in the strike.
 *
 * <p>Siegel's repeated median starts the fit, so that stale quotes cannot pull it. Weighted least squares on the
 * strikes that agree with it finishes. A strike weighs by its inverse squared spread, and less away from the money,
 * where quotes are staler and early exercise matters more.
 */
final class Parity {
    private static final int SAMPLE = 31;
    private static final int REFITS = 3;
    /** Noise given to a pair without a spread, as a share of the strike. */
    private static final double LEAST_NOISE = 1e-5;
    /** Mids often lie on a line far more closely than their spreads justify; this share of a spread is always doubted. */
    private static final double LEAST_SCATTER = 0.2;

    private record Pair(int line, double strike, double difference, double straddle, double noise) {}

    private final List<Pair> pairs;
    private final double years;
    private final double centre;
    private final double width;
    private final boolean holds;
    private List<Pair> agreeing;
    private double discount;
    private double discountError = Double.POSITIVE_INFINITY;

    private Parity(List<Pair> pairs, double years) {
        this.pairs = pairs;
        this.years = years;
        this.agreeing = pairs;
        this.centre = median(pairs.stream().mapToDouble(pair -> pair.strike + pair.difference));
        List<Pair> nearest = pairs.stream()
                .sorted(Comparator.comparingDouble(pair -> Math.abs(pair.strike - centre)))
                .toList();
        // Two straddles at the money span 1.6 standard deviations of the forward.
        this.width = Math.max(0.1 * Math.abs(centre), 2 * nearest.get(0).straddle);
        double slope = pairs.size() == 1 ? 1 : repeatedMedianDiscount(sample(nearest));
        this.holds = centre > 0
                && (pairs.size() < 3 ? slope > -0.5 : slope > 0.5 * StrictMath.exp(-years) && slope < 2 + 0.1 * years);
        if (holds) {
            refine(slope);
        }
    }

    /** Fits the listings of one expiry and root, in order of strike. Empty unless a strike has both sides priced. */
    static Optional<Parity> fit(List<Listing> listings, double years) {
        List<Listing> priced = listings.stream().filter(Listing::isPriced).toList();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 1; i < priced.size(); i++) {
            Listing first = priced.get(i - 1);
            Listing second = priced.get(i);
            if (first.strike() == second.strike()) {
                int sign = first.quote().optionType() == OptionType.CALL ? 1 : -1;
                double noise = StrictMath.hypot(first.ask() - first.bid(), second.ask() - second.bid()) / 2;
                pairs.add(new Pair(
                        first.line(),
                        first.strike(),
                        sign * (first.mid() - second.mid()),
                        first.mid() + second.mid(),
                        Math.max(noise, LEAST_NOISE * first.strike())));
            }
        }
        return pairs.isEmpty() ? Optional.empty() : Optional.of(new Parity(pairs, years));
    }

    static double median(DoubleStream values) {
        return new Median().evaluate(values.toArray());
    }

    /** False when the slope is nothing like a discount factor. The other methods then mean nothing. */
    boolean holds() {
        return holds;
    }

    /** The zero rate that the slope implies. */
    double rate() {
        return -StrictMath.log(discount) / years;
    }

    /** The standard error of {@link #rate}; infinite when the strikes give no slope. */
    double rateError() {
        return discountError / (discount * years);
    }

    /** The forward under a discount factor. Strikes near the money weigh most, so a wrong factor matters little. */
    double forward(double givenDiscount) {
        double sum = 0;
        double total = 0;
        for (Pair pair : agreeing) {
            double weight = weight(pair, width / 3);
            sum += weight * (pair.strike + pair.difference / givenDiscount);
            total += weight;
        }
        return sum / total;
    }

    /** The lines whose call and put were left out of the fit. */
    List<Integer> outlyingLines() {
        Set<Pair> kept = new HashSet<>(agreeing);
        return pairs.stream()
                .filter(pair -> !kept.contains(pair))
                .map(Pair::line)
                .toList();
    }

    private void refine(double startingDiscount) {
        // One bad strike in three tilts even a median, so the start is held to rates that occur.
        discount = Math.min(Math.max(startingDiscount, StrictMath.exp(-0.15 * years)), StrictMath.exp(0.02 * years));
        double level = median(pairs.stream().mapToDouble(this::level));
        for (int i = 0; i < REFITS; i++) {
            double line = level;
            double scatter = median(pairs.stream().mapToDouble(pair -> miss(pair, line)));
            double most = Math.max(2, 7 * scatter);
            agreeing = pairs.stream().filter(pair -> miss(pair, line) <= most).toList();
            level = leastSquares();
        }
    }

    /** Refits the discount factor and its error, and returns the discounted forward. */
    private double leastSquares() {
        double total = sum(pair -> 1);
        double meanStrike = sum(Pair::strike) / total;
        double meanDifference = sum(Pair::difference) / total;
        double leverage = sum(pair -> square(pair.strike - meanStrike));
        double fitted = sum(pair -> (meanStrike - pair.strike) * (pair.difference - meanDifference)) / leverage;
        int count = agreeing.size();
        discountError = Double.POSITIVE_INFINITY;
        if (count < 2 || !(fitted > 0 && Math.abs(StrictMath.log(fitted)) < 0.1 + years)) {
            return meanDifference + discount * meanStrike;
        }
        discount = fitted;
        double level = meanDifference + discount * meanStrike;
        double scatter = count == 2
                ? 1
                : Math.sqrt(sum(pair -> square(level(pair) - level))
                        / sum(pair -> square(pair.noise))
                        * count
                        / (count - 2));
        double spread = sum(pair -> weight(pair, width) * square(pair.noise * (pair.strike - meanStrike)));
        discountError = Math.max(scatter, LEAST_SCATTER) * Math.sqrt(spread) / leverage;
        return level;
    }

    private double level(Pair pair) {
        return pair.difference + discount * pair.strike;
    }

    private double miss(Pair pair, double level) {
        return Math.abs(level(pair) - level) / pair.noise;
    }

    private double sum(ToDoubleFunction<Pair> term) {
        double sum = 0;
        for (Pair pair : agreeing) {
            sum += weight(pair, width) * term.applyAsDouble(pair);
        }
        return sum;
    }

    private double weight(Pair pair, double reach) {
        return 1 / (square(pair.noise) * (1 + square(square((pair.strike - centre) / reach))));
    }

    /** A few strikes, spread evenly over those near the money. */
    private List<Pair> sample(List<Pair> nearest) {
        long near = nearest.stream()
                .filter(pair -> Math.abs(pair.strike - centre) < 2 * width)
                .count();
        int count = (int) Math.min(nearest.size(), Math.max(near, 7));
        int size = Math.min(count, SAMPLE);
        return IntStream.range(0, size)
                .mapToObj(i -> nearest.get(i * count / size))
                .toList();
    }

    private static double repeatedMedianDiscount(List<Pair> sample) {
        return median(sample.stream()
                .mapToDouble(from -> median(sample.stream()
                        .filter(to -> to.strike != from.strike)
                        .mapToDouble(to -> (from.difference - to.difference) / (to.strike - from.strike)))));
    }

    private static double square(double x) {
        return x * x;
    }
}
