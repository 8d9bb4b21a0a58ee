package dev.cordillera.pricing.convolution;

import dev.cordillera.contract.cliquet.CliquetFormula;
import dev.cordillera.contract.cliquet.CliquetPayoff;
import dev.cordillera.contract.cliquet.PeriodReturn;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.pricing.Estimate;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A cliquet's payment in terms of Z, the sum or the product of the open periods' {@link LocalPayoffDistribution Y}. Before its global
 * bounds the payment is {@code X = offset + scale Z}. With global bounds F and C it is {@code C - (C - X)+ + (F - X)+},
 * so pricing needs only puts on Z, and the mean of Z when there is no cap.
 *
 * @param compound whether Z is a product
 * @param floor the Z below which the global floor binds, or negative infinity if it never does
 * @param cap the Z above which the global cap binds, or infinity if it never does
 * @param relevantRange the range of one Y, cut off at the value that by itself makes every put on Z worthless
 */
record CliquetPutDecomposition(
        PeriodReturn leg,
        boolean compound,
        double offset,
        double scale,
        double floor,
        double cap,
        ClosedInterval relevantRange) {
    static CliquetPutDecomposition of(CliquetPayoff payoff) {
        CliquetFormula rule = payoff.formula();
        int count = payoff.periods().count();
        boolean compound = rule.aggregation() == CliquetFormula.ReturnAggregation.COMPOUND;
        double offset = rule.coupon() + (compound ? -1 : payoff.past() - count);
        double scale = compound ? Math.max(1 + payoff.past(), Double.MIN_NORMAL) : 1;
        ClosedInterval bounds = LocalPayoffDistribution.bounds(rule.periodReturn());
        double floor = (rule.global().floor() - offset) / scale;
        double cap = (rule.global().cap() - offset) / scale;
        if (floor <= aggregate(compound, bounds.low(), count)) {
            floor = Double.NEGATIVE_INFINITY;
        }
        if (cap >= aggregate(compound, bounds.high(), count)) {
            cap = Double.POSITIVE_INFINITY;
        }
        double strike = Double.isFinite(cap) ? cap : floor;
        double othersAtFloor = aggregate(compound, bounds.low(), count - 1);
        double knockOutLevel = compound ? (strike > 0 ? strike / othersAtFloor : 0) : strike - othersAtFloor;
        return new CliquetPutDecomposition(
                rule.periodReturn(),
                compound,
                offset,
                scale,
                floor,
                cap,
                new ClosedInterval(bounds.low(), bounds.clamp(knockOutLevel)));
    }

    /** The strikes of the puts on Z that the payment needs. */
    double[] strikes() {
        return DoubleStream.of(floor, cap).filter(Double::isFinite).toArray();
    }

    /**
     * The K for which the slope of the puts on Z in any one Y is at most K / Y; infinite for a sum. For a product it is
     * the largest strike, since a put struck at K is convex and at most K.
     */
    double slopeDecayLevel() {
        return compound ? Arrays.stream(strikes()).map(Math::abs).max().orElse(1) : Double.POSITIVE_INFINITY;
    }

    /** The coordinate in which the Y add up: the logarithm for a product, and the level itself for a sum. */
    double coordinate(double level) {
        return compound ? StrictMath.log(level) : level;
    }

    /** The levels at evenly spaced coordinates. */
    double[] levels(double origin, double step, int first, int count) {
        double[] levels = new double[count];
        Arrays.setAll(levels, i -> origin + (first + i) * step);
        if (compound) {
            Simd.KERNELS.exp(levels, levels, count);
        }
        return levels;
    }

    Estimate mean(CliquetPeriodDistributions periods) {
        double mean = compound ? 1 : 0;
        double error = 0;
        for (PeriodReturnDistribution period : periods.all()) {
            Estimate one = new LocalPayoffDistribution(leg, period).mean();
            double all = aggregate(compound, one.value(), period.count());
            mean = compound ? mean * all : mean + all;
            error += period.count() * one.error() / (compound ? one.value() : 1);
        }
        return Estimate.deterministic(mean, 0, compound ? error * mean : error);
    }

    /** The mean of the payment without its puts, given the mean of Z. */
    Estimate withoutPuts(Estimate mean) {
        return (Double.isFinite(cap) ? Estimate.exact(cap, cap) : mean)
                .times(scale)
                .plus(1, Estimate.exact(offset, offset));
    }

    /** The signed quantity of the put at each of the {@link #strikes}: long at the floor, short at the cap. */
    double quantity(int index) {
        return index == 0 && Double.isFinite(floor) ? scale : -scale;
    }

    private static double aggregate(boolean compound, double level, int times) {
        return compound ? StrictMath.pow(level, times) : level * times;
    }
}
