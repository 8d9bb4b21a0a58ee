package dev.cordillera.validation;

import static dev.cordillera.validation.Method.CLOSED_FORM;
import static dev.cordillera.validation.Method.FFT;
import static dev.cordillera.validation.Method.PSEUDO_BARE;
import static dev.cordillera.validation.Method.SOBOL;
import static dev.cordillera.validation.Method.SOBOL_BARE;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import dev.cordillera.support.Trades;
import dev.cordillera.validation.Model.Clocked;
import dev.cordillera.validation.Model.Jumps;
import dev.cordillera.validation.Model.SquareRoot;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Trades that have started, valued between two fixings. Their bounds and strikes are placed where they still matter. */
final class SeasonedCases {
    private SeasonedCases() {}

    static List<Family> families() {
        return List.of(
                new Family(
                        "Seasoned variance swaps, Black-Scholes and Merton",
                        "formula",
                        SeasonedCases::varianceSwap,
                        CLOSED_FORM,
                        SOBOL_BARE),
                new Family(
                        "Seasoned variance options, Black-Scholes",
                        "integral",
                        draw -> variancePut(draw).today(),
                        FFT,
                        SOBOL),
                new Family(
                        "Seasoned variance options, crisis Heston and Bates",
                        "FFT",
                        draw -> crisisVarianceOption(draw).today(),
                        SOBOL),
                new Family(
                        "Seasoned cliquets, Black-Scholes and Merton",
                        "integral",
                        draw -> cliquet(draw).today(),
                        FFT,
                        SOBOL),
                new Family(
                        "Seasoned compounded cliquets, Variance Gamma",
                        "integral",
                        draw -> compounded(draw, Clocked.gamma(draw)),
                        FFT),
                new Family(
                        "Seasoned compounded cliquets, Heston and Bates",
                        "integral",
                        draw -> compounded(draw, SquareRoot.any(draw)),
                        SOBOL),
                new Family(
                        "Seasoned Everests on two, Black-Scholes and Merton",
                        "formula",
                        draw -> everest(draw, 0.1, 2),
                        SOBOL,
                        PSEUDO_BARE),
                new Family(
                        "Everests on two in their last days, Black-Scholes and Merton",
                        "formula",
                        draw -> everest(draw, 1e-4, 0.02),
                        SOBOL));
    }

    private static SeasonedSchedule dailyOrWeekly(Draw draw, Model model, int mostLater) {
        return SeasonedSchedule.random(draw, model, 1 / draw.oneOf(252.0, 52.0), draw.integer(1, mostLater));
    }

    private static Known varianceSwap(Draw draw) {
        Jumps model = Jumps.either(draw);
        SeasonedSchedule schedule = dailyOrWeekly(draw, model, 40);
        DoubleBinaryOperator meanSquare = (years, forward) ->
                model.mixed(years, (mean, variance) -> variance + StrictMath.pow(mean + log(forward), 2));
        double squares = schedule.accruedSquares()
                + meanSquare.applyAsDouble(schedule.waitYears(), schedule.runningForward(draw, MarketMove.NONE))
                + schedule.later() * meanSquare.applyAsDouble(schedule.step(), draw.growth(schedule.step()));
        return new Known(
                Trades.onVariance("SWAP", 0.04, schedule.json()),
                schedule.market(draw),
                model.json(),
                draw.discount(schedule.endYears()) * (squares / (schedule.periods() * schedule.step()) - 0.04),
                Known.QUADRATURE);
    }

    /** A sum of squared returns that the rest of the schedule may or may not reach. */
    private static double strikeOnSquares(Draw draw, Model model, SeasonedSchedule schedule) {
        return schedule.accruedSquares()
                + StrictMath.pow(log(100 / schedule.lastFixing()), 2)
                + model.variation(0, schedule.endYears()) * draw.spread(0.7, 1.4);
    }

    /** Given the running return, the later squares are a noncentral chi-square. */
    static MovableCase variancePut(Draw draw) {
        Jumps model = Jumps.none(draw);
        SeasonedSchedule schedule = dailyOrWeekly(draw, model, 24);
        double step = schedule.step();
        double term = schedule.periods() * step;
        double strike = strikeOnSquares(draw, model, schedule);
        double room = strike - schedule.accruedSquares();
        return move -> {
            Jumps moved = move.applyTo(model);
            SeasonedSchedule rest = schedule.after(move);
            double centre = log(rest.runningForward(draw, move)) + moved.drift() * rest.waitYears();
            double deviation = Math.sqrt(moved.variation(0, rest.waitYears()));
            double drift = log(move.growth(draw, step)) + moved.drift() * step;
            DoubleUnaryOperator weighted = x -> Formulas.density((x - centre) / deviation)
                    / deviation
                    * Formulas.putOnSquares(room - x * x, rest.later(), drift, moved.variation(0, step))
                    / term;
            double from = Math.max(centre - 9 * deviation, -Math.sqrt(room));
            double to = Math.min(centre + 9 * deviation, Math.sqrt(room));
            return new Known(
                    Trades.onVariance("PUT", strike / term, schedule.json()),
                    schedule.market(draw),
                    model.json(),
                    move.discount(draw, rest.endYears()) * Formulas.integral(weighted, from, to),
                    Known.QUADRATURE);
        };
    }

    /** Only time moves. */
    static MovableCase crisisVarianceOption(Draw draw) {
        SquareRoot model = SquareRoot.crisisHestonOrBates(draw);
        SeasonedSchedule schedule = dailyOrWeekly(draw, model, 12);
        double strike = strikeOnSquares(draw, model, schedule) / (schedule.periods() * schedule.step());
        String form = draw.oneOf("CALL", "PUT");
        return move -> {
            SeasonedSchedule rest = schedule.after(move);
            Known moved = Known.by(
                    "{type:'FFT',tolerance:1e-7}",
                    Trades.onVariance(form, strike, rest.json()),
                    rest.market(draw),
                    model.json());
            return new Known(
                    Trades.onVariance(form, strike, schedule.json()),
                    schedule.market(draw),
                    model.json(),
                    moved.truth(),
                    moved.doubt());
        };
    }

    /** The running period and one more are left. */
    static MovableCase cliquet(Draw draw) {
        Jumps model = Jumps.either(draw);
        SeasonedSchedule schedule = SeasonedSchedule.random(draw, model, draw.spread(0.02, 0.25), 1);
        double size = Math.sqrt(model.variation(0, schedule.step()));
        double floor = -size * draw.uniform(0.5, 2);
        double cap = size * draw.uniform(0.5, 2);
        double accrued = schedule.pastReturns()
                .map(gross -> Math.min(Math.max(gross - 1, floor), cap))
                .sum();
        CliquetIntegral cliquet = new CliquetIntegral(
                floor, cap, accrued + floor * draw.uniform(0, 1.5), accrued + cap * draw.uniform(0.5, 2.5));
        return move -> {
            Jumps moved = move.applyTo(model);
            SeasonedSchedule rest = schedule.after(move);
            List<GrossReturnLaw> laws = List.of(
                    new MertonReturnLaw(moved, rest.waitYears(), rest.runningForward(draw, move)),
                    new MertonReturnLaw(moved, rest.step(), move.growth(draw, rest.step())));
            return new Known(
                    CliquetCases.contract("CLIQUET", cliquet.terms(), schedule.json()),
                    schedule.market(draw),
                    model.json(),
                    move.discount(draw, rest.endYears()) * cliquet.mean(laws, accrued),
                    Known.QUADRATURE);
        };
    }

    /** The returns compound to the last price over the first fixing. */
    private static Known compounded(Draw draw, Model.Solved model) {
        SeasonedSchedule schedule = SeasonedSchedule.random(draw, model, draw.spread(0.02, 0.1), draw.integer(0, 10));
        double years = schedule.endYears();
        double size = Math.sqrt(model.variation(0, years));
        double forward = 100 / schedule.fixings().get(0) * draw.growth(years);
        double low = exp(-size * draw.uniform(0, 1));
        double high = exp(size * draw.uniform(0.2, 1.5));
        String terms =
                "accumulation:'COMPOUND',globalFloor:%s,globalCap:%s".formatted(forward * low - 1, forward * high - 1);
        return new Known(
                CliquetCases.contract("CLIQUET", terms, schedule.json()),
                schedule.market(draw),
                model.json(),
                draw.discount(years) * (forward * (high + model.put(years, low) - model.put(years, high)) - 1),
                Known.QUADRATURE);
    }

    /** The first asset has a fixing, and the second a stated initial level. */
    private static Known everest(Draw draw, double leastYears, double mostYears) {
        Jumps first = Jumps.either(draw);
        Jumps second = Jumps.either(draw);
        double correlation = draw.uniform(-0.5, 0.95);
        double start = -draw.spread(0.1, 3);
        double years = draw.spread(leastYears, mostYears);
        double fixing = draw.spread(70, 140);
        double level = fixing * exp(draw.uniform(-1, 1) * Math.sqrt(first.variation(0, years)));
        double lesser = 100 / fixing * BasketCases.meanOfLesser(first, second, fixing / level, correlation, years);
        return new Known(
                "{type:'EVEREST',notional:1,initialLevels:[{asset:'B',level:%s}],schedule:%s}"
                        .formatted(level, Trades.uniform(start, years, draw.integer(1, 6))),
                draw.market(2)
                        .replace("name:'A'", "name:'A',fixings:[{fixingYears:%s,price:%s}]".formatted(start, fixing)),
                BasketCases.basket(List.of(first, second), correlation, ""),
                draw.discount(years) * draw.growth(years) * lesser,
                Known.QUADRATURE);
    }
}
