package dev.cordillera.pricing.replication;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.market.ForwardCurve;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.math.Execution;
import dev.cordillera.payoff.AssetPrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * Expected variance under discrete dividends, from strips on the martingale X. Between ex-times the price is a multiple of
 * {@code X + d}, d being the {@link ForwardCurve#displacement}, so its variance is the log contract on that. A fall at an ex-time,
 * or what is left of it once it is added back, is a European payoff.
 */
final class DividendVariance {
    private final RealizedVariance realized;
    private final ForwardCurve forwards;

    /** The periods, with continuous sampling cut at each ex-time. */
    private final double[] years;

    DividendVariance(RealizedVariance realized) {
        this.realized = realized;
        this.forwards = realized.asset().forwards();
        OpenPeriods periods = realized.periods();
        this.years = realized.continuous()
                ? new AssetPrices(realized.asset(), 0).cutAtExTimes(periods.start(), periods.end())
                : periods.years();
    }

    /**
     * Periods over which one log contract gives the variance.
     *
     * @param first the boundary that starts them
     * @param last the one that ends them
     */
    private record Stretch(int first, int last, double displacement) {
        OptionStrip strip() {
            return OptionStrip.of(new DisplacedLogCurvature(displacement));
        }
    }

    /** Spans {@code -2 ln(X + d)}. It is a record, so that a surface can keep the values of its strip. */
    private record DisplacedLogCurvature(double displacement) implements DoubleUnaryOperator {
        @Override
        public double applyAsDouble(double k) {
            return 2 * square(pureShare(k, displacement));
        }
    }

    /**
     * The part of a log return that the dividends make, {@code constant + ln((X + after) / (X + before))} less its value at X = 1.
     *
     * @param years when X is read
     */
    private record DividendReturn(double years, double constant, double before, double after) {
        private double moved(double k) {
            return FastMath.log(pureShare(k, before) / pureShare(k, after) * (1 + before) / (1 + after));
        }

        double squareStripValue(ImpliedVolatilitySurface surface) {
            return surface.shared(this, Double.class, () -> squareStrip().value(surface.smile(years)), years);
        }

        /** That of the logarithm of X, at the money. */
        double deviation(ImpliedVolatilitySurface surface) {
            return surface.shared(
                    "deviation", Double.class, () -> surface.smile(years).deviation(0), years);
        }

        /** Spans the square of the return. */
        OptionStrip squareStrip() {
            return OptionStrip.of(k -> {
                double was = pureShare(k, before);
                double is = pureShare(k, after);
                return 2 * (is - was) * (is - was) + 2 * (constant + moved(k)) * (was * was - is * is);
            });
        }
    }

    ExpectedRemainingVariance remaining(ImpliedVolatilitySurface surface, Execution execution) {
        double[] variances = new double[years.length - 1];
        for (Stretch stretch : stretches()) {
            DoubleUnaryOperator total =
                    surface.termStructure(stretch.strip(), years[stretch.first], years[stretch.last]);
            for (int i = stretch.first; i < stretch.last; i++) {
                execution.checkpoint();
                variances[i] = total.applyAsDouble(years[i + 1]) - total.applyAsDouble(years[i]);
            }
        }
        if (!realized.continuous()) {
            return discrete(surface, variances, execution);
        }
        double sum = Arrays.stream(variances).sum();
        for (DividendReturn fall : falls()) {
            execution.checkpoint();
            sum += square(fall.constant) + fall.squareStripValue(surface);
        }
        return new ExpectedRemainingVariance(sum, 0, 0);
    }

    /**
     * As {@link PlainAndGammaVariance}, with three changes. A period that holds an ex-time has a drift that depends on X at its start.
     * And a displacement skews a return of variance w, which takes {@code d w^2} off its mean square. A proportional dividend that
     * is added back scales the return, to first order, by one plus its {@link Underlying#proportionalExposure}.
     */
    private ExpectedRemainingVariance discrete(
            ImpliedVolatilitySurface surface, double[] variances, Execution execution) {
        double end = realized.periods().end();
        double whole = surface.logContractVariance(end);
        double skew = PlainAndGammaVariance.skewTerm(surface, end, -1);
        double squares = 0;
        double skews = 0;
        double shares = 0;
        double error = 0;
        for (int i = 0; i < variances.length; i++) {
            execution.checkpoint();
            double variance = variances[i];
            double displacement = forwards.displacement(years[i + 1]);
            DividendReturn drift = drift(i, realized.periods().drifts()[i] - variance / 2);
            double share = whole > 0 ? square(variance * square(1 + displacement) / whole) : 0;
            double ownSkew = share * skew / (square(1 + displacement) * (1 + displacement));
            double meanSquare = variance + square(drift.constant) - displacement * square(variance);
            double exposure = realized.withDividends()
                    ? realized.asset().proportionalExposure(i == 0 ? realized.lastObserved() : years[i], years[i + 1])
                    : 0;
            skews += ownSkew;
            shares += share;
            error += displacement * (square(variance) / 2 + Math.abs(ownSkew));
            if (years[i] > 0 && drift.before != drift.after) {
                meanSquare += drift.squareStripValue(surface);
                // The drift and the variance both depend on X at the start, and quotes do not give their covariance.
                error += variance * Math.abs(drift.before - drift.after) * drift.deviation(surface);
            }
            // The next order is the exposure times the return's third moment, of which the skew is left to the error.
            double normalCube = drift.constant * (3 * variance + square(drift.constant));
            squares += square(1 + exposure) * (meanSquare + exposure * normalCube);
            error +=
                    exposure * square(1 + exposure) * (5 * Math.abs(ownSkew) + 3 * (1 + exposure) * square(meanSquare));
        }
        return new ExpectedRemainingVariance(squares + skews, 0, Math.abs(skews * (1 - shares)) + error);
    }

    /** The options that replicate the log contracts and the falls, in an amount per unit of the sum of squares. */
    ReplicatingPortfolio portfolio(ImpliedVolatilitySurface surface) {
        ReplicatingPortfolio portfolio =
                new ReplicatingPortfolio(surface.asset(), surface.expiries(), surface::strikes);
        for (Stretch stretch : stretches()) {
            OptionStrip strip = stretch.strip();
            DoubleFunction<OptionStrip> atForward = forward -> strip;
            portfolio.addStrip(atForward, realized.factor(), years[stretch.last]);
            portfolio.addStrip(atForward, -realized.factor(), years[stretch.first]);
        }
        for (DividendReturn fall : falls()) {
            portfolio.addStrip(forward -> fall.squareStrip(), realized.factor(), fall.years);
        }
        return portfolio;
    }

    /** A sampled return varies as the price after its dividends does, since what it is measured from is known at its start. */
    private List<Stretch> stretches() {
        int offset = realized.continuous() ? 0 : 1;
        List<Stretch> stretches = new ArrayList<>();
        int first = 0;
        for (int last = 1; last < years.length; last++) {
            double displacement = forwards.displacement(years[first + offset]);
            if (last == years.length - 1 || forwards.displacement(years[last + offset]) != displacement) {
                stretches.add(new Stretch(first, last, displacement));
                first = last;
            }
        }
        return stretches;
    }

    /** The falls at the ex-times, if the contract counts them. */
    private List<DividendReturn> falls() {
        List<DividendReturn> falls = new ArrayList<>();
        for (int i = 0; i + 1 < years.length && !realized.withDividends(); i++) {
            if (!forwards.dividendsIn(years[i], years[i + 1]).isEmpty()) {
                double from = years[i];
                double to = years[i + 1];
                double fall = forwards.logForward(to)
                        - forwards.logForward(from)
                        - forwards.carry().between(from, to);
                falls.add(new DividendReturn(to, fall, forwards.displacement(from), forwards.displacement(to)));
            }
        }
        return falls;
    }

    private DividendReturn drift(int period, double constant) {
        double from = years[period];
        double to = years[period + 1];
        double before =
                realized.withDividends() ? forwards.displacementLessDividends(from, to) : forwards.displacement(from);
        return new DividendReturn(from, constant, Math.max(before, 0), forwards.displacement(to));
    }

    /** {@code X / (X + d)} at {@code X = exp(k)}. */
    private static double pureShare(double k, double displacement) {
        return 1 / (1 + displacement * FastMath.exp(-k));
    }

    private static double square(double x) {
        return x * x;
    }
}
