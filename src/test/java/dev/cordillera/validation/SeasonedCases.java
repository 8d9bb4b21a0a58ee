package dev.cordillera.validation;

import static dev.cordillera.validation.StudiedMethod.CLOSED_FORM;
import static dev.cordillera.validation.StudiedMethod.FFT;
import static dev.cordillera.validation.StudiedMethod.PSEUDO_BARE;
import static dev.cordillera.validation.StudiedMethod.SOBOL;
import static dev.cordillera.validation.StudiedMethod.SOBOL_BARE;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import dev.cordillera.support.Trades;
import dev.cordillera.validation.ReferenceModel.ReferenceHeston;
import dev.cordillera.validation.ReferenceModel.ReferenceMerton;
import dev.cordillera.validation.ReferenceModel.ReferenceVarianceGamma;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Trades that have started, valued between two fixings. Their bounds and strikes are placed where they still matter. */
final class SeasonedCases {
    private SeasonedCases() {}

    static List<CaseFamily> families() {
        return List.of(
                new CaseFamily(
                        "Seasoned variance swaps, Black-Scholes and Merton",
                        "formula",
                        SeasonedCases::varianceSwap,
                        CLOSED_FORM,
                        SOBOL_BARE),
                new CaseFamily(
                        "Seasoned variance options, Black-Scholes",
                        "integral",
                        inputs -> variancePut(inputs).today(),
                        FFT,
                        SOBOL),
                new CaseFamily(
                        "Seasoned variance options, crisis Heston and Bates",
                        "FFT",
                        inputs -> crisisVarianceOption(inputs).today(),
                        SOBOL),
                new CaseFamily(
                        "Seasoned cliquets, Black-Scholes and Merton",
                        "integral",
                        inputs -> cliquet(inputs).today(),
                        FFT,
                        SOBOL),
                new CaseFamily(
                        "Seasoned compounded cliquets, Variance Gamma",
                        "integral",
                        inputs -> compounded(inputs, ReferenceVarianceGamma.gamma(inputs)),
                        FFT),
                new CaseFamily(
                        "Seasoned compounded cliquets, Heston and Bates",
                        "integral",
                        inputs -> compounded(inputs, ReferenceHeston.any(inputs)),
                        SOBOL),
                new CaseFamily(
                        "Seasoned Everests on two, Black-Scholes and Merton",
                        "formula",
                        inputs -> everest(inputs, 0.1, 2),
                        SOBOL,
                        PSEUDO_BARE),
                new CaseFamily(
                        "Everests on two in their last days, Black-Scholes and Merton",
                        "formula",
                        inputs -> everest(inputs, 1e-4, 0.02),
                        SOBOL));
    }

    private static SeasonedSchedule dailyOrWeekly(TrialInputs inputs, ReferenceModel model, int mostLater) {
        return SeasonedSchedule.random(inputs, model, 1 / inputs.oneOf(252.0, 52.0), inputs.integer(1, mostLater));
    }

    private static ReferenceCase varianceSwap(TrialInputs inputs) {
        ReferenceMerton model = ReferenceMerton.either(inputs);
        SeasonedSchedule schedule = dailyOrWeekly(inputs, model, 40);
        DoubleBinaryOperator meanSquare = (years, forward) ->
                model.mixed(years, (mean, variance) -> variance + StrictMath.pow(mean + log(forward), 2));
        double squares = schedule.accruedSquares()
                + meanSquare.applyAsDouble(schedule.waitYears(), schedule.runningForward(inputs, TrialShifts.NONE))
                + schedule.later() * meanSquare.applyAsDouble(schedule.step(), inputs.growth(schedule.step()));
        return new ReferenceCase(
                Trades.onVariance("SWAP", 0.04, schedule.json()),
                schedule.market(inputs),
                model.json(),
                inputs.discount(schedule.endYears()) * (squares / (schedule.periods() * schedule.step()) - 0.04),
                ReferenceCase.QUADRATURE);
    }

    /** A sum of squared returns that the rest of the schedule may or may not reach. */
    private static double strikeOnSquares(TrialInputs inputs, ReferenceModel model, SeasonedSchedule schedule) {
        return schedule.accruedSquares()
                + StrictMath.pow(log(100 / schedule.lastFixing()), 2)
                + model.variation(0, schedule.endYears()) * inputs.spread(0.7, 1.4);
    }

    /** Given the running return, the later squares are a noncentral chi-square. */
    static BumpableCase variancePut(TrialInputs inputs) {
        ReferenceMerton model = ReferenceMerton.none(inputs);
        SeasonedSchedule schedule = dailyOrWeekly(inputs, model, 24);
        double step = schedule.step();
        double term = schedule.periods() * step;
        double strike = strikeOnSquares(inputs, model, schedule);
        double room = strike - schedule.accruedSquares();
        return move -> {
            ReferenceMerton moved = move.applyTo(model);
            SeasonedSchedule rest = schedule.after(move);
            double centre = log(rest.runningForward(inputs, move)) + moved.drift() * rest.waitYears();
            double deviation = Math.sqrt(moved.variation(0, rest.waitYears()));
            double drift = log(move.growth(inputs, step)) + moved.drift() * step;
            DoubleUnaryOperator weighted = x -> ReferenceFormulas.density((x - centre) / deviation)
                    / deviation
                    * ReferenceFormulas.putOnSquares(room - x * x, rest.later(), drift, moved.variation(0, step))
                    / term;
            double from = Math.max(centre - 9 * deviation, -Math.sqrt(room));
            double to = Math.min(centre + 9 * deviation, Math.sqrt(room));
            return new ReferenceCase(
                    Trades.onVariance("PUT", strike / term, schedule.json()),
                    schedule.market(inputs),
                    model.json(),
                    move.discount(inputs, rest.endYears()) * ReferenceFormulas.integral(weighted, from, to),
                    ReferenceCase.QUADRATURE);
        };
    }

    /** Only time moves. */
    static BumpableCase crisisVarianceOption(TrialInputs inputs) {
        ReferenceHeston model = ReferenceHeston.crisisHestonOrBates(inputs);
        SeasonedSchedule schedule = dailyOrWeekly(inputs, model, 12);
        double strike = strikeOnSquares(inputs, model, schedule) / (schedule.periods() * schedule.step());
        String form = inputs.oneOf("CALL", "PUT");
        return move -> {
            SeasonedSchedule rest = schedule.after(move);
            ReferenceCase moved = ReferenceCase.by(
                    "{type:'FFT',tolerance:1e-7}",
                    Trades.onVariance(form, strike, rest.json()),
                    rest.market(inputs),
                    model.json());
            return new ReferenceCase(
                    Trades.onVariance(form, strike, schedule.json()),
                    schedule.market(inputs),
                    model.json(),
                    moved.truth(),
                    moved.doubt());
        };
    }

    /** The running period and one more are left. */
    static BumpableCase cliquet(TrialInputs inputs) {
        ReferenceMerton model = ReferenceMerton.either(inputs);
        SeasonedSchedule schedule = SeasonedSchedule.random(inputs, model, inputs.spread(0.02, 0.25), 1);
        double size = Math.sqrt(model.variation(0, schedule.step()));
        double floor = -size * inputs.uniform(0.5, 2);
        double cap = size * inputs.uniform(0.5, 2);
        double accrued = schedule.pastReturns()
                .map(gross -> Math.min(Math.max(gross - 1, floor), cap))
                .sum();
        CliquetIntegral cliquet = new CliquetIntegral(
                floor, cap, accrued + floor * inputs.uniform(0, 1.5), accrued + cap * inputs.uniform(0.5, 2.5));
        return move -> {
            ReferenceMerton moved = move.applyTo(model);
            SeasonedSchedule rest = schedule.after(move);
            List<GrossReturnLaw> laws = List.of(
                    new MertonReturnLaw(moved, rest.waitYears(), rest.runningForward(inputs, move)),
                    new MertonReturnLaw(moved, rest.step(), move.growth(inputs, rest.step())));
            return new ReferenceCase(
                    CliquetCases.contract("CLIQUET", cliquet.terms(), schedule.json()),
                    schedule.market(inputs),
                    model.json(),
                    move.discount(inputs, rest.endYears()) * cliquet.mean(laws, accrued),
                    ReferenceCase.QUADRATURE);
        };
    }

    /** The returns compound to the last price over the first fixing. */
    private static ReferenceCase compounded(TrialInputs inputs, ReferenceModel.ReferencePutModel model) {
        SeasonedSchedule schedule =
                SeasonedSchedule.random(inputs, model, inputs.spread(0.02, 0.1), inputs.integer(0, 10));
        double years = schedule.endYears();
        double size = Math.sqrt(model.variation(0, years));
        double forward = 100 / schedule.fixings().get(0) * inputs.growth(years);
        double low = exp(-size * inputs.uniform(0, 1));
        double high = exp(size * inputs.uniform(0.2, 1.5));
        String terms =
                "accumulation:'COMPOUND',globalFloor:%s,globalCap:%s".formatted(forward * low - 1, forward * high - 1);
        return new ReferenceCase(
                CliquetCases.contract("CLIQUET", terms, schedule.json()),
                schedule.market(inputs),
                model.json(),
                inputs.discount(years) * (forward * (high + model.put(years, low) - model.put(years, high)) - 1),
                ReferenceCase.QUADRATURE);
    }

    /** The first asset has a fixing, and the second a stated initial level. */
    private static ReferenceCase everest(TrialInputs inputs, double leastYears, double mostYears) {
        ReferenceMerton first = ReferenceMerton.either(inputs);
        ReferenceMerton second = ReferenceMerton.either(inputs);
        double correlation = inputs.uniform(-0.5, 0.95);
        double start = -inputs.spread(0.1, 3);
        double years = inputs.spread(leastYears, mostYears);
        double fixing = inputs.spread(70, 140);
        double level = fixing * exp(inputs.uniform(-1, 1) * Math.sqrt(first.variation(0, years)));
        double lesser = 100 / fixing * BasketCases.meanOfLesser(first, second, fixing / level, correlation, years);
        return new ReferenceCase(
                "{type:'EVEREST',notional:1,initialLevels:[{asset:'B',level:%s}],schedule:%s}"
                        .formatted(level, Trades.uniform(start, years, inputs.integer(1, 6))),
                inputs.market(2)
                        .replace("name:'A'", "name:'A',fixings:[{fixingYears:%s,price:%s}]".formatted(start, fixing)),
                BasketCases.basket(List.of(first, second), correlation, ""),
                inputs.discount(years) * inputs.growth(years) * lesser,
                ReferenceCase.QUADRATURE);
    }
}
