package dev.cordillera.risk.explain;

import dev.cordillera.calibration.Fit;
import dev.cordillera.calibration.QuoteSensitivity.BucketSensitivity;
import dev.cordillera.calibration.QuoteSensitivity.ParameterDerivatives;
import dev.cordillera.contract.ContractFields;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.market.Currencies;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.StepFunction;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.LocalStochastic;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.MonteCarloPlan;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.risk.CalibrationJacobians;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.Greeks;
import dev.cordillera.risk.factor.PartialDerivative;
import dev.cordillera.risk.factor.RiskFactor;
import dev.cordillera.risk.factor.RiskFactors;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies the first day's Greeks by the moves of the steps. A sum of many rows times their moves, as over the pairs of a basket or the
 * buckets of a surface, is a derivative along one direction, and is taken as that. So the cost does not grow with the quotes.
 */
public final class GreekPredictor {
    /** A move of a rate, a yield or a volatility below this is rounding, and is not worth a repricing. */
    private static final double LEAST_MOVE = 1e-12;

    /** A small move of the quotes is bumped as if its largest were this, which keeps the bump clear of the surface's own noise. */
    private static final double LEAST_QUOTE_SCALE = 0.1;

    /** The Greeks take some thirty repricings. Above this many path-steps in each, which is about a third of a second, they take fewer paths. */
    private static final double MOST_WORK = 1e7;

    /** With an eighth of the paths, a term's error is a few times the price's. */
    private static final int MOST_THINNING = 8;

    /** A derivative, and what multiplies it in a Greek's term. */
    private record TaylorCoefficient(GreekName greek, double move, PartialDerivative derivative) {}

    private final MarketSteps markets;
    private final PricedTrade price;
    private final ResolvedTrade trade;
    private final RiskFactors factors;
    private final List<TaylorCoefficient> terms = new ArrayList<>();

    /** The moves that each Greek of the first order multiplies, but for delta's and theta's. */
    private final Map<GreekName, Map<RiskFactor, Double>> moves = new EnumMap<>(GreekName.class);

    /** The signed errors of the moves of the fitted parameters. */
    private final Map<RiskFactor, Double> fitErrors = new LinkedHashMap<>();

    private GreekPredictor(MarketSteps markets) {
        this.markets = markets;
        // An observation today with no fixing moves with a bump of the spot. The next day finds it fixed, so the Greeks
        // must too.
        ResolvedTrade start = markets.start().trade();
        this.trade = start.moved(markets.from().withFixingsOf(markets.from(), 0), start.model());
        this.price = priceForGreeks(trade, markets.start().valuation());
        this.factors = new RiskFactors(trade);
    }

    /**
     * The terms for one position.
     *
     * @param fits the first day's, by asset
     * @param slopes theirs to the buckets of VEGA_GRID
     */
    public static TaylorTerms of(MarketSteps markets, Map<String, Fit> fits, CalibrationJacobians slopes) {
        if (markets.start().trade().claim().isEmpty()) {
            return TaylorTerms.NONE;
        }
        GreekPredictor predictor = new GreekPredictor(markets);
        predictor.spots();
        if (!markets.paid()) {
            predictor.ratesAndDividends();
            predictor
                    .trade
                    .problem()
                    .assets()
                    .forEach(asset -> predictor.quotes(asset.name(), fits.get(asset.name()), slopes));
            predictor.quantos();
        }
        return predictor.time().plus(predictor.evaluated());
    }

    /**
     * A simulation that chose its own paths loses its tolerance, which would give theta up to 256 times as many: over days, and not a
     * year, it needs no more. A costly one also loses paths.
     */
    private static PricedTrade priceForGreeks(ResolvedTrade trade, Valuation priced) {
        if (!(priced.method() instanceof MonteCarlo simulation && priced.plan() instanceof MonteCarloPlan plan)
                || simulation.tolerance() == null) {
            return new PricedTrade(trade, priced);
        }
        MethodSpec fixed = ContractFields.with(MethodSpec.class, simulation, "/tolerance", null);
        int thinning = 1;
        while (thinning < MOST_THINNING && plan.work() / thinning > MOST_WORK) {
            thinning *= 2;
        }
        if (thinning == 1) {
            return new PricedTrade(
                    trade,
                    new Valuation(priced.estimate(), fixed, plan, priced.warnings(), priced.figures(), priced.paths()));
        }
        int paths = Math.max(Objects.requireNonNull(simulation.paths()) / thinning, MonteCarlo.MIN_PATHS);
        return priced(trade, ContractFields.with(MethodSpec.class, fixed, "/paths", paths));
    }

    private static PricedTrade priced(ResolvedTrade trade, MethodSpec method) {
        return new Engine(trade.problem().limits()).price(trade, method);
    }

    /** Theta is per calendar year at the clock's present rate, so open and closed days each take that of the first of their kind. */
    private TaylorTerms time() {
        double years = Math.min(markets.years(), trade.problem().paymentYears());
        Map<Double, List<StepFunction.ConstantInterval>> byRate = YearFractions.future(years)
                ? trade.market().axis().clock().rates(0, years).stream()
                        .collect(Collectors.groupingBy(
                                StepFunction.ConstantInterval::value, TreeMap::new, Collectors.toList()))
                : Map.of();
        TaylorTerms sum = TaylorTerms.NONE;
        for (List<StepFunction.ConstantInterval> days : byRate.values()) {
            double length = days.stream()
                    .mapToDouble(StepFunction.ConstantInterval::length)
                    .sum();
            sum = sum.plus(new TaylorTerms(
                    Map.of(GreekName.THETA, theta(days.get(0).from()).times(length))));
        }
        return sum;
    }

    private PnlAmount theta(double years) {
        PricedTrade then =
                years > 0 ? priced(trade.moved(trade.market().rolled(years), trade.model()), price.method()) : price;
        List<PartialDerivative> time = new RiskFactors(then.trade())
                .time().map(PartialDerivative::to).stream().toList();
        return Greeks.slopes(then, time).values().stream()
                .map(PnlAmount::of)
                .findAny()
                .orElse(PnlAmount.ZERO);
    }

    private void spots() {
        Map<RiskFactor, Double> spots = new LinkedHashMap<>();
        for (Underlying asset : trade.problem().assets()) {
            double move = markets.spotMove(asset.name());
            if (Math.abs(move) > LEAST_MOVE * asset.spot()) {
                spots.put(factors.spot(asset.name()), move);
            }
        }
        spots.forEach((spot, move) -> {
            terms.add(new TaylorCoefficient(GreekName.DELTA, move, PartialDerivative.to(spot)));
            terms.add(new TaylorCoefficient(GreekName.GAMMA, move * move / 2, PartialDerivative.to(spot, spot)));
        });
        if (spots.size() > 1) {
            RiskFactor all = RiskFactors.together(spots, "the spots");
            terms.add(new TaylorCoefficient(GreekName.CROSS_GAMMA, 0.5, PartialDerivative.to(all, all)));
            spots.forEach((spot, move) -> terms.add(
                    new TaylorCoefficient(GreekName.CROSS_GAMMA, -move * move / 2, PartialDerivative.to(spot, spot))));
        }
    }

    /**
     * The moves are those of the zero rate to the last payment, and of each asset's growth rate to the last observation. Rho moves both
     * alike, so where they differ, as for a quanto, the dividend Greek makes up the difference.
     */
    private void ratesAndDividends() {
        ResolvedTrade before = markets.trade(PnlStepName.SPOT);
        double payment = before.problem().paymentYears();
        double rate = YearFractions.future(payment)
                ? StrictMath.log(before.discountFactor()
                                / markets.trade(PnlStepName.RATES).discountFactor())
                        / payment
                : 0;
        move(GreekName.RHO, rate, factors.rate());
        double horizon = factors.horizon() - markets.years();
        for (Underlying asset : YearFractions.future(horizon) ? trade.problem().assets() : List.<Underlying>of()) {
            RiskFactor dividend = factors.dividend(asset.name());
            move(
                    GreekName.RHO,
                    rate - growthMove(asset.name(), PnlStepName.SPOT, PnlStepName.RATES, horizon),
                    dividend);
            move(
                    GreekName.DIVIDEND,
                    -growthMove(asset.name(), PnlStepName.RATES, PnlStepName.DIVIDENDS, horizon),
                    dividend);
        }
    }

    /** The move of the carry, and that of the listed dividends as the yield which has the same effect on the forward. */
    private double growthMove(String asset, PnlStepName before, PnlStepName after, double years) {
        Underlying first = markets.after(before).underlying(asset, "/contract");
        Underlying second = markets.after(after).underlying(asset, "/contract");
        double carry = second.carry().at(years) - first.carry().at(years);
        return (after == PnlStepName.RATES ? carry : StrictMath.log(second.forward(years) / first.forward(years)))
                / years;
    }

    private void quotes(String asset, @Nullable Fit fit, CalibrationJacobians slopes) {
        if (markets.end().trade().problem().knownMean().isPresent()
                || markets.end().trade().problem().assets().stream()
                        .noneMatch(each -> each.name().equals(asset))) {
            // The later price reads no quotes of it, and the later market need have none.
            return;
        }
        AssetModel model = trade.model().modelOf(asset).orElseThrow();
        if (model.readsQuotes()) {
            QuotedVolatilityMove shift = new QuotedVolatilityMove(markets, asset, null);
            double largest = shift.largest();
            if (largest > LEAST_MOVE) {
                move(GreekName.VEGA_GRID, 1, factors.quotes(asset, shift, Math.max(LEAST_QUOTE_SCALE / largest, 1)));
            }
        }
        slopes.of(asset)
                .ifPresent(buckets -> throughFit(asset, model, buckets, new QuotedVolatilityMove(markets, asset, fit)));
    }

    private void throughFit(
            String asset, AssetModel model, List<BucketSensitivity> buckets, QuotedVolatilityMove quotes) {
        ParameterDerivatives moved =
                ParameterDerivatives.zero(buckets.get(0).slopes().values().length);
        for (BucketSensitivity each : buckets) {
            moved = moved.plus(quotes.of(each.bucket()), each.slopes());
        }
        for (int i = 0; i < moved.values().length; i++) {
            OptionalInt place = model instanceof LocalStochastic leveraged ? leveraged.placeOf(i) : OptionalInt.of(i);
            if (place.isPresent()) {
                RiskFactor parameter = factors.parameter(asset, place.getAsInt());
                move(GreekName.VEGA_GRID, moved.values()[i], parameter);
                for (double[] errors : moved.errors()) {
                    fitErrors.merge(parameter, errors[i], Double::sum);
                }
            }
        }
    }

    /** Assets in one currency share the factor of its volatility, which therefore moves once. */
    private void quantos() {
        Currencies before = trade.market().currencies();
        Currencies after = markets.to().currencies();
        for (Underlying later : markets.end().trade().quantoAssets()) {
            Underlying asset = factors.underlying(later.name());
            RiskFactor volatility = factors.fxVolatility(asset);
            move(GreekName.FX_VEGA, after.fxVolatility(later) - before.fxVolatility(asset), volatility);
            move(
                    GreekName.FX_CORRELATION,
                    after.fxCorrelation(later) - before.fxCorrelation(asset),
                    factors.fxCorrelation(asset));
        }
    }

    private void move(GreekName greek, double move, RiskFactor factor) {
        if (Math.abs(move) > LEAST_MOVE) {
            moves.computeIfAbsent(greek, name -> new LinkedHashMap<>()).put(factor, move);
        }
    }

    private static TaylorCoefficient along(GreekName greek, Map<RiskFactor, Double> direction) {
        Map.Entry<RiskFactor, Double> first = direction.entrySet().iterator().next();
        return direction.size() == 1
                ? new TaylorCoefficient(greek, first.getValue(), PartialDerivative.to(first.getKey()))
                : new TaylorCoefficient(
                        greek, 1, PartialDerivative.to(RiskFactors.together(direction, "the moves of " + greek)));
    }

    private TaylorTerms evaluated() {
        moves.forEach((greek, direction) -> terms.add(along(greek, direction)));
        fitErrors.values().removeIf(error -> Math.abs(error) <= LEAST_MOVE);
        List<TaylorCoefficient> doubt =
                fitErrors.isEmpty() ? List.of() : List.of(along(GreekName.VEGA_GRID, fitErrors));
        Map<PartialDerivative, Estimate> slopes = Greeks.slopes(
                price,
                Stream.concat(terms.stream(), doubt.stream())
                        .map(TaylorCoefficient::derivative)
                        .distinct()
                        .toList());
        Map<GreekName, PnlAmount> amounts = new EnumMap<>(GreekName.class);
        terms.stream()
                .collect(Collectors.groupingBy(TaylorCoefficient::greek))
                .forEach((greek, own) -> amounts.put(greek, PnlAmount.of(sum(own, slopes))));
        double fitError = sum(doubt, slopes).value();
        amounts.computeIfPresent(
                GreekName.VEGA_GRID,
                (greek, vega) -> new PnlAmount(vega.value(), StrictMath.hypot(vega.error(), fitError)));
        return new TaylorTerms(amounts);
    }

    private static Estimate sum(List<TaylorCoefficient> terms, Map<PartialDerivative, Estimate> slopes) {
        Estimate sum = Estimate.known(0);
        for (TaylorCoefficient term : terms) {
            sum = sum.plus(term.move(), Objects.requireNonNull(slopes.get(term.derivative())));
        }
        if (!Double.isFinite(sum.value() + sum.error())) {
            throw new NoConvergence(
                    "/predict", terms.get(0).greek() + " overflowed on these inputs; try another method");
        }
        return sum;
    }
}
