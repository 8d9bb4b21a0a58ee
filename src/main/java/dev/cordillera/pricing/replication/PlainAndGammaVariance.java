package dev.cordillera.pricing.replication;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.math.Execution;
import dev.cordillera.math.GaussLegendreRule;
import java.util.function.DoubleUnaryOperator;

/** Expected variance without a corridor: unweighted, or weighted by the price as in a gamma swap. */
final class PlainAndGammaVariance {
    /** What the strip of the squared log return has besides the log contract's options. */
    private static final OptionStrip SQUARED_RETURN = OptionStrip.of(k -> -2 * k);

    /** The same with each path weighted by M, besides the entropy contract's. */
    private static final OptionStrip TILTED_SQUARED_RETURN =
            OptionStrip.of(k -> k * OptionStrip.ENTROPY_CONTRACT.curvature().applyAsDouble(k));

    private PlainAndGammaVariance() {}

    static ExpectedRemainingVariance unweighted(
            RealizedVariance realized, ImpliedVolatilitySurface surface, Execution execution) {
        OpenPeriods periods = realized.periods();
        DoubleUnaryOperator totalVariance =
                surface.termStructure(OptionStrip.LOG_CONTRACT, periods.start(), periods.end());
        return realized.continuous()
                ? continuous(periods, totalVariance)
                : discrete(periods, totalVariance, -1, years -> 1, skewTerm(surface, periods.end(), -1), execution);
    }

    /** From a term structure of total variance alone, with normal returns. */
    static ExpectedRemainingVariance unweighted(
            RealizedVariance realized, DoubleUnaryOperator totalVariance, Execution execution) {
        return realized.continuous()
                ? continuous(realized.periods(), totalVariance)
                : discrete(realized.periods(), totalVariance, -1, years -> 1, 0, execution);
    }

    /**
     * The gamma weight is the forward over the initial level, times M, the asset over its forward. The entropy contract
     * M ln M replicates variance weighted by M.
     */
    static ExpectedRemainingVariance gammaWeighted(
            RealizedVariance realized, double initialLevel, ImpliedVolatilitySurface surface, Execution execution) {
        OpenPeriods periods = realized.periods();
        DoubleUnaryOperator totalVariance =
                surface.termStructure(OptionStrip.ENTROPY_CONTRACT, periods.start(), periods.end());
        DoubleUnaryOperator level = years -> surface.asset().forward(years) / initialLevel;
        if (!realized.continuous()) {
            return discrete(periods, totalVariance, 1, level, skewTerm(surface, periods.end(), 1), execution);
        }
        double[] edges = TimeQuadraturePanels.edges(periods.start(), periods.end(), surface.expiries());
        double squares = 0;
        for (int i = 1; i < edges.length; i++) {
            execution.checkpoint();
            double meanLevel =
                    GaussLegendreRule.EIGHT.integral(level, edges[i - 1], edges[i]) / (edges[i] - edges[i - 1]);
            squares += meanLevel * (totalVariance.applyAsDouble(edges[i]) - totalVariance.applyAsDouble(edges[i - 1]));
        }
        return new ExpectedRemainingVariance(squares, 0, 0);
    }

    /**
     * The mean square of the log return X up to a time, less that of a normal return with the same strip value W:
     * {@code E X^2 - W - W^2 / 4}. It is mostly due to the third cumulant.
     *
     * @param tilt -1 under the pricing measure, 1 with each path weighted by M
     */
    static double skewTerm(ImpliedVolatilitySurface surface, double years, int tilt) {
        OptionStrip strip = tilt < 0 ? OptionStrip.LOG_CONTRACT : OptionStrip.ENTROPY_CONTRACT;
        double totalVariance = surface.value(strip, years);
        return surface.value(tilt < 0 ? SQUARED_RETURN : TILTED_SQUARED_RETURN, years)
                - totalVariance * totalVariance / 4;
    }

    private static ExpectedRemainingVariance continuous(OpenPeriods periods, DoubleUnaryOperator totalVariance) {
        return new ExpectedRemainingVariance(
                totalVariance.applyAsDouble(periods.end()) - totalVariance.applyAsDouble(periods.start()), 0, 0);
    }

    /**
     * A normal return with variance w has the mean square {@code w + (drift + tilt w / 2)^2}. Each period also takes a
     * part of the whole term's skew, in proportion to the square of w as in a diffusion: exact for one period from now.
     */
    private static ExpectedRemainingVariance discrete(
            OpenPeriods periods,
            DoubleUnaryOperator totalVariance,
            int tilt,
            DoubleUnaryOperator level,
            double skew,
            Execution execution) {
        double whole = totalVariance.applyAsDouble(periods.end());
        double before = totalVariance.applyAsDouble(periods.start());
        double squares = 0;
        double skews = 0;
        double shares = 0;
        for (int i = 0; i < periods.count(); i++) {
            execution.checkpoint();
            double end = periods.years()[i + 1];
            double after = totalVariance.applyAsDouble(end);
            double variance = after - before;
            double mean = periods.drifts()[i] + tilt * variance / 2;
            double share = whole > 0 ? variance * variance / (whole * whole) : 0;
            double weight = level.applyAsDouble(end);
            squares += weight * (variance + mean * mean);
            skews += weight * share * skew;
            shares += share;
            before = after;
        }
        return new ExpectedRemainingVariance(squares + skews, 0, skews * (1 - shares));
    }
}
