package dev.cordillera.market.smile;

import dev.cordillera.math.GaussLegendreRule;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

/**
 * Options out of the money, of every strike K in a range, in the amounts {@code f''(K) dK} that span a payoff f (Breeden
 * and Litzenberger). Strikes are given as log-moneyness k.
 *
 * @param curvature {@code K^2 f''(K)} at k
 * @param breaks where the quadrature must start a panel, as the curvature is sharp there
 */
public record OptionStrip(DoubleUnaryOperator curvature, double from, double to, double[] breaks) {
    /** One array, so that strips of equal curvatures are equal. */
    private static final double[] NO_BREAKS = {};

    /** Spans {@code -2 ln M}, whose mean is that of the quadratic variation of a path without jumps. */
    public static final OptionStrip LOG_CONTRACT = of(k -> 2);

    /** Spans {@code 2 M ln M}, whose mean is that of the quadratic variation weighted by M. */
    public static final OptionStrip ENTROPY_CONTRACT = of(k -> 2 * FastMath.exp(k));

    /** A bound on the relative error of the quadrature. */
    public static final double ACCURACY = 1e-9;

    /** Panels end at the deviation times the sinh of multiples of this, so they widen with the distance. */
    private static final double PANEL = 0.2;

    private static final double NEGLIGIBLE = 1e-20;

    public static OptionStrip of(DoubleUnaryOperator curvature) {
        return new OptionStrip(curvature, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, NO_BREAKS);
    }

    /** The part of this strip within a range. */
    public OptionStrip within(double least, double most) {
        return new OptionStrip(curvature, Math.max(from, least), Math.min(to, most), breaks);
    }

    public OptionStrip times(double amount) {
        return new OptionStrip(k -> amount * curvature.applyAsDouble(k), from, to, breaks);
    }

    /** The sum with a strip over the same range and breaks. */
    public OptionStrip plus(OptionStrip other) {
        return new OptionStrip(k -> curvature.applyAsDouble(k) + other.curvature.applyAsDouble(k), from, to, breaks);
    }

    /** The undiscounted value. */
    public double value(Smile smile) {
        return value(smile, smile::timeValue);
    }

    /** The undiscounted values of this strip and of one with another curvature, for which no option is priced again. */
    public double[] valuesWith(DoubleUnaryOperator otherCurvature, Smile smile) {
        DoubleStream.Builder prices = DoubleStream.builder();
        double own = value(smile, k -> {
            double price = smile.timeValue(k);
            prices.add(price);
            return price;
        });
        // The quadrature visits the same strikes in the same order.
        PrimitiveIterator.OfDouble again = prices.build().iterator();
        return new double[] {
            own, new OptionStrip(otherCurvature, from, to, breaks).value(smile, k -> again.nextDouble())
        };
    }

    private double value(Smile smile, DoubleUnaryOperator timeValue) {
        DoubleStream.Builder edges = DoubleStream.builder().add(0);
        double deviation = Math.max(smile.deviation(0), 1e-9);
        double least = addPanels(edges, smile, -deviation);
        double most = addPanels(edges, smile, deviation);
        Arrays.stream(smile.knots()).forEach(edges);
        return within(least, most).integral(timeValue, edges.build());
    }

    /** The integral of the curvature times a function that is smooth between the edges. The range must be finite. */
    public double integral(DoubleUnaryOperator function, DoubleStream edges) {
        double[] inner = DoubleStream.concat(edges, Arrays.stream(breaks))
                .filter(k -> k > from && k < to)
                .sorted()
                .toArray();
        DoubleUnaryOperator integrand = k -> curvature.applyAsDouble(k) * function.applyAsDouble(k);
        double sum = 0;
        for (int i = 0; i <= inner.length; i++) {
            sum += GaussLegendreRule.EIGHT.integral(
                    integrand, i == 0 ? from : inner[i - 1], i == inner.length ? to : inner[i]);
        }
        return sum;
    }

    /** Adds edges on one side until options are worthless, and returns the last. */
    private static double addPanels(DoubleStream.Builder edges, Smile smile, double signedDeviation) {
        for (int panel = 1; ; panel++) {
            double k = signedDeviation * FastMath.sinh(PANEL * panel);
            if (!(Math.abs(k) < Smile.FAR)) {
                return Math.copySign(Smile.FAR, k);
            }
            edges.add(k);
            if (smile.timeValue(k) * FastMath.exp(Math.max(k, 0)) < NEGLIGIBLE) {
                return k;
            }
        }
    }
}
