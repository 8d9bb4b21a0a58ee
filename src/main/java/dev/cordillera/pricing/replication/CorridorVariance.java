package dev.cordillera.pricing.replication;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.variance.CorridorTest;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.ReturnWeight;
import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.math.Execution;
import dev.cordillera.math.GaussLegendreRule;
import dev.cordillera.payoff.Expression;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/** The expected variance accrued within a corridor, and the expected time or number of periods in it. */
final class CorridorVariance {
    /** A bound on the relative error of the quadratures in time and over returns. */
    private static final double QUADRATURE_ERROR = 1e-7;

    /**
     * Quotes give the mean variance at a barrier but not its dispersion, on which crossings also depend. The first two
     * factors give the resulting error for the tests BOTH and CURRENT, as multiples of
     * {@link BarrierCrossings#varianceAtBarriers} times {@link #smileSteepness}. The third gives the relative error in
     * the number of periods that leave the corridor, per unit of that steepness. They cover Heston's model up to the
     * parameters of March 2020.
     */
    private static final double BOTH_ERROR_FACTOR = 1.5;

    private static final double CURRENT_ERROR_FACTOR = 2;
    private static final double COUNT_ERROR_FACTOR = 1;

    private final RealizedVariance realized;
    private final ReturnWeight.InRange range;
    private final ImpliedVolatilitySurface surface;
    private final ImpliedVolatilitySurface sampled;
    private final Execution execution;
    private final DoubleUnaryOperator totalVariance;

    CorridorVariance(
            RealizedVariance realized,
            ReturnWeight.InRange range,
            ImpliedVolatilitySurface surface,
            Execution execution) {
        this.realized = realized;
        this.range = range;
        this.surface = surface;
        this.sampled = surface.sampledInTime();
        this.execution = execution;
        this.totalVariance = surface.termStructure(
                OptionStrip.LOG_CONTRACT,
                realized.periods().start(),
                realized.periods().end());
    }

    /** The log contract's options whose strikes are in the corridor. */
    static OptionStrip strip(ReturnWeight.InRange range, double forward) {
        return OptionStrip.LOG_CONTRACT.within(
                FastMath.log(range.lower() / forward), FastMath.log(range.upper() / forward));
    }

    ExpectedRemainingVariance remaining() {
        OpenPeriods periods = realized.periods();
        if (!realized.continuous()) {
            return discrete(periods);
        }
        CorridorAccrual accrual = accrual(periods.start(), periods.end());
        return new ExpectedRemainingVariance(
                accrual.variance(), accrual.years(), QUADRATURE_ERROR * accrual.variance());
    }

    /**
     * What accrues in the corridor under continuous monitoring.
     *
     * @param years the expected time inside
     * @param independentVariance what would accrue if instantaneous variance were independent of the price
     */
    private record CorridorAccrual(double variance, double years, double independentVariance) {}

    /**
     * By Tanaka's formula, variance accrues at a strike as its option gains time value. As the forward drifts, strikes
     * cross the barriers, which adds options struck at the barriers for every expiry on the way (Carr and Lewis).
     */
    private CorridorAccrual accrual(double from, double to) {
        double variance = stripValue(to) - stripValue(from);
        double years = 0;
        double independent = 0;
        double[] edges = TimeQuadraturePanels.edges(from, to, surface.expiries());
        for (int i = 1; i < edges.length; i++) {
            execution.checkpoint();
            double start = edges[i - 1];
            double end = edges[i];
            double carry = surface.asset().carry().between(start, end) / (end - start);
            CorridorPanel panel = panel(start, end);
            variance += 2 * carry * panel.barrierOptions();
            double inside = panel.yearsInside();
            years += inside;
            independent +=
                    inside * (totalVariance.applyAsDouble(end) - totalVariance.applyAsDouble(start)) / (end - start);
        }
        return new CorridorAccrual(variance, years, independent);
    }

    /** The integrals over a stretch of time that holds no expiry. */
    private record CorridorPanel(double barrierOptions, double yearsInside) {}

    private CorridorPanel panel(double start, double end) {
        return sampled.shared(
                List.of(range, start, end),
                CorridorPanel.class,
                () -> new CorridorPanel(
                        GaussLegendreRule.EIGHT.integral(time -> at(time).barrierOptions(), start, end),
                        GaussLegendreRule.EIGHT.integral(time -> at(time).probabilityInside(), start, end)),
                start,
                (start + end) / 2,
                end);
    }

    /**
     * The value of the corridor's strip, scaled between expiries so that adjoining corridors add up to the plain swap.
     */
    private double stripValue(double years) {
        double whole = surface.value(OptionStrip.LOG_CONTRACT, years);
        return whole > 0
                ? surface.value(strip(range, surface.asset().forward(years)), years)
                        * totalVariance.applyAsDouble(years)
                        / whole
                : 0;
    }

    /**
     * Each return is first taken as normal and independent of its starting price, whose distribution comes from the
     * smile; that is exact on a flat surface. The correction for the dependence of variance on the price is taken from
     * the continuous corridor. A test of the closing price also corrects for the returns that cross a barrier, and
     * values a running period from its own smile.
     */
    private ExpectedRemainingVariance discrete(OpenPeriods periods) {
        double[] years = periods.years();
        double whole = totalVariance.applyAsDouble(periods.end());
        CorridorPeriodMeans sum = CorridorPeriodMeans.NONE;
        double shares = 0;
        double sharesInside = 0;
        for (int i = 0; i < periods.count(); i++) {
            execution.checkpoint();
            double variance = totalVariance.applyAsDouble(years[i + 1]) - totalVariance.applyAsDouble(years[i]);
            double drift = periods.drifts()[i];
            CorridorPeriodMeans period = years[i] == 0
                    ? running(years[i + 1], drift, variance)
                    : future(years[i], years[i + 1], drift, variance);
            double share = whole > 0 ? variance * variance / (whole * whole) : 0;
            boolean skewCounted = years[i] == 0 && range.test() != CorridorTest.PREVIOUS;
            sum = sum.plus(period);
            shares += share;
            sharesInside += skewCounted ? 0 : share * period.count();
        }
        CorridorAccrual accrual = accrual(years[years[0] == 0 ? 1 : 0], periods.end());
        double dependence = accrual.variance() - accrual.independentVariance();
        double skew = sharesInside * PlainAndGammaVariance.skewTerm(surface, periods.end(), -1);
        double error = Math.abs(skew)
                + Math.abs(dependence) * Math.min(2 * shares, 1)
                + sum.squareError()
                + QUADRATURE_ERROR * Math.abs(sum.square());
        return new ExpectedRemainingVariance(sum.square() + dependence + skew, sum.count(), error, sum.countError());
    }

    /**
     * The means of a period's weighted squared return and of its weight, and the error in each from barrier crossings.
     */
    private record CorridorPeriodMeans(double square, double count, double squareError, double countError) {
        static final CorridorPeriodMeans NONE = new CorridorPeriodMeans(0, 0, 0, 0);

        CorridorPeriodMeans plus(CorridorPeriodMeans other) {
            return new CorridorPeriodMeans(
                    square + other.square,
                    count + other.count,
                    squareError + other.squareError,
                    countError + other.countError);
        }
    }

    private CorridorPeriodMeans running(double to, double drift, double variance) {
        double startsInside = range.test() == CorridorTest.CURRENT
                ? 1
                : range.holds(Expression.constant(realized.lastLevel())).value();
        if (range.test() == CorridorTest.PREVIOUS) {
            return new CorridorPeriodMeans(startsInside * meanSquare(drift, variance), startsInside, 0, 0);
        }
        CorridorMarginal last = at(to);
        return new CorridorPeriodMeans(
                startsInside * last.meanSquareInside(drift), startsInside * last.probabilityInside(), 0, 0);
    }

    private CorridorPeriodMeans future(double from, double to, double drift, double variance) {
        return sampled.shared(
                List.of(range, drift, variance, totalVariance.applyAsDouble(to)),
                CorridorPeriodMeans.class,
                () -> fromMarginals(from, to, drift, variance),
                from,
                to);
    }

    private CorridorPeriodMeans fromMarginals(double from, double to, double drift, double variance) {
        CorridorMarginal first = at(from);
        double startsInside = first.probabilityInside();
        double square = startsInside * meanSquare(drift, variance);
        if (range.test() == CorridorTest.PREVIOUS) {
            return new CorridorPeriodMeans(square, startsInside, 0, 0);
        }
        CorridorMarginal last = at(to);
        BarrierCrossings crossings =
                new BarrierCrossings(first, last, surface.asset().carry().between(from, to), drift, variance);
        double smileSteepness = smileSteepness(to);
        double error = smileSteepness * crossings.varianceAtBarriers();
        if (range.test() == CorridorTest.CURRENT) {
            // The errors of entering and leaving returns cancel, except for a fraction: the return's standard deviation
            // over that of the log price.
            double uncancelled =
                    variance > 0 ? Math.sqrt(variance / Math.max(totalVariance.applyAsDouble(to), variance)) : 0;
            return new CorridorPeriodMeans(
                    square + crossings.netEntering(logReturn -> logReturn * logReturn),
                    last.probabilityInside(),
                    CURRENT_ERROR_FACTOR * error * uncancelled,
                    0);
        }
        double leaves = crossings.leaving(logReturn -> 1);
        return new CorridorPeriodMeans(
                square - crossings.leaving(logReturn -> logReturn * logReturn),
                startsInside - leaves,
                BOTH_ERROR_FACTOR * error,
                COUNT_ERROR_FACTOR * smileSteepness * leaves);
    }

    private static double meanSquare(double drift, double variance) {
        return variance + (drift - variance / 2) * (drift - variance / 2);
    }

    /**
     * A proxy for volatility of volatility: the larger relative change in implied volatility one standard deviation
     * either side of the money. Before the first expiry the smile flattens only by interpolation, so that expiry's is
     * used.
     */
    private double smileSteepness(double years) {
        Smile smile = sampled.smile(Math.max(years, surface.expiries().years(0)));
        double deviation = smile.deviation(0);
        double change = Math.max(
                Math.abs(smile.deviation(-deviation) - deviation), Math.abs(smile.deviation(deviation) - deviation));
        return deviation > 0 ? change / deviation : 0;
    }

    private CorridorMarginal at(double years) {
        OptionStrip strip = strip(range, surface.asset().forward(years));
        return new CorridorMarginal(sampled.smile(years), strip.from(), strip.to());
    }
}
