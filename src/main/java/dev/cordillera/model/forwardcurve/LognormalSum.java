package dev.cordillera.model.forwardcurve;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.math.Execution;
import dev.cordillera.math.GaussLegendreRule;
import dev.cordillera.math.OptionMeans;
import dev.cordillera.math.OptionQuadrature;
import dev.cordillera.math.simd.Simd;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.util.FastMath;

/**
 * A sum of terms {@code mean exp(a Z1 + b Z2 - (a^2 + b^2) / 2)} in two independent normals. For options on it the normals
 * are rotated, so that the first carries most of its variance. That one is integrated by panels, split at the strike, which
 * leaves a smooth function of the second for a Gauss-Hermite rule. Not thread-safe.
 */
final class LognormalSum {
    /** The panels reach this far beyond the peak of any term, where the density is 1e-14 of its own peak. */
    private static final double RANGE_DEVIATIONS = 8;

    private static final double PANEL_DEVIATIONS = 4;

    /** Beyond this loading on the first normal a term would overflow in the last panel. */
    private static final double MAX_FIRST_LOADING = 25;

    /** Beyond this loading on the second, a term's mean would lie outside the points of the Hermite rules. */
    private static final double MAX_SECOND_LOADING = 8;

    /** A loading on the second normal below this is the rounding of the rotation. */
    private static final double NEGLIGIBLE_LOADING = 1e-12;

    /** About 25 MB, and a second of work. */
    private static final int MAX_TERMS = 500_000;

    private double[] means = new double[16];
    private double[] first = new double[16];
    private double[] second = new double[16];
    private int size;

    private final Execution execution;

    LognormalSum(Execution execution) {
        this.execution = execution;
    }

    void add(double mean, double firstLoading, double secondLoading) {
        if (size == MAX_TERMS) {
            throw new WorkLimitExceeded(
                    "/contract/schedule",
                    "needs more than " + MAX_TERMS
                            + " terms for the law of its expected variance; use fewer periods, or a CONTINUOUS schedule");
        }
        if (size == means.length) {
            means = Arrays.copyOf(means, 2 * size);
            first = Arrays.copyOf(first, 2 * size);
            second = Arrays.copyOf(second, 2 * size);
        }
        means[size] = mean;
        first[size] = firstLoading;
        second[size++] = secondLoading;
    }

    /** Options on the sum, or on its square root. */
    OptionMeans options(boolean root, double[] strikes, GaussLegendreRule panelRule, GaussIntegrator hermite) {
        rotate();
        double widest = 0;
        double lowest = 0;
        double highest = 0;
        for (int i = 0; i < size; i++) {
            widest = Math.max(widest, Math.abs(second[i]));
            lowest = Math.min(lowest, first[i]);
            highest = Math.max(highest, first[i]);
        }
        if (!(Math.max(highest, -lowest) <= MAX_FIRST_LOADING && widest <= MAX_SECOND_LOADING)) {
            throw new NoConvergence(
                    "/model",
                    "spreads forward variance over too many orders of magnitude by that date to integrate it; lower the"
                            + " volatility of volatility, or raise the speeds of mean reversion");
        }
        double power = root ? 0.5 : 1;
        double[] edges = edges(power * lowest - RANGE_DEVIATIONS, power * highest + RANGE_DEVIATIONS);
        if (widest < NEGLIGIBLE_LOADING) {
            return OptionQuadrature.of(LognormalSum::density, given(0, root), edges, panelRule, strikes);
        }
        OptionMeans sum = OptionMeans.zero(strikes.length);
        for (int j = 0; j < hermite.getNumberOfPoints(); j++) {
            DoubleUnaryOperator value = given(Math.sqrt(2) * hermite.getPoint(j), root);
            sum = sum.plus(
                    hermite.getWeight(j) / Math.sqrt(Math.PI),
                    OptionQuadrature.of(LognormalSum::density, value, edges, panelRule, strikes));
        }
        return sum;
    }

    private static double density(double normal) {
        return FastMath.exp(-normal * normal / 2);
    }

    /** The panels stay where they are as the loadings move, so that prices are smooth in the parameters. */
    private static double[] edges(double from, double to) {
        double start = Math.floor(from / PANEL_DEVIATIONS);
        double[] edges = new double[(int) (Math.ceil(to / PANEL_DEVIATIONS) - start) + 1];
        Arrays.setAll(edges, i -> PANEL_DEVIATIONS * (start + i));

        return edges;
    }

    /** Turns the first normal to the principal axis of the loadings, weighted by the terms' sizes. */
    private void rotate() {
        double difference = 0;
        double product = 0;
        for (int i = 0; i < size; i++) {
            difference += Math.abs(means[i]) * (first[i] * first[i] - second[i] * second[i]);
            product += Math.abs(means[i]) * first[i] * second[i];
        }
        double angle = FastMath.atan2(2 * product, difference) / 2;
        double cosine = FastMath.cos(angle);
        double sine = FastMath.sin(angle);
        for (int i = 0; i < size; i++) {
            double along = cosine * first[i] + sine * second[i];
            second[i] = cosine * second[i] - sine * first[i];
            first[i] = along;
        }
    }

    /** The sum or its root as a function of the first normal, given the second. */
    private DoubleUnaryOperator given(double secondNormal, boolean root) {
        double[] offsets = new double[size];
        double[] terms = new double[size];
        Arrays.setAll(offsets, i -> second[i] * (secondNormal - second[i] / 2) - first[i] * first[i] / 2);
        return normal -> {
            execution.checkpoint();
            for (int i = 0; i < size; i++) {
                terms[i] = offsets[i] + first[i] * normal;
            }
            Simd.KERNELS.exp(terms, terms, size);
            double sum = 0;
            for (int i = 0; i < size; i++) {
                sum += means[i] * terms[i];
            }
            return root ? Math.sqrt(sum) : sum;
        };
    }
}
