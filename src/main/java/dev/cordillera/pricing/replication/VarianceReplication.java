package dev.cordillera.pricing.replication;

import dev.cordillera.contract.payoff.CorridorTest;
import dev.cordillera.contract.payoff.RealizedVariance;
import dev.cordillera.contract.payoff.ReturnWeight;
import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.smile.Strip;
import dev.cordillera.market.smile.Surface;
import dev.cordillera.math.Execution;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Replication;
import dev.cordillera.pricing.method.ReplicationRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.apache.commons.math3.util.FastMath;

/** Values a payoff that is linear in realised variance from the strips that replicate it. */
final class VarianceReplication {
    /** The most that crossings of a barrier may leave open in a fair strike: one volatility point. */
    private static final double MOST_STRIKE_DOUBT = 0.01;

    /** A conditional strike is judged as if at least this share of periods counted, since rounding rules below it. */
    private static final double LEAST_SHARE = 0.01;

    private VarianceReplication() {}

    static Valuation value(Problem problem, VariancePayoff payoff, Surface surface) {
        RealizedVariance realized = payoff.realized();
        Underlying asset = surface.asset();
        Execution execution = problem.execution();
        Function<Surface, OpenVariance> open = variant -> WholeRangeVariance.even(realized, variant, execution);
        DoubleFunction<Strip> strip = forward -> Strip.LOG_CONTRACT;
        if (realized.weight() instanceof ReturnWeight.InRange range) {
            open = variant -> new CorridorVariance(realized, range, variant, execution).open();
            strip = forward -> CorridorVariance.strip(range, forward);
        } else if (realized.weight() instanceof ReturnWeight.Gamma gamma) {
            double initial = Objects.requireNonNull(gamma.initialLevel());
            open = variant -> WholeRangeVariance.gamma(realized, initial, variant, execution);
            strip = forward -> Strip.of(k -> 2 * FastMath.exp(k) * forward / initial);
        }
        OpenVariance chosen = open.apply(surface);
        // A moved market is valued whatever its error, so that no Greek or scenario fails at the edge of the refusal.
        if (asset.equals(asset.asQuoted())) {
            requireCrossingsDetermined(realized, chosen);
        }
        Estimate estimate = ReplicationPricer.estimate(
                pay(payoff, chosen),
                surface,
                open.andThen(other -> pay(payoff, other))::apply,
                variance(realized, chosen),
                realized.factor() * chosen.doubt() + strikeDoubt(payoff, chosen));
        Hedge hedge = new Hedge(asset, surface.expiries(), surface::strikes, strip);
        hold(hedge, realized);
        double from = realized.periods().start();
        double to = realized.periods().end();
        List<Warning> warnings = new ArrayList<>(
                realized.weighted() ? surface.warningsThroughout(from, to) : surface.warnings(from, to));
        hedge.extrapolation(surface).ifPresent(warnings::add);
        return explained(
                ReplicationPricer.valuation(estimate, ReplicationPricer.INTEGRAL, warnings),
                problem,
                realized,
                chosen,
                hedge);
    }

    private static void requireCrossingsDetermined(RealizedVariance realized, OpenVariance open) {
        if (!(realized.weight() instanceof ReturnWeight.InRange range) || range.test() == CorridorTest.PREVIOUS) {
            return;
        }
        double share = Math.max(strikeShare(realized, open), LEAST_SHARE);
        double variance = variance(realized, open) / share;
        double doubt = Math.sqrt(variance + realized.factor() * open.doubt() / share) - Math.sqrt(variance);
        if (doubt > MOST_STRIKE_DOUBT) {
            throw new UnsupportedCombination(
                    "/model",
                    "a corridor tested on " + range.test() + " depends on the returns that cross its barriers, and on"
                            + " this skew the quotes leave the fair strike open by "
                            + Require.text(Math.ceil(1000 * doubt) / 10)
                            + " volatility points; use FIT_TO_QUOTES, which fits a model of those returns");
        }
    }

    private static double strikeDoubt(VariancePayoff payoff, OpenVariance open) {
        RealizedVariance realized = payoff.realized();
        return realized.weight().conditional() ? payoff.strike() * realized.sharePerPeriod() * open.countedDoubt() : 0;
    }

    static Valuation byCboe(Problem problem, VariancePayoff payoff, Underlying asset) {
        RealizedVariance realized = payoff.realized();
        CboeTerms terms = new CboeTerms(asset);
        OpenVariance open = WholeRangeVariance.even(realized, terms::totalVariance, problem.execution());
        Hedge hedge = new Hedge(asset, terms.expiries(), terms::strikes, forward -> Strip.LOG_CONTRACT);
        hold(hedge, realized);
        List<Warning> warnings = new ArrayList<>();
        warnings.add(Warning.approximation("Cboe's rule sums the quoted strikes only, and errorEstimate leaves out its"
                + " truncation and spacing"
                + (terms.borrowedForward()
                        ? "; no strike had both a call and a put, so it took the market's forward"
                        : "")));
        terms.expiries().extrapolation(realized.periods().end(), asset.axis()).ifPresent(warnings::add);
        Estimate estimate = Estimate.exact(pay(payoff, open), 16 * variance(realized, open) + payoff.strike());
        Valuation valuation = ReplicationPricer.valuation(estimate, new Replication(ReplicationRule.CBOE), warnings);
        return explained(valuation, problem, realized, open, hedge);
    }

    private static void hold(Hedge hedge, RealizedVariance realized) {
        hedge.holding(realized.factor(), realized.periods().end())
                .holding(-realized.factor(), realized.periods().start());
    }

    private static Valuation explained(
            Valuation valuation, Problem problem, RealizedVariance realized, OpenVariance open, Hedge hedge) {
        Valuation explained = valuation.explained(analytics -> {
            analytics.fairVariance = variance(realized, open);
            analytics.replicatingStrip = hedge.options(problem.unitValue());
        });
        return open.squares() * realized.factor() < -1e-10
                ? explained.warning(new Warning(
                        "CALENDAR_ARBITRAGE", "the quotes imply a negative forward variance, which was taken as 0"))
                : explained;
    }

    private static double variance(RealizedVariance realized, OpenVariance open) {
        return realized.accrued() + realized.factor() * Math.max(open.squares(), 0);
    }

    private static double strikeShare(RealizedVariance realized, OpenVariance open) {
        return realized.weight().conditional() ? realized.shareFixed() + realized.sharePerPeriod() * open.counted() : 1;
    }

    private static double pay(VariancePayoff payoff, OpenVariance open) {
        return payoff.pay(variance(payoff.realized(), open), strikeShare(payoff.realized(), open));
    }
}
