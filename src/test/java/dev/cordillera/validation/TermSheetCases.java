package dev.cordillera.validation;

import static dev.cordillera.validation.StudiedMethod.SOBOL;
import static dev.cordillera.validation.StudiedMethod.SOBOL_BARE;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;

import dev.cordillera.support.Trades;
import dev.cordillera.validation.ReferenceModel.ReferenceHeston;
import dev.cordillera.validation.ReferenceModel.ReferenceMerton;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;

/** Simple returns, knock-outs, averages of volatility and of performances, and correlation swaps. */
final class TermSheetCases {
    private static final String MODELS = ", Black-Scholes and Merton";

    private TermSheetCases() {}

    static List<CaseFamily> families() {
        return List.of(
                new CaseFamily("Simple-return swaps" + MODELS, "formula", TermSheetCases::simpleReturns, SOBOL),
                new CaseFamily("Knock-out swaps" + MODELS, "integral", inputs -> knockOut(inputs, 0.3, 2.5), SOBOL),
                new CaseFamily("Remote knock-out swaps" + MODELS, "integral", inputs -> knockOut(inputs, 3, 5), SOBOL),
                new CaseFamily(
                        "Discrete volatility averages" + MODELS,
                        "formula",
                        TermSheetCases::absoluteReturns,
                        SOBOL_BARE),
                new CaseFamily("Continuous volatility averages, Heston", "integral", TermSheetCases::heston, SOBOL),
                new CaseFamily(
                        "Continuous volatility averages, lognormal variance",
                        "integral",
                        TermSheetCases::lognormalVariance,
                        SOBOL),
                new CaseFamily(
                        "Correlation swaps, Black-Scholes",
                        "formula, integral",
                        inputs -> inputs.oneIn(3) ? lastReturnOfCorrelation(inputs) : correlation(inputs),
                        SOBOL),
                new CaseFamily("Averaged Atlases on one" + MODELS, "integral", TermSheetCases::averagedAtlas, SOBOL));
    }

    /** The mean sum over all periods, given the mean of one from its length and its mean gross return. */
    private static double sum(
            TrialInputs inputs, SeasonedSchedule schedule, DoubleUnaryOperator past, DoubleBinaryOperator mean) {
        return schedule.pastReturns().map(past).sum()
                + mean.applyAsDouble(schedule.waitYears(), schedule.runningForward(inputs, TrialShifts.NONE))
                + schedule.later() * mean.applyAsDouble(schedule.step(), inputs.growth(schedule.step()));
    }

    private static SeasonedSchedule dailyOrWeekly(TrialInputs inputs, ReferenceModel model) {
        return SeasonedSchedule.freshOrNot(inputs, model, 1 / inputs.oneOf(252.0, 52.0), inputs.integer(1, 40));
    }

    private static ReferenceCase simpleReturns(TrialInputs inputs) {
        ReferenceMerton model = ReferenceMerton.either(inputs);
        SeasonedSchedule schedule = dailyOrWeekly(inputs, model);
        double squares = sum(
                inputs,
                schedule,
                gross -> pow(gross - 1, 2),
                (years, forward) ->
                        forward * forward * model.mixed(years, (mean, variance) -> exp(2 * (mean + variance)))
                                - 2 * forward
                                + 1);
        return schedule.known(
                inputs,
                Trades.with(Trades.onVariance("SWAP", 0.04, schedule.json()), "returnType:'SIMPLE'"),
                model,
                squares / (schedule.periods() * schedule.step()) - 0.04,
                ReferenceCase.QUADRATURE);
    }

    /** A return is independent of whether it counts. The barriers are so many deviations away, or beyond the fixings. */
    private static ReferenceCase knockOut(TrialInputs inputs, double nearest, double farthest) {
        ReferenceMerton model = SurvivingPrices.model(inputs);
        SeasonedSchedule schedule = SurvivingPrices.schedule(inputs, model);
        double deviation = Math.sqrt(model.variation(0, schedule.endYears()));
        double lower = Math.min(
                100 * exp(-deviation * inputs.uniform(nearest, farthest)), 0.99 * Collections.min(schedule.fixings()));
        double upper = Math.max(
                100 * exp(deviation * inputs.uniform(nearest, farthest)), 1.01 * Collections.max(schedule.fixings()));
        double strike = model.variation(0, 1) * inputs.spread(0.5, 2);
        SurvivingPrices alive = new SurvivingPrices(inputs, model, schedule, lower, upper);
        double perPeriod = strike * schedule.step();
        DoubleBinaryOperator gain = (years, forward) ->
                model.mixed(years, (mean, variance) -> variance + pow(mean + log(forward), 2)) - perPeriod;
        double lost = IntStream.rangeClosed(1, schedule.later())
                        .mapToDouble(k -> 1 - alive.chance(k))
                        .sum()
                * gain.applyAsDouble(schedule.step(), inputs.growth(schedule.step()));
        return schedule.known(
                inputs,
                Trades.with(
                        Trades.onVariance("SWAP", strike, schedule.json()),
                        "knockOut:{lower:%s,upper:%s}".formatted(lower, upper)),
                model,
                (sum(inputs, schedule, gross -> pow(log(gross), 2) - perPeriod, gain) - lost)
                        / (schedule.periods() * schedule.step()),
                SurvivingPrices.DOUBT);
    }

    private static String volatilityAverage(String schedule) {
        return "{type:'VOLATILITY_AVERAGE_SWAP',vegaNotional:0.01,volatilityStrike:0.2,schedule:" + schedule + "}";
    }

    /** An absolute return is a straddle. */
    private static ReferenceCase absoluteReturns(TrialInputs inputs) {
        ReferenceMerton model = ReferenceMerton.either(inputs);
        SeasonedSchedule schedule = dailyOrWeekly(inputs, model);
        double total = sum(
                inputs,
                schedule,
                gross -> Math.abs(gross - 1),
                (years, forward) -> 2 * forward * model.put(years, 1 / forward) + forward - 1);
        return schedule.known(
                inputs,
                volatilityAverage(schedule.json()),
                model,
                Math.sqrt(Math.PI / 2 / schedule.step()) * total / schedule.periods() - 0.2,
                ReferenceCase.QUADRATURE);
    }

    /** One trial in three is at the edge of what is simulated, where 4 kappa theta is sigma squared. */
    private static ReferenceCase heston(TrialInputs inputs) {
        ReferenceHeston model = ReferenceHeston.withFellerRatio(
                inputs.oneIn(3) ? 0.5 + 1e-9 : inputs.spread(0.5, 4), ReferenceHeston.NO_JUMPS, inputs);
        return timeAverage(inputs, model, years -> meanRoot(model, years));
    }

    /** The root of v is the integral of {@code (1 - exp(-s v)) / sqrt(4 pi s^3)}, here by trapezoids in ln s. */
    private static double meanRoot(ReferenceHeston model, double years) {
        double spread = model.sigma() * model.sigma() / 2 * ReferenceFormulas.decayed(model.kappa(), years);
        double shape = 2 * model.kappa() * model.theta() / (model.sigma() * model.sigma());
        double left = model.v0() * exp(-model.kappa() * years);
        double step = 0.3;
        return IntStream.rangeClosed(-200, 230)
                        .mapToDouble(i -> exp(i * step))
                        .map(s -> -StrictMath.expm1(-shape * StrictMath.log1p(s * spread) - s * left / (1 + s * spread))
                                / Math.sqrt(s))
                        .sum()
                * step
                / Math.sqrt(4 * Math.PI);
    }

    private static ReferenceCase lognormalVariance(TrialInputs inputs) {
        GaussianLogVariance model = GaussianLogVariance.any(inputs);
        return timeAverage(
                inputs,
                model,
                years -> exp(model.centre().applyAsDouble(years) / 2
                        + model.sigma() * model.sigma() / 8 * ReferenceFormulas.decayed(2 * model.kappa(), years)));
    }

    private static ReferenceCase timeAverage(TrialInputs inputs, ReferenceModel model, DoubleUnaryOperator volatility) {
        double start = inputs.start();
        double end = start + inputs.spread(0.1, 2);
        return new ReferenceCase(
                volatilityAverage(Trades.continuous(start, end)),
                inputs.market(),
                model.json(),
                inputs.discount(end) * (ReferenceFormulas.integral(volatility, start, end) / (end - start) - 0.2),
                ReferenceCase.QUADRATURE);
    }

    private static String correlationSwap(String schedule) {
        return "{type:'CORRELATION_SWAP',notional:0.01,strike:0.5,schedule:" + schedule + "}";
    }

    /** Hotelling's mean of the sample correlation of normal pairs, which is a hypergeometric series. */
    private static ReferenceCase correlation(TrialInputs inputs) {
        List<ReferenceMerton> models = Stream.generate(() -> ReferenceMerton.none(inputs))
                .limit(inputs.integer(2, 4))
                .toList();
        double rho = inputs.uniform(-0.3, 0.95);
        int periods = (int) inputs.spread(3, 60);
        double start = inputs.start();
        double end = start + inputs.spread(0.1, 2);
        double half = (periods - 1) / 2.0;
        double series = 0;
        double term = 1;
        for (int k = 0; term > 1e-17; k++) {
            series += term;
            term *= pow((k + 0.5) * rho, 2) / ((half + 1 + k) * (k + 1));
        }
        double mean = rho / half * exp(2 * (Gamma.logGamma(half + 0.5) - Gamma.logGamma(half))) * series;
        return new ReferenceCase(
                correlationSwap(Trades.uniform(start, end, periods)),
                inputs.market(models.size()),
                BasketCases.basket(models, rho, ""),
                inputs.discount(end) * (mean - 0.5),
                ReferenceCase.QUADRATURE);
    }

    /** Only the running period is left, so the mean is an integral over two normals. */
    private static ReferenceCase lastReturnOfCorrelation(TrialInputs inputs) {
        List<ReferenceMerton> models = List.of(ReferenceMerton.none(inputs), ReferenceMerton.none(inputs));
        double rho = inputs.uniform(-0.3, 0.95);
        int past = inputs.integer(5, 20);
        double step = 1 / 52.0;
        double wait = step * inputs.uniform(0.05, 0.95);
        double[][] returns = new double[2][past + 1];
        String market = inputs.market(2);
        for (int asset = 0; asset < 2; asset++) {
            double reach = Math.sqrt(3 * models.get(asset).variation(0, step));
            Double[] fixings = new Double[past + 1];
            double price = 100;
            for (int i = past; i >= 0; i--) {
                returns[asset][i] = inputs.uniform(-reach, reach);
                price /= exp(returns[asset][i]);
                fixings[i] = price;
            }
            String name = "name:'" + TrialInputs.asset(asset) + "'";
            market = market.replace(
                    name, name + ",fixings:" + new SeasonedSchedule(List.of(fixings), step, wait, 0).fixingsJson());
        }
        DoubleBinaryOperator given = (first, second) -> {
            double[] x = returns[0].clone();
            double[] y = returns[1].clone();
            x[past] += logReturn(inputs, models.get(0), wait, first);
            y[past] += logReturn(inputs, models.get(1), wait, rho * first + Math.sqrt(1 - rho * rho) * second);
            return comoment(x, y) / Math.sqrt(comoment(x, x) * comoment(y, y));
        };
        double mean = ReferenceFormulas.overNormal(
                first -> ReferenceFormulas.overNormal(second -> given.applyAsDouble(first, second)));
        return new ReferenceCase(
                correlationSwap(Trades.uniform(wait - (past + 1) * step, wait, past + 1)),
                market,
                BasketCases.basket(models, rho, ""),
                inputs.discount(wait) * (mean - 0.5),
                ReferenceCase.QUADRATURE);
    }

    private static double logReturn(TrialInputs inputs, ReferenceMerton model, double years, double normal) {
        return (inputs.carry() + model.drift()) * years + model.volatility() * Math.sqrt(years) * normal;
    }

    private static double comoment(double[] x, double[] y) {
        double products = 0;
        double sumX = 0;
        double sumY = 0;
        for (int i = 0; i < x.length; i++) {
            products += x[i] * y[i];
            sumX += x[i];
            sumY += y[i];
        }
        return products - sumX * sumY / x.length;
    }

    /** Two observations of the average are to come. Given the first, the call is one on the last return. */
    private static ReferenceCase averagedAtlas(TrialInputs inputs) {
        ReferenceMerton model = ReferenceMerton.either(inputs);
        SeasonedSchedule schedule = SeasonedSchedule.freshOrNot(inputs, model, inputs.spread(0.02, 0.25), 1);
        List<Double> fixings = schedule.fixings();
        int count = inputs.integer(2, schedule.periods());
        double fixed = fixings.subList(fixings.size() - count + 2, fixings.size()).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        double room = 200 * exp(inputs.uniform(-1.5, 2.5) * Math.sqrt(model.variation(0, schedule.endYears())));
        double growth = inputs.growth(schedule.step());
        double forward = 100 * inputs.growth(schedule.waitYears());
        double put = model.mixed(
                schedule.waitYears(),
                (mean, variance) -> ReferenceFormulas.overNormal(z -> {
                    double price = forward * exp(mean + Math.sqrt(variance) * z);
                    return price * growth / 100 * model.put(schedule.step(), (room - price) / (price * growth));
                }));
        double divisor = count * fixings.get(0);
        return new ReferenceCase(
                "{type:'ATLAS',notional:1,averagingPeriods:%s,strike:%s,schedule:%s}"
                        .formatted(count, (fixed + room) / divisor, schedule.json()),
                schedule.market(inputs),
                BasketCases.basket(List.of(model), 0, ""),
                inputs.discount(schedule.endYears()) * (100 * put + forward * (1 + growth) - room) / divisor,
                ReferenceCase.QUADRATURE);
    }
}
