package dev.cordillera.pricing.replication;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.math.Execution;
import dev.cordillera.math.GaussLegendreRule;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Expected variance without a corridor: unweighted, or weighted by the price as in a gamma swap. */
final class PlainAndGammaVariance {
    private PlainAndGammaVariance() {}

    static ExpectedRemainingVariance unweighted(
            RealizedVariance realized, ImpliedVolatilitySurface surface, Execution execution) {
        OpenPeriods periods = realized.periods();
        return realized.continuous()
                ? continuous(periods, surface.termStructure(OptionStrip.LOG_CONTRACT, periods.start(), periods.end()))
                : discrete(periods, surface, -1, years -> 1, execution);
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
        DoubleUnaryOperator level = years -> surface.asset().forward(years) / initialLevel;
        if (!realized.continuous()) {
            return discrete(periods, surface, 1, level, execution);
        }
        DoubleUnaryOperator totalVariance =
                surface.termStructure(OptionStrip.ENTROPY_CONTRACT, periods.start(), periods.end());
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
        return StripAndSkew.of(surface, years, tilt).skew();
    }

    private static OptionStrip strip(int tilt) {
        return tilt < 0 ? OptionStrip.LOG_CONTRACT : OptionStrip.ENTROPY_CONTRACT;
    }

    /** A smile's strip value and {@link #skewTerm}. Between expiries a smile is costly to read, so one pass gives both. */
    private record StripAndSkew(double strip, double skew) {
        static StripAndSkew of(ImpliedVolatilitySurface surface, double years, int tilt) {
            return surface.shared(
                    List.of(StripAndSkew.class, tilt), StripAndSkew.class, () -> of(surface.smile(years), tilt), years);
        }

        private static StripAndSkew of(Smile smile, int tilt) {
            OptionStrip strip = PlainAndGammaVariance.strip(tilt);
            double[] values = strip.valuesWith(k -> tilt * k * strip.curvature().applyAsDouble(k), smile);
            return new StripAndSkew(values[0], values[1] - values[0] * values[0] / 4);
        }
    }

    private static ExpectedRemainingVariance discrete(
            OpenPeriods periods,
            ImpliedVolatilitySurface surface,
            int tilt,
            DoubleUnaryOperator level,
            Execution execution) {
        StripAndSkew end = StripAndSkew.of(surface, periods.end(), tilt);
        DoubleUnaryOperator totalVariance =
                surface.termStructure(strip(tilt), periods.start(), periods.end(), end.strip());
        return discrete(periods, totalVariance, tilt, level, end.skew(), execution);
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
