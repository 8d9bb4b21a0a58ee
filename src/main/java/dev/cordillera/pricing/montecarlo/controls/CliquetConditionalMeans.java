package dev.cordillera.pricing.montecarlo.controls;

import dev.cordillera.contract.cliquet.PeriodReturn;
import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.market.OptionType;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.ConditionalReturnLaw;
import dev.cordillera.paths.ConditionalMeanSeries;
import dev.cordillera.pricing.fourier.LewisQuadrature;
import dev.cordillera.pricing.fourier.SlicePrices;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The conditional mean of each cliquet period's payoff (its leg), given the variance at the period's start, by Fourier
 * inversion. Periods with the same distribution share one transform.
 */
final class CliquetConditionalMeans {
    /** The error allowed in a mean, over the leg's standard deviation. No affordable number of paths would show it. */
    private static final double TOLERANCE = 1e-6;
    /** Equal periods differ in their last bits. Lengths are rounded to a multiple of this many years. */
    private static final double LENGTH_RESOLUTION = 0x1p-44;
    /** Quadrature panels over all the transforms. More would cost more than the paths that the control saves. */
    private static final int MOST_PANELS = 20_000;

    /** Each put behind a mean must be accurate to the mean's tolerance over this. */
    private static final double PUT_TOLERANCE_DIVISOR = 8;

    /** Each transform is resolved to the mean's tolerance over this. */
    private static final double TRANSFORM_TOLERANCE_DIVISOR = 16;

    private record PeriodDistribution(CharacteristicFunction function, double years) {}

    private final ConditionalReturnLaw model;
    private final ConditionalReturnLaw.TypicalVarianceRange range;
    private final PeriodReturn leg;
    private final OpenPeriods periods;
    private final double tolerance;
    private final Execution execution;
    private final Map<PeriodDistribution, LewisQuadrature> transforms = new HashMap<>();
    private int panels;

    CliquetConditionalMeans(
            ConditionalReturnLaw model, PeriodReturn leg, OpenPeriods periods, double deviation, Execution execution) {
        this.model = model;
        this.range = model.range(periods.end());
        this.leg = leg;
        this.periods = periods;
        this.tolerance = TOLERANCE * deviation;
        this.execution = execution;
    }

    /** Empty if the mean cannot be found closely enough, or soon enough. */
    Optional<ConditionalMeanSeries> of(int period) {
        return range.typical() > 0
                ? ConditionalMeanSeries.of(variance -> mean(period, variance), range.typical(), range.high(), tolerance)
                : Optional.empty();
    }

    /** The most by which any of the means can be wrong: the series' own error, and that of the prices behind it. */
    double error() {
        return 2 * tolerance;
    }

    private double mean(int period, double variance) {
        if (panels > MOST_PANELS) {
            return Double.NaN;
        }
        double from = periods.years()[period];
        double to = periods.years()[period + 1];
        LewisQuadrature transform = transforms.computeIfAbsent(
                new PeriodDistribution(
                        model.givenVariance(from, to, variance),
                        Math.rint((to - from) / LENGTH_RESOLUTION) * LENGTH_RESOLUTION),
                this::resolve);
        double forward = StrictMath.exp(periods.drifts()[period]);
        return leg.mean(forward - 1, strike -> {
            SlicePrices put = transform.prices(new double[] {strike / forward});
            return forward * put.error(0) <= tolerance / PUT_TOLERANCE_DIVISOR
                    ? forward * put.value(OptionType.PUT, 0)
                    : Double.NaN;
        });
    }

    private LewisQuadrature resolve(PeriodDistribution distribution) {
        LewisQuadrature transform = new LewisQuadrature(
                distribution.function(), 0, distribution.years(), tolerance / TRANSFORM_TOLERANCE_DIVISOR, execution);
        panels += transform.panelCount();
        return transform;
    }
}
