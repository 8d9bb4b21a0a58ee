package dev.cordillera.market.chain;

import dev.cordillera.market.RatePoint;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Zero rates from the slopes of put-call parity. A slope fixes a discount factor, so the rate of a short expiry is
 * mostly noise. The rates are therefore smoothed as a random walk in maturity (Rauch, Tung and Striebel): a precise
 * expiry keeps its own rate, and a vague one takes its neighbours'.
 */
final class ImpliedRates {
    /** Variance of the change in the zero rate per year of maturity: one percentage point, squared. */
    private static final double DRIFT = 1e-4;
    /** A standard error above this is worth a warning. */
    private static final double VAGUE = 0.005;
    /** A standard error above this says nothing about the rate. */
    private static final double USELESS = 0.03;

    private record Estimate(Expiry expiry, double rate, double error) {}

    private ImpliedRates() {}

    /** A rate for each expiry whose parity has a slope. Refuses a file in which none has. */
    static List<RatePoint> of(List<Slice> slices, Findings findings) {
        List<Estimate> own = slices.stream()
                .flatMap(slice -> slice.parity().stream()
                        .map(parity -> new Estimate(slice.expiry(), parity.rate(), parity.rateError())))
                .filter(estimate -> Double.isFinite(estimate.error))
                .toList();
        if (own.isEmpty()) {
            throw findings.required(
                    "/rate",
                    "put-call parity gives a rate only where an expiry has a priced call and put at two strikes"
                            + " or more, and this file has none; set rate, such as 0.04");
        }
        List<Estimate> credible = withoutOutliers(own);
        List<Estimate> smooth = smoothed(credible);
        double leastError = smooth.stream().mapToDouble(Estimate::error).min().orElseThrow();
        if (!(leastError <= USELESS) || smooth.stream().anyMatch(estimate -> !(Math.abs(estimate.rate) <= 1))) {
            findings.warn(
                    "RATE_ASSUMED",
                    "The expiries are too short or the spreads too wide for put-call parity to give a rate, so 0 was"
                            + " used. Set rate before pricing.");
            return List.of(point(own.get(own.size() - 1).expiry, 0));
        }
        long pooled = own.size()
                - credible.stream().filter(estimate -> estimate.error <= VAGUE).count();
        if (leastError > VAGUE) {
            findings.warn(
                    "RATE_UNCERTAIN",
                    "Put-call parity gives the rate only to about " + Math.round(leastError * 1e4)
                            + " basis points. Set rate if you know it.");
        } else if (pooled > 0) {
            findings.warn(
                    "RATE_POOLED",
                    "Put-call parity gives no precise rate at " + pooled + " of " + own.size()
                            + " expiries, so their rates lean on the other expiries.");
        }
        return smooth.stream()
                .map(estimate -> point(estimate.expiry, estimate.rate))
                .toList();
    }

    /** Drops the rates that no curve through the weighted median could reach. */
    private static List<Estimate> withoutOutliers(List<Estimate> estimates) {
        ToDoubleFunction<Estimate> weight = estimate -> 1 / (estimate.error * estimate.error + VAGUE * VAGUE);
        List<Estimate> byRate = estimates.stream()
                .sorted(Comparator.comparingDouble(Estimate::rate))
                .toList();
        double left = byRate.stream().mapToDouble(weight).sum() / 2;
        int middle = 0;
        while (middle < byRate.size() - 1 && left > weight.applyAsDouble(byRate.get(middle))) {
            left -= weight.applyAsDouble(byRate.get(middle++));
        }
        Estimate median = byRate.get(middle);
        return estimates.stream()
                .filter(estimate -> {
                    double apart = Math.abs(estimate.expiry.years() - median.expiry.years());
                    double reach = 0.02 + 4 * (estimate.error + median.error + Math.sqrt(DRIFT * apart));
                    return Math.abs(estimate.rate - median.rate) <= reach;
                })
                .toList();
    }

    private static List<Estimate> smoothed(List<Estimate> own) {
        int count = own.size();
        double[] rate = new double[count];
        double[] variance = new double[count];
        double[] predicted = new double[count];
        rate[0] = own.get(0).rate;
        variance[0] = own.get(0).error * own.get(0).error;
        for (int i = 1; i < count; i++) {
            Estimate next = own.get(i);
            double noise = next.error * next.error;
            predicted[i] = variance[i - 1]
                    + DRIFT * (next.expiry.years() - own.get(i - 1).expiry.years());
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
                .mapToObj(i -> new Estimate(own.get(i).expiry, rate[i], Math.sqrt(variance[i])))
                .toList();
    }

    private static RatePoint point(Expiry expiry, double rate) {
        return new RatePoint(expiry.date(), expiry.yearsUnlessDated(), rate);
    }
}
