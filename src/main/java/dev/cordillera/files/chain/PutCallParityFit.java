package dev.cordillera.files.chain;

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
 * A robust regression of put-call parity at one expiry: {@code call - put = discount (forward - strike)}.
 *
 * <p>Siegel's repeated median gives the first slope, so that stale quotes cannot bias it. Weighted least squares on the
 * inliers then refines it. A strike's weight is its inverse squared bid-ask spread, reduced away from the money, where
 * quotes are staler and early exercise matters more.
 */
final class PutCallParityFit {
    /** Strikes in the repeated median, whose cost is quadratic in their number. */
    private static final int MAX_SAMPLE_SIZE = 31;

    /** Strikes sampled even if fewer lie near the money. */
    private static final int MIN_SAMPLE_SIZE = 7;

    /** Rounds of outlier rejection and least squares. */
    private static final int REFITS = 3;
    /** The floor on the noise of a call-put pair, as a fraction of the strike. It serves prices without a spread. */
    private static final double MIN_RELATIVE_NOISE = 1e-5;
    /**
     * The floor on the residual scatter, as a fraction of the noise. Mids often fit a line far better than their
     * spreads justify, which would understate the error of the discount factor.
     */
    static final double MIN_SCATTER = 0.2;

    /** The floor on the strike bandwidth of the weights, as a fraction of the forward. */
    private static final double MIN_RELATIVE_BANDWIDTH = 0.1;

    /** The forward uses a bandwidth this many times narrower, so that it depends little on the discount factor. */
    private static final double FORWARD_BANDWIDTH_DIVISOR = 3;

    /** The lowest zero rate that the starting discount factor may imply. */
    private static final double MIN_STARTING_RATE = -0.02;

    /** The highest zero rate that the starting discount factor may imply. */
    private static final double MAX_STARTING_RATE = 0.15;

    /** A residual within this many times its noise is never an outlier. */
    static final double MIN_OUTLIER_CUTOFF = 2;

    /** Nor is a standardised residual within this many times the median one. */
    private static final double OUTLIER_MEDIAN_MULTIPLE = 7;

    /**
     * A least-squares discount factor is ignored unless {@code |ln(discount)|} is below the years to expiry plus this.
     */
    private static final double MAX_LOG_DISCOUNT_EXCESS = 0.1;

    /**
     * The call and the put at one strike.
     *
     * @param difference call mid less put mid
     * @param straddle call mid plus put mid
     * @param noise the uncertainty of the difference: the root sum of squares of the two half-spreads
     */
    record CallPutPair(int line, double strike, double difference, double straddle, double noise) {}

    private final List<CallPutPair> pairs;
    private final double years;
    private final double approximateForward;
    private final double strikeBandwidth;
    private final boolean plausible;
    private List<CallPutPair> inliers;
    private double discount;
    private double discountError = Double.POSITIVE_INFINITY;

    private PutCallParityFit(List<CallPutPair> pairs, double years) {
        this.pairs = pairs;
        this.years = years;
        this.inliers = pairs;
        this.approximateForward = median(pairs.stream().mapToDouble(pair -> pair.strike + pair.difference));
        List<CallPutPair> nearest = pairs.stream()
                .sorted(Comparator.comparingDouble(pair -> Math.abs(pair.strike - approximateForward)))
                .toList();
        // Two straddles at the money span 1.6 standard deviations of the forward.
        this.strikeBandwidth =
                Math.max(MIN_RELATIVE_BANDWIDTH * Math.abs(approximateForward), 2 * nearest.get(0).straddle);
        double slope = pairs.size() == 1 ? 1 : repeatedMedianDiscount(sample(nearest));
        this.plausible = approximateForward > 0 && isPlausibleDiscount(slope, pairs.size(), years);
        if (plausible) {
            refine(slope);
        }
    }

    /** Fits the options of one expiry and root, in order of strike. Empty unless a strike has both sides priced. */
    static Optional<PutCallParityFit> fit(List<ListedOption> listedOptions, double years) {
        List<ListedOption> priced =
                listedOptions.stream().filter(ListedOption::isPriced).toList();
        List<CallPutPair> pairs = new ArrayList<>();
        for (int i = 1; i < priced.size(); i++) {
            ListedOption first = priced.get(i - 1);
            ListedOption second = priced.get(i);
            if (first.strike() == second.strike()) {
                int sign = first.quote().optionType() == OptionType.CALL ? 1 : -1;
                double noise = StrictMath.hypot(
                                first.quote().askOrPrice() - first.quote().bidOrPrice(),
                                second.quote().askOrPrice() - second.quote().bidOrPrice())
                        / 2;
                pairs.add(new CallPutPair(
                        first.line(),
                        first.strike(),
                        sign * (first.quote().midPrice() - second.quote().midPrice()),
                        first.quote().midPrice() + second.quote().midPrice(),
                        Math.max(noise, MIN_RELATIVE_NOISE * first.strike())));
            }
        }
        return pairs.isEmpty() ? Optional.empty() : Optional.of(new PutCallParityFit(pairs, years));
    }

    static double median(DoubleStream values) {
        return new Median().evaluate(values.toArray());
    }

    /**
     * False if the slope is not a plausible discount factor, or the forward is not positive. The fit is then
     * meaningless.
     */
    boolean plausible() {
        return plausible;
    }

    /** The zero rate that the slope implies. */
    double rate() {
        return -StrictMath.log(discount) / years;
    }

    /** The standard error of {@link #rate}; infinite when the strikes give no slope. */
    double rateError() {
        return discountError / (discount * years);
    }

    /**
     * The weighted mean of {@code strike + (call - put) / givenDiscount}. Strikes near the money weigh most, so an
     * error in the discount factor matters little.
     */
    double forward(double givenDiscount) {
        double sum = 0;
        double total = 0;
        for (CallPutPair pair : inliers) {
            double weight = weight(pair, strikeBandwidth / FORWARD_BANDWIDTH_DIVISOR);
            sum += weight * (pair.strike + pair.difference / givenDiscount);
            total += weight;
        }
        return sum / total;
    }

    /** The calls and puts that the fit used, by strike. */
    List<CallPutPair> inliers() {
        return inliers;
    }

    /** The lines whose call and put were left out of the fit. */
    List<Integer> outlyingLines() {
        Set<CallPutPair> kept = new HashSet<>(inliers);
        return pairs.stream()
                .filter(pair -> !kept.contains(pair))
                .map(CallPutPair::line)
                .toList();
    }

    /** Wide bounds, against swapped calls and puts or mixed units. They are wider still below three strikes. */
    private static boolean isPlausibleDiscount(double slope, int strikes, double years) {
        return strikes < 3 ? slope > -0.5 : slope > 0.5 * StrictMath.exp(-years) && slope < 2 + 0.1 * years;
    }

    private void refine(double startingDiscount) {
        // One bad strike in three biases even a median, so the start is clamped to realistic rates.
        discount = Math.min(
                Math.max(startingDiscount, StrictMath.exp(-MAX_STARTING_RATE * years)),
                StrictMath.exp(-MIN_STARTING_RATE * years));
        double intercept = median(pairs.stream().mapToDouble(this::intercept));
        for (int i = 0; i < REFITS; i++) {
            double currentIntercept = intercept;
            double scatter = median(pairs.stream().mapToDouble(pair -> standardisedResidual(pair, currentIntercept)));
            double cutoff = Math.max(MIN_OUTLIER_CUTOFF, OUTLIER_MEDIAN_MULTIPLE * scatter);
            inliers = pairs.stream()
                    .filter(pair -> standardisedResidual(pair, currentIntercept) <= cutoff)
                    .toList();
            intercept = leastSquares();
        }
    }

    /** Refits the discount factor and its error, and returns the discounted forward. */
    private double leastSquares() {
        double total = weightedSum(pair -> 1);
        double meanStrike = weightedSum(CallPutPair::strike) / total;
        double meanDifference = weightedSum(CallPutPair::difference) / total;
        double strikeSumOfSquares = weightedSum(pair -> square(pair.strike - meanStrike));
        double fitted = weightedSum(pair -> (meanStrike - pair.strike) * (pair.difference - meanDifference))
                / strikeSumOfSquares;
        int count = inliers.size();
        discountError = Double.POSITIVE_INFINITY;
        if (count < 2 || !(fitted > 0 && Math.abs(StrictMath.log(fitted)) < MAX_LOG_DISCOUNT_EXCESS + years)) {
            return meanDifference + discount * meanStrike;
        }
        discount = fitted;
        double intercept = meanDifference + discount * meanStrike;
        double scatter = count == 2
                ? 1
                : Math.sqrt(weightedSum(pair -> square(intercept(pair) - intercept))
                        / weightedSum(pair -> square(pair.noise))
                        * count
                        / (count - 2));
        double slopeNoise =
                weightedSum(pair -> weight(pair, strikeBandwidth) * square(pair.noise * (pair.strike - meanStrike)));
        discountError = Math.max(scatter, MIN_SCATTER) * Math.sqrt(slopeNoise) / strikeSumOfSquares;
        return intercept;
    }

    /** The discounted forward that one strike implies: {@code call - put + discount strike}. */
    private double intercept(CallPutPair pair) {
        return pair.difference + discount * pair.strike;
    }

    private double standardisedResidual(CallPutPair pair, double intercept) {
        return Math.abs(intercept(pair) - intercept) / pair.noise;
    }

    private double weightedSum(ToDoubleFunction<CallPutPair> term) {
        double sum = 0;
        for (CallPutPair pair : inliers) {
            sum += weight(pair, strikeBandwidth) * term.applyAsDouble(pair);
        }
        return sum;
    }

    private double weight(CallPutPair pair, double bandwidth) {
        return 1 / (square(pair.noise) * (1 + square(square((pair.strike - approximateForward) / bandwidth))));
    }

    /** A few strikes, spread evenly over those near the money. */
    private List<CallPutPair> sample(List<CallPutPair> nearest) {
        long near = nearest.stream()
                .filter(pair -> Math.abs(pair.strike - approximateForward) < 2 * strikeBandwidth)
                .count();
        int count = (int) Math.min(nearest.size(), Math.max(near, MIN_SAMPLE_SIZE));
        int size = Math.min(count, MAX_SAMPLE_SIZE);
        return IntStream.range(0, size)
                .mapToObj(i -> nearest.get(i * count / size))
                .toList();
    }

    private static double repeatedMedianDiscount(List<CallPutPair> sample) {
        return median(sample.stream()
                .mapToDouble(from -> median(sample.stream()
                        .filter(to -> to.strike != from.strike)
                        .mapToDouble(to -> (from.difference - to.difference) / (to.strike - from.strike)))));
    }

    private static double square(double x) {
        return x * x;
    }
}
