package dev.cordillera.files.chain;

import dev.cordillera.market.RatePoint;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Zero rates from put-call parity, whose slope in the strike is minus the discount factor. The error of the rate grows
 * as 1/T, so a short expiry's rate is mostly noise. The rates are therefore modelled as a random walk in maturity and
 * run through a Kalman smoother (Rauch, Tung and Striebel): a precise rate barely changes, and an imprecise one moves
 * towards its neighbours.
 */
final class ImpliedRates {
    /** Variance of the change in the zero rate per year of maturity: one percentage point, squared. */
    private static final double RATE_VARIANCE_PER_YEAR = 1e-4;
    /** A standard error above this is worth a warning. */
    private static final double WARNING_STANDARD_ERROR = 0.005;
    /**
     * The error in a discount factor that no number of strikes averages away, since middle prices lean to one side of their spreads and
     * premiums settle a day or two late. It alone makes a rate uncertain when no expiry reaches three months.
     */
    private static final double DISCOUNT_BIAS = 0.0012;

    /** A rate within this of 0 has no sign worth a warning. */
    private static final double NEGLIGIBLE_RATE = 1e-4;

    /** If even the best smoothed rate has a standard error above this, a rate of 0 is assumed, with a warning. */
    private static final double MAX_STANDARD_ERROR = 0.03;

    /** A rate within this of the weighted median is never an outlier. */
    private static final double OUTLIER_RATE_GAP = 0.02;

    /** Further tolerance, as a multiple of the two rates' standard errors plus the random walk's standard deviation. */
    private static final double OUTLIER_DEVIATIONS = 4;

    private record ZeroRateEstimate(ChainExpiry expiry, double rate, double error) {}

    private ImpliedRates() {}

    /** A rate for each expiry whose parity has a slope. Refuses a file in which none has. */
    static List<RatePoint> of(List<ChainSlice> slices, ChainDiagnostics diagnostics) {
        List<ZeroRateEstimate> observed = slices.stream()
                .flatMap(slice -> slice.parity().stream()
                        .map(parity -> new ZeroRateEstimate(slice.expiry(), parity.rate(), parity.rateError())))
                .filter(estimate -> Double.isFinite(estimate.error))
                .toList();
        if (observed.isEmpty()) {
            throw diagnostics.missingParameter(
                    "/rate",
                    "put-call parity gives a rate only where an expiry has a priced call and put at two strikes"
                            + " or more, and this file has none; set rate, such as 0.04");
        }
        List<ZeroRateEstimate> credible = withoutOutliers(observed);
        List<ZeroRateEstimate> smooth = smoothed(credible);
        double leastError =
                smooth.stream().mapToDouble(ZeroRateEstimate::error).min().orElseThrow();
        if (!(leastError <= MAX_STANDARD_ERROR)
                || smooth.stream().anyMatch(estimate -> !(Math.abs(estimate.rate) <= 1))) {
            diagnostics.warn(
                    "RATE_ASSUMED",
                    "The expiries are too short or the spreads too wide for put-call parity to give a rate, so 0 was"
                            + " used. Set rate before pricing.");
            return List.of(point(observed.get(observed.size() - 1).expiry, 0));
        }
        long pooled = observed.size()
                - credible.stream()
                        .filter(estimate -> estimate.error <= WARNING_STANDARD_ERROR)
                        .count();
        double error = Math.max(
                leastError, DISCOUNT_BIAS / smooth.get(smooth.size() - 1).expiry.years());
        if (error > WARNING_STANDARD_ERROR) {
            diagnostics.warn(
                    "RATE_UNCERTAIN",
                    "Put-call parity gives the rate only to about " + Math.round(error * 1e4)
                            + " basis points. Set rate if you know it.");
        } else if (pooled > 0) {
            diagnostics.warn(
                    "RATE_POOLED",
                    "Put-call parity gives no precise rate at " + pooled + " of " + observed.size()
                            + " expiries, so their rates lean on the other expiries.");
        }
        if (smooth.stream().anyMatch(estimate -> estimate.rate < -NEGLIGIBLE_RATE)) {
            diagnostics.warn(
                    "RATE_NEGATIVE",
                    "Put-call parity gives a negative rate. Unless rates were negative, set rate, and for options on a stock or a"
                            + " fund set exercise to AMERICAN.");
        }
        return smooth.stream()
                .map(estimate -> point(estimate.expiry, estimate.rate))
                .toList();
    }

    /**
     * Drops the rates that are further from the precision-weighted median than their errors and the random walk
     * explain.
     */
    private static List<ZeroRateEstimate> withoutOutliers(List<ZeroRateEstimate> estimates) {
        ToDoubleFunction<ZeroRateEstimate> weight =
                estimate -> 1 / (estimate.error * estimate.error + WARNING_STANDARD_ERROR * WARNING_STANDARD_ERROR);
        List<ZeroRateEstimate> byRate = estimates.stream()
                .sorted(Comparator.comparingDouble(ZeroRateEstimate::rate))
                .toList();
        double remainingWeight = byRate.stream().mapToDouble(weight).sum() / 2;
        int middle = 0;
        while (middle < byRate.size() - 1 && remainingWeight > weight.applyAsDouble(byRate.get(middle))) {
            remainingWeight -= weight.applyAsDouble(byRate.get(middle++));
        }
        ZeroRateEstimate median = byRate.get(middle);
        return estimates.stream()
                .filter(estimate -> {
                    double yearsApart = Math.abs(estimate.expiry.years() - median.expiry.years());
                    double tolerance = OUTLIER_RATE_GAP
                            + OUTLIER_DEVIATIONS
                                    * (estimate.error + median.error + Math.sqrt(RATE_VARIANCE_PER_YEAR * yearsApart));
                    return Math.abs(estimate.rate - median.rate) <= tolerance;
                })
                .toList();
    }

    /** A Kalman filter forward in maturity, then the Rauch-Tung-Striebel pass backward. */
    private static List<ZeroRateEstimate> smoothed(List<ZeroRateEstimate> observed) {
        int count = observed.size();
        double[] rate = new double[count];
        double[] variance = new double[count];
        double[] predicted = new double[count];
        rate[0] = observed.get(0).rate;
        variance[0] = observed.get(0).error * observed.get(0).error;
        for (int i = 1; i < count; i++) {
            ZeroRateEstimate next = observed.get(i);
            double noise = next.error * next.error;
            predicted[i] = variance[i - 1]
                    + RATE_VARIANCE_PER_YEAR
                            * (next.expiry.years() - observed.get(i - 1).expiry.years());
            double gain = predicted[i] / (predicted[i] + noise);
            rate[i] = rate[i - 1] + gain * (next.rate - rate[i - 1]);
            variance[i] = gain * noise;
        }
        for (int i = count - 2; i >= 0; i--) {
            double gain = variance[i] / predicted[i + 1];
            rate[i] += gain * (rate[i + 1] - rate[i]);
            variance[i] = variance[i] * (1 - gain) + gain * gain * variance[i + 1];
        }
        return IntStream.range(0, count)
                .mapToObj(i -> new ZeroRateEstimate(observed.get(i).expiry, rate[i], Math.sqrt(variance[i])))
                .toList();
    }

    private static RatePoint point(ChainExpiry expiry, double rate) {
        return new RatePoint(expiry.date(), expiry.yearsUnlessDated(), rate);
    }
}
