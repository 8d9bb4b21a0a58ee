package dev.cordillera.risk.score;

import dev.cordillera.contract.vanilla.VanillaPayoff;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.OptionType;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.MonteCarloPlan;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.RepricingBudget;
import dev.cordillera.risk.difference.DifferenceStencil;
import dev.cordillera.risk.factor.BumpPoint;
import dev.cordillera.risk.factor.BumpedTrades;
import dev.cordillera.risk.factor.PartialDerivative;
import dev.cordillera.risk.factor.RiskFactor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Cao's likelihood ratio estimators for Variance Gamma. Near its cusp the density of a return is like {@code |u|^(2
 * shape - 1)}, and every move shifts the cusp. The score's variance is therefore finite only for a shape above 3/4, or
 * 5/4 for gamma.
 */
public final class LikelihoodRatioGreeks {
    /** A return of a larger shape is so nearly normal that its score in nu is lost in rounding. */
    private static final double MOST_SHAPE = 1e5;

    /** Assets in one pass, over all its moves. */
    private static final int MOST_ASSETS = 128;

    private static final int MOST_TABLES = 2_000;

    /** The score of a first derivative has finite variance only above this gamma shape. */
    private static final double LEAST_SHAPE = 0.75;

    /** The same for the second derivative to the spot. */
    private static final double LEAST_SHAPE_FOR_GAMMA = 1.25;

    /** This far below the least shape, the score has no mean either. */
    private static final double SHAPES_WITH_MEAN_ONLY = 0.25;

    /** An increment whose variance is below this multiple of its squared drift has all but one sign. */
    private static final double LEAST_VARIANCE_RATIO = 1e-4;

    /** A change below this in the payoff's settled part is rounding. */
    private static final double ROUNDING = 1e-14;

    private final PricedTrade price;
    private final MonteCarloPlan plan;
    private final GreekEstimator estimator;
    private final VarianceGammaReturns base;
    private final Map<VarianceGammaIncrement, ScoreTable> tables = new HashMap<>();

    private LikelihoodRatioGreeks(PricedTrade price, MonteCarloPlan plan, GreekEstimator estimator) {
        this.price = price;
        this.plan = plan;
        this.estimator = estimator;
        this.base = VarianceGammaReturns.of(price.trade().problem())
                .orElseThrow(
                        () -> refusal("is for vanillas and mountain ranges under VARIANCE_GAMMA, other than quantos"));
        if (base.problem().assets().stream().anyMatch(asset -> asset.forwards().paysCash())) {
            throw refusal("would be biased under cash dividends, whose value moves the payoff itself");
        }
        boolean put = base.payoff() instanceof VanillaPayoff option && option.type() == OptionType.PUT;
        if (!put
                && base.problem()
                        .tails()
                        .ofRatio(0, base.payoff().timeline().horizon())
                        .isPresent()) {
            throw refusal("cannot estimate its error here, since paths too rare to sample hold much of the mean price");
        }
    }

    public static Map<PartialDerivative, Estimate> of(
            PricedTrade price,
            BumpedTrades bumpedTrades,
            MonteCarloPlan plan,
            List<PartialDerivative> derivatives,
            GreekEstimator estimator) {
        LikelihoodRatioGreeks ratios = new LikelihoodRatioGreeks(price, plan, estimator);
        RepricingBudget.require(price, derivatives.size(), "/greeks");
        Map<PartialDerivative, Estimate> estimates = new HashMap<>();
        int batchSize = Math.max(MOST_ASSETS / ratios.base.assets(), 1);
        for (int from = 0; from < derivatives.size(); from += batchSize) {
            ratios.pass(
                    bumpedTrades, derivatives.subList(from, Math.min(from + batchSize, derivatives.size())), estimates);
        }
        return estimates;
    }

    private void pass(
            BumpedTrades bumpedTrades,
            List<PartialDerivative> derivatives,
            Map<PartialDerivative, Estimate> estimates) {
        List<PricingProblem> problems = new ArrayList<>(List.of(base.problem(), base.shared()));
        List<ScoreWeight[][]> weights = new ArrayList<>();
        List<Double> discounting = new ArrayList<>();
        @Nullable ScoreTable[][] needed = new ScoreTable[base.years().length][base.assets()];
        for (PartialDerivative derivative : derivatives) {
            boolean twice = derivative.order() > 1;
            if (twice
                    && !(derivative.pureSecondOrder() && derivative.first().kind() == RiskFactor.RiskFactorKind.SPOT)) {
                throw refusal("gives first derivatives and GAMMA, and no other second derivative");
            }
            BumpPoint nudge = DifferenceStencil.tinyBump(bumpedTrades, derivative.first());
            double size = nudge.sizes().get(0);
            VarianceGammaReturns moved = VarianceGammaReturns.of(
                            bumpedTrades.at(nudge).problem())
                    .filter(bumped -> bumped.assets() == base.assets()
                            && bumped.years().length == base.years().length
                            && Math.abs(bumped.payoff().settledPart()
                                            - base.payoff().settledPart())
                                    < ROUNDING)
                    .orElseThrow(() ->
                            refusal("would be biased: an observation made now at the spot changes the payoff itself"));
            ScoreWeight[][] own = base.weights(moved, size, twice);
            tabulate(own, twice, needed);
            weights.add(own);
            problems.add(moved.shared());
            discounting.add(
                    twice ? 0 : (moved.problem().unitValue() / base.problem().unitValue() - 1) / size);
        }
        Estimate value = price.presentValue();
        List<Estimate> means = plan.observe(
                new ScoreWeightedPayoff(
                        base.payoff(), price.valuation().estimate().value(), needed, weights),
                problems);
        for (int i = 0; i < derivatives.size(); i++) {
            Estimate slope = price.trade().inCurrency(means.get(i)).plus(discounting.get(i), value);
            double rareEvents = slope.value() == 0 && value.samplingError() > value.smoothError()
                    ? 0
                    : value.smoothError() / derivatives.get(i).scale();
            estimates.put(
                    derivatives.get(i),
                    slope.withErrors(0, rareEvents + DifferenceStencil.TINY_BUMP * Math.abs(slope.value())));
        }
    }

    private void tabulate(ScoreWeight[][] weights, boolean twice, @Nullable ScoreTable[][] needed) {
        ScoreMethod source = estimator == GreekEstimator.LIKELIHOOD_RATIO ? ScoreMethod.DENSITY : ScoreMethod.TRANSFORM;
        for (int i = 0; i < weights.length; i++) {
            for (int j = 0; j < weights[i].length; j++) {
                if (!weights[i][j].isZero()) {
                    VarianceGammaIncrement law = base.increment(i, j);
                    check(
                            law,
                            twice ? LEAST_SHAPE_FOR_GAMMA : LEAST_SHAPE,
                            base.problem().assets().get(j).name());
                    // Periods that differ by rounding alone share a table.
                    VarianceGammaIncrement key =
                            new VarianceGammaIncrement((float) law.shape(), law.drift(), law.variance());
                    needed[i][j] = tables.computeIfAbsent(
                            key,
                            rounded -> new ScoreTable(
                                    rounded, source, base.problem().execution()));
                }
            }
        }
        if (tables.size() > MOST_TABLES) {
            throw refusal("would need over " + MOST_TABLES + " densities for these assets and period lengths");
        }
    }

    private void check(VarianceGammaIncrement law, double least, String asset) {
        String shape = "a period's gamma shape (its length over nu"
                + (base.paths().common() == null ? "" : ", less that over commonNu") + ") is "
                + Require.text(law.shape()) + " for " + asset;
        if (!(law.shape() > least)) {
            throw refusal("has " + (law.shape() > least - SHAPES_WITH_MEAN_ONLY ? "infinite variance" : "no mean")
                    + " here: " + shape + ", and must exceed " + least);
        }
        if (law.shape() > MOST_SHAPE) {
            throw refusal("is lost in rounding here: " + shape + ", and must be below " + Require.text(MOST_SHAPE));
        }
        if (!(law.variance() > LEAST_VARIANCE_RATIO * law.drift() * law.drift())) {
            throw refusal("needs returns of both signs, but the sigma of " + asset + " is all but 0");
        }
    }

    private UnsupportedCombination refusal(String reason) {
        return new UnsupportedCombination(
                "/greekEstimator", estimator + " " + reason + ". Use AUTO, or FINITE_DIFFERENCE");
    }
}
