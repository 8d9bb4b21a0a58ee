package dev.cordillera.pricing.replication;

import dev.cordillera.contract.variance.CorridorTest;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.ReturnWeight;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.american.EuropeanEquivalents;
import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.math.Execution;
import dev.cordillera.paths.ReportedMean;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricerFigures;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Replication;
import dev.cordillera.pricing.method.ReplicationRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.apache.commons.math3.util.FastMath;

/** Values a payoff that is linear in realised variance from the strips that replicate it. */
final class VarianceSwapReplication {
    /**
     * The largest sampling error allowed in the fair strike of a corridor that tests the closing price: one volatility
     * point.
     */
    private static final double MAX_STRIKE_ERROR = 0.01;

    /**
     * That check takes at least this fraction of a conditional swap's periods as in range; below it rounding dominates.
     */
    private static final double MIN_FRACTION_IN_RANGE = 0.01;

    /** An annualised forward variance that is negative by more than this warns CALENDAR_ARBITRAGE. */
    private static final double ARBITRAGE_TOLERANCE = 1e-10;

    /** The rounding error of Cboe's sum is reported as that of terms this many times the variance. */
    private static final double CBOE_ROUNDING_FACTOR = 16;

    private VarianceSwapReplication() {}

    static Valuation value(PricingProblem problem, VariancePayoff payoff, ImpliedVolatilitySurface surface) {
        RealizedVariance realized = payoff.realized();
        Underlying asset = surface.asset();
        Execution execution = problem.execution();
        Function<ImpliedVolatilitySurface, ExpectedRemainingVariance> open =
                variant -> PlainAndGammaVariance.unweighted(realized, variant, execution);
        DoubleFunction<OptionStrip> strip = forward -> OptionStrip.LOG_CONTRACT;
        if (realized.weight() instanceof ReturnWeight.InRange range) {
            open = variant -> new CorridorVariance(realized, range, variant, execution).remaining();
            strip = forward -> CorridorVariance.strip(range, forward);
        } else if (realized.weight() instanceof ReturnWeight.Gamma gamma) {
            double initial = Objects.requireNonNull(gamma.initialLevel());
            open = variant -> PlainAndGammaVariance.gammaWeighted(realized, initial, variant, execution);
            strip = forward -> OptionStrip.of(k -> 2 * FastMath.exp(k) * forward / initial);
        } else if (payoff.approximatesDividends()) {
            open = variant -> new DividendVariance(realized).remaining(variant, execution);
        }
        ExpectedRemainingVariance base = open.apply(surface);
        // A bumped market is valued whatever its error, so that no Greek or scenario fails when the base is near the
        // limit.
        if (asset.equals(asset.asQuoted())) {
            requireCrossingsDetermined(realized, base);
        }
        Estimate estimate = ReplicationPricer.estimate(
                pay(payoff, base),
                surface,
                open.andThen(other -> pay(payoff, other))::apply,
                variance(realized, base),
                realized.factor() * base.samplingError() + strikeLegError(payoff, base));
        ReplicatingPortfolio portfolio = payoff.approximatesDividends()
                ? new DividendVariance(realized).portfolio(surface)
                : withStrips(new ReplicatingPortfolio(asset, surface.expiries(), surface::strikes), strip, realized);
        double from = realized.periods().start();
        double to = realized.periods().end();
        List<Warning> warnings = new ArrayList<>(
                realized.followsPrice() ? surface.warningsThroughout(from, to) : surface.warnings(from, to));
        portfolio.extrapolationWarning(surface).ifPresent(warnings::add);
        return explained(
                ReplicationPricer.valuation(estimate, ReplicationPricer.INTEGRAL, warnings),
                problem,
                realized,
                base,
                portfolio);
    }

    private static void requireCrossingsDetermined(RealizedVariance realized, ExpectedRemainingVariance open) {
        if (!(realized.weight() instanceof ReturnWeight.InRange range) || range.test() == CorridorTest.PREVIOUS) {
            return;
        }
        double share = Math.max(strikeShare(realized, open), MIN_FRACTION_IN_RANGE);
        double variance = variance(realized, open) / share;
        double strikeError =
                Math.sqrt(variance + realized.factor() * open.samplingError() / share) - Math.sqrt(variance);
        if (strikeError > MAX_STRIKE_ERROR) {
            throw new UnsupportedCombination(
                    "/model",
                    "a corridor tested on " + range.test() + " depends on the returns that cross its barriers, and on"
                            + " this skew the quotes leave the fair strike open by "
                            + Require.text(Math.ceil(1000 * strikeError) / 10)
                            + " volatility points; use FIT_TO_QUOTES, which fits a model of those returns");
        }
    }

    private static double strikeLegError(VariancePayoff payoff, ExpectedRemainingVariance open) {
        RealizedVariance realized = payoff.realized();
        return realized.weight().conditional() ? payoff.strike() * realized.sharePerPeriod() * open.countError() : 0;
    }

    static Valuation byCboe(PricingProblem problem, VariancePayoff payoff, Underlying asset) {
        RealizedVariance realized = payoff.realized();
        CboeTermStructure termStructure = new CboeTermStructure(asset, problem.execution());
        ExpectedRemainingVariance open =
                PlainAndGammaVariance.unweighted(realized, termStructure::totalVariance, problem.execution());
        ReplicatingPortfolio portfolio = withStrips(
                new ReplicatingPortfolio(asset, termStructure.expiries(), termStructure::strikes),
                forward -> OptionStrip.LOG_CONTRACT,
                realized);
        List<Warning> warnings = new ArrayList<>();
        warnings.add(Warning.approximation("Cboe's rule sums the quoted strikes only, and errorEstimate leaves out its"
                + " truncation and spacing"
                + (termStructure.usedMarketForward()
                        ? "; no strike had both a call and a put, so it took the market's forward"
                        : "")));
        warnings.addAll(EuropeanEquivalents.warnings(asset, realized.periods().end(), problem.execution()));
        termStructure
                .expiries()
                .extrapolation(realized.periods().end(), asset.axis())
                .ifPresent(warnings::add);
        Estimate estimate =
                Estimate.exact(pay(payoff, open), CBOE_ROUNDING_FACTOR * variance(realized, open) + payoff.strike());
        Valuation valuation = ReplicationPricer.valuation(estimate, new Replication(ReplicationRule.CBOE), warnings);
        return explained(valuation, problem, realized, open, portfolio);
    }

    private static ReplicatingPortfolio withStrips(
            ReplicatingPortfolio portfolio, DoubleFunction<OptionStrip> strip, RealizedVariance realized) {
        return portfolio
                .addStrip(strip, realized.factor(), realized.periods().end())
                .addStrip(strip, -realized.factor(), realized.periods().start());
    }

    private static Valuation explained(
            Valuation valuation,
            PricingProblem problem,
            RealizedVariance realized,
            ExpectedRemainingVariance open,
            ReplicatingPortfolio portfolio) {
        Valuation explained = valuation.withFigures(
                () -> PricerFigures.ofMeans(Map.of(ReportedMean.FAIR_VARIANCE, variance(realized, open)))
                        .withReplicatingStrip(portfolio.options(problem.unitValue())));
        return open.sumOfSquares() * realized.factor() < -ARBITRAGE_TOLERANCE
                ? explained.withWarning(new Warning(
                        "CALENDAR_ARBITRAGE", "the quotes imply a negative forward variance, which was taken as 0"))
                : explained;
    }

    private static double variance(RealizedVariance realized, ExpectedRemainingVariance open) {
        return realized.accrued() + realized.factor() * Math.max(open.sumOfSquares(), 0);
    }

    private static double strikeShare(RealizedVariance realized, ExpectedRemainingVariance open) {
        return realized.weight().conditional()
                ? realized.shareFixed() + realized.sharePerPeriod() * open.countInRange()
                : 1;
    }

    private static double pay(VariancePayoff payoff, ExpectedRemainingVariance open) {
        return payoff.pay(variance(payoff.realized(), open), strikeShare(payoff.realized(), open));
    }
}
