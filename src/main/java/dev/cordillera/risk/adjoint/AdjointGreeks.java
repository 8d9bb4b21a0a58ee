package dev.cordillera.risk.adjoint;

import dev.cordillera.failure.Warning;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.QuoteShift;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.surface.AssetSurface;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.model.dynamics.ExpectedJumps;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.LinearisedMean;
import dev.cordillera.pricing.LinearisedMean.MeanChange;
import dev.cordillera.pricing.MonteCarloPlan;
import dev.cordillera.pricing.NoAdjoint;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.risk.difference.DifferenceStencil;
import dev.cordillera.risk.factor.BumpPoint;
import dev.cordillera.risk.factor.BumpedTrades;
import dev.cordillera.risk.factor.MarketAndModel;
import dev.cordillera.risk.factor.PartialDerivative;
import dev.cordillera.risk.factor.RiskFactor;
import dev.cordillera.risk.factor.RiskFactors;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * First derivatives by adjoints. The reverse pass gives the derivative of the price to every number that the steps and the payoff read. A risk factor
 * is then bumped with no simulation: the trade is resolved again, and the change of those numbers times their derivatives is the change of its value.
 * So forwards, dividends, clocks, seasoning and the means of control variates are differentiated by the code that computes them.
 */
public final class AdjointGreeks {
    /** The bump, as a fraction of the risk factor's scale. Control variates' means and refitted surfaces are smooth well below it. */
    private static final double WIDTH = 1e-3;

    /** The largest shift of a quote in a bump, well within what the surface follows by its linearised fit. */
    private static final double QUOTE_BUMP = ImpliedVolatilitySurface.LINEAR_SHIFT / 10;

    /** The volatility over which a price is taken to vary with its quotes. */
    private static final double QUOTE_SCALE = 0.2;

    /**
     * A graph leaves out a term that is exactly 0 or a factor that is exactly 1, which a bump would bring back. So the payoff is built with the spots and
     * the rate moved by about this much, and the valuation time by a few of its tolerances, where no such coincidence holds.
     */
    private static final double NUDGE = 1e-10;

    private static final double NUDGE_YEARS = 4 * YearFractions.TOLERANCE;

    /** The nudges and rounding blur a slope by up to this fraction of the value, or of the contract's scale if that is more, over the risk factor's scale. */
    private static final double RESOLUTION = 1e-8;

    /** The height of a jump's kernel, per standard deviation of its gap. */
    private static final double KERNEL_HEIGHT = 3;

    /** The change of a path's slope across a kink, in standard deviations of the payoff: that of an option at the money, on a normal return. */
    private static final double KINK_HEIGHT = 1.7;

    /** The most that this change is taken to be, in mean slopes, since a risk factor may barely move the paths. */
    private static final double MOST_KINK_PER_SLOPE = 4;

    /** The error of holding the leverage, as a fraction of the Greek. Where both could be taken, it moved a cliquet's larger Greeks by up to a quarter. */
    private static final double HELD_LEVERAGE_ERROR = 0.15;

    /** For Greeks that were taken with the leverage held. */
    public static final Warning LEVERAGE_HELD = new Warning(
            "LEVERAGE_HELD",
            "at this mixing the leverage function's calibration has no stable slope, so first derivatives to the market hold each path's variance over its mean"
                    + " given the price. errorEstimate counts 15% of each for that, and a small row may be out by 15% of the largest; lower the mixing to avoid it");

    private final PricedTrade price;
    private final MonteCarloPlan plan;
    private final ResolvedTrade base;
    private final boolean holdsLeverage;
    private final boolean nudgesTime;
    private final ResolvedTrade nudged;
    private final LinearisedMean gradient;

    /** That of the nudged payoff, for which a payment due today is cash already. */
    private final Estimate mean;

    /** By asset: what a shift of nothing changes, by rounding and by the route that shifted quotes take. */
    private final Map<String, MeanChange> nullShifts = new ConcurrentHashMap<>();

    /**
     * The derivatives that adjoints gave, in currency, and why they gave no other.
     *
     * @param obstacles as clauses
     */
    public record AdjointDerivatives(
            Map<PartialDerivative, Estimate> estimates, Map<PartialDerivative, String> obstacles) {}

    private AdjointGreeks(PricedTrade price, MonteCarloPlan plan) {
        this.price = price;
        this.plan = plan;
        base = price.trade();
        holdsLeverage = plan.hasUnstableLeverage(base.problem());
        RiskFactors factors = new RiskFactors(base);
        if (factors.anyPriceAlmostCertain()) {
            throw new NoAdjoint("a price spreads too little to smooth the payoff's kinks");
        }
        nudgesTime = factors.time()
                .filter(time -> time.scale() > NUDGE_YEARS / WIDTH)
                .isPresent();
        nudged = nudged(MarketAndModel.of(base));
        mean = price.valuation()
                .estimate()
                .withErrors(0, 0)
                .plus(-nudged.cashPaid() / base.inCurrency(Estimate.known(1)).value());
        gradient = plan.linearised(base.problem(), nudged.problem(), mean.value());
    }

    /** Whether a trade has adjoints, as far as that is known before it is priced. */
    public static boolean offeredFor(ResolvedTrade trade) {
        PricingProblem problem = trade.problem();
        return problem.payoff() instanceof PathPayoff payoff
                && (long) problem.assets().size() * payoff.timeline().years().length <= LinearisedMean.MOST_ASSET_STEPS
                && problem.dynamics()
                        .find(Simulable.class)
                        .filter(Simulable::isReversible)
                        .isPresent();
    }

    public static AdjointDerivatives of(PricedTrade price, MonteCarloPlan plan, List<PartialDerivative> derivatives) {
        AdjointDerivatives found = new AdjointDerivatives(new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
        MonteCarloPlan forQuotes = QuoteGreeksPlan.of(price, plan);
        Map<Boolean, List<PartialDerivative>> onMorePaths = derivatives.stream()
                .filter(each -> each.order() == 1)
                .collect(Collectors.partitioningBy(
                        each -> each.first().quoteShift().isPresent() && forQuotes.work() > plan.work()));
        derivatives.stream()
                .filter(each -> each.order() > 1)
                .forEach(each -> found.obstacles.put(each, "one reverse pass gives first derivatives only"));
        addTo(found, price, plan, onMorePaths.getOrDefault(false, List.of()));
        addTo(found, price, forQuotes, onMorePaths.getOrDefault(true, List.of()));
        return found;
    }

    private static void addTo(
            AdjointDerivatives found, PricedTrade price, MonteCarloPlan plan, List<PartialDerivative> derivatives) {
        if (derivatives.isEmpty()) {
            return;
        }
        try {
            AdjointGreeks greeks = new AdjointGreeks(price, plan);
            price.trade().problem().execution().forEach(derivatives.size(), i -> {
                PartialDerivative derivative = derivatives.get(i);
                try {
                    found.estimates.put(derivative, greeks.slope(derivative));
                } catch (NoAdjoint e) {
                    found.obstacles.put(derivative, "for " + derivative.first().description() + ", " + e.getMessage());
                }
            });
        } catch (NoAdjoint e) {
            derivatives.forEach(each -> found.obstacles.put(each, Objects.requireNonNull(e.getMessage())));
        }
    }

    private ResolvedTrade nudged(MarketAndModel state) {
        MarketState market = state.market().rateShifted(NUDGE).spotsBumped(asset -> true, 1 + Math.E * NUDGE);
        return state.with(nudgesTime ? market.rolled(NUDGE_YEARS) : market).resolve(base);
    }

    private Estimate slope(PartialDerivative derivative) {
        Estimate slope = derivative
                .first()
                .quoteShift()
                .map(shift -> toQuotes(derivative.first(), shift))
                .orElseGet(() -> toOther(derivative));
        if (!Double.isFinite(slope.value() + slope.error())) {
            throw new NoAdjoint("the slope is not a finite number on some paths");
        }
        return slope;
    }

    /** The surface is linear in the bump, so one side will do. */
    private Estimate toQuotes(RiskFactor quotes, QuoteShift shift) {
        String name = Objects.requireNonNull(quotes.asset());
        Underlying asset = base.market().underlying(name, "/contract");
        DoubleSummaryStatistics weights = AssetSurface.of(asset, base.problem().execution()).sheet().slices().stream()
                .flatMapToDouble(slice -> Arrays.stream(slice.shifts(asset, shift)))
                .map(Math::abs)
                .summaryStatistics();
        if (weights.getMax() == 0) {
            return Estimate.known(0);
        }
        double size = QUOTE_BUMP / weights.getMax();
        MeanChange from =
                nullShifts.computeIfAbsent(name, same -> quotesShifted(name, QuoteShift.parallel(Double.MIN_NORMAL)));
        MeanChange to = quotesShifted(name, shift.times(size));
        double scale = QUOTE_SCALE / weights.getAverage();
        return withErrors(
                base.inCurrency(to.mean().plus(-1, from.mean())).times(1 / size),
                base.inCurrency(to.smoothingBias().plus(-1, from.smoothingBias()))
                        .times(1 / size),
                scale,
                scale,
                0);
    }

    private MeanChange quotesShifted(String asset, QuoteShift shift) {
        return gradient.change(base.withDynamicsIn(base.market().quotesShifted(asset::equals, shift)), null);
    }

    private Estimate toOther(PartialDerivative derivative) {
        RiskFactor factor = derivative.first();
        BumpedTrades bumpedTrades = new BumpedTrades(base);
        DifferenceStencil stencil = DifferenceStencil.feasible(bumpedTrades, derivative, WIDTH, 1);
        if (!stencil.interior()) {
            throw new NoAdjoint("which is at the edge of its range, a path's slope can be infinite");
        }

        if (holdsLeverage
                && (factor.kind() == RiskFactor.RiskFactorKind.TIME
                        || stencil.weights(1).keySet().stream()
                                .anyMatch(
                                        point -> !bumpedTrades.at(point).model().equals(base.model())))) {
            throw new NoAdjoint(
                    "the leverage must be calibrated again, and at this mixing that calibration has no stable slope");
        }

        Map<BumpPoint, Estimate> values =
                new HashMap<>(Map.of(BumpPoint.BASE, nudged.inCurrency(mean).plus(nudged.cashPaid())));
        Map<BumpPoint, Estimate> biases = new HashMap<>(Map.of(BumpPoint.BASE, Estimate.known(0)));
        for (BumpPoint point : stencil.weights(1).keySet()) {
            if (!point.equals(BumpPoint.BASE)) {
                ResolvedTrade payoff = nudged(point.moved(MarketAndModel.of(base)));
                MeanChange change = gradient.change(bumpedTrades.at(point).problem(), payoff.problem());
                values.put(point, payoff.inCurrency(mean.plus(1, change.mean())).plus(payoff.cashPaid()));
                biases.put(point, payoff.inCurrency(change.smoothingBias()));
            }
        }
        Estimate slope = stencil.difference(1, values::get);
        double rounding = RESOLUTION
                * Math.max(
                        Math.abs(price.presentValue().value()), base.problem().scale())
                / factor.scale();
        // On a kink at today's price, the error is half the gap between the two slopes.
        double kink = factor.mayKink() ? Math.abs(stencil.asymmetry(values::get)) : 0;
        double oneJump = jumpRate(factor, stencil, bumpedTrades)
                * plan.onePathEffect().rareJump()
                * base.problem().unitValue();
        Estimate full = withErrors(
                slope,
                stencil.difference(1, biases::get),
                derivative.scale(),
                factor.longScale(),
                kink + oneJump + rounding + WIDTH * WIDTH * Math.abs(slope.value()));
        return Math.abs(slope.value()) > rounding
                ? full
                : Estimate.deterministic(
                        0,
                        0,
                        Math.abs(slope.value())
                                + (price.presentValue().samplingError()
                                                > price.presentValue().smoothError()
                                        ? kink + oneJump
                                        : full.error()));
    }

    /** How fast the logarithm of a count of jumps moves: that of the first step as time passes, and otherwise that of the whole path. */
    private double jumpRate(RiskFactor factor, DifferenceStencil stencil, BumpedTrades bumpedTrades) {
        if (factor.kind() == RiskFactor.RiskFactorKind.TIME) {
            return 1 / factor.scale();
        }
        List<ExpectedJumps> jumps = jumpsInAYear(base);
        return IntStream.range(0, jumps.size())
                .filter(kind -> jumps.get(kind).count() > 0)
                .mapToDouble(kind -> Math.abs(stencil.difference(
                                        1,
                                        point -> Estimate.known(jumpsInAYear(bumpedTrades.at(point))
                                                .get(kind)
                                                .count()))
                                .value())
                        / jumps.get(kind).count())
                .sum();
    }

    private static List<ExpectedJumps> jumpsInAYear(ResolvedTrade trade) {
        return trade.problem().dynamics().find(Simulable.class).orElseThrow().expectedJumps(0, 1);
    }

    /**
     * Adds what the paths' own slopes cannot show. The price's allowances for rare events, and its gaps to the variants of a surface, are taken to vary
     * with the risk factor on its scale.
     */
    private Estimate withErrors(Estimate slope, Estimate smoothingBias, double scale, double longScale, double more) {
        Estimate value = price.presentValue();
        double rareEvents = value.smoothError() / scale;
        double onePath = onePathError(slope.value(), scale, longScale);
        double held = holdsLeverage ? HELD_LEVERAGE_ERROR * slope.value() : 0;
        double particles = gradient.particleNoise() * slope.samplingError();
        double smoothing = Math.copySign(
                Estimate.measuredBias(smoothingBias.value(), smoothingBias.samplingError()), smoothingBias.value());
        return slope.withVariantGaps(MathArrays.scale(1 / longScale, value.variantGaps()))
                .withErrors(
                        smoothing,
                        Math.sqrt(StatUtils.sumSq(new double[] {rareEvents, onePath, particles, held, more})));
    }

    /** On Sobol points every replicate can count the same paths within a kernel or past a kink, and then their spread hides one more. */
    private double onePathError(double slope, double scale, double longScale) {
        double typical = plan.onePathEffect().typical() * base.problem().unitValue();
        if (gradient.smoothed()) {
            return KERNEL_HEIGHT * typical / scale;
        }
        return gradient.kinked()
                ? Math.min(KINK_HEIGHT * typical / longScale, MOST_KINK_PER_SLOPE * Math.abs(slope) / plan.paths())
                : 0;
    }
}
