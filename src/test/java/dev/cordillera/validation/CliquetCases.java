package dev.cordillera.validation;

import static dev.cordillera.validation.Method.FFT;
import static dev.cordillera.validation.Method.PSEUDO;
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
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Cliquets. One with no global bound is its own control, so it is simulated only without controls. */
final class CliquetCases {
    private CliquetCases() {}

    static List<Family> families() {
        return List.of(
                new Family(
                        "Two-period cliquets, Black-Scholes and Merton",
                        "integral",
                        draw -> twoPeriods(draw, Jumps.either(draw)),
                        FFT,
                        SOBOL),
                new Family(
                        "Two-period cliquets, Merton with faint diffusion",
                        "integral",
                        draw -> twoPeriods(draw, Jumps.faintDiffusion(draw)),
                        FFT),
                new Family(
                        "Napoleons, Black-Scholes and Merton",
                        "integral",
                        draw -> napoleon(draw, Jumps.either(draw)),
                        FFT,
                        SOBOL,
                        PSEUDO_BARE),
                new Family(
                        "Napoleons, Merton with faint diffusion",
                        "integral",
                        draw -> napoleon(draw, Jumps.faintDiffusion(draw)),
                        FFT),
                new Family(
                        "Compounded cliquets, Merton with faint diffusion",
                        "formula",
                        draw -> compounded(draw, Jumps.faintDiffusion(draw)),
                        FFT),
                new Family(
                        "Compounded cliquets, VG and VG-Sato",
                        "integral",
                        draw -> compounded(draw, draw.oneIn(2) ? Clocked.gamma(draw) : Clocked.sato(draw)),
                        FFT),
                new Family(
                        "Compounded cliquets, Heston and Bates",
                        "integral",
                        draw -> compounded(draw, SquareRoot.any(draw)),
                        SOBOL,
                        PSEUDO),
                new Family(
                        "Accumulators, reverse and swing cliquets, Merton and VG",
                        "FFT",
                        draw -> manyPeriods(
                                draw,
                                draw.oneIn(2) ? Jumps.either(draw) : Clocked.gamma(draw),
                                "{type:'FFT',tolerance:1e-7}"),
                        SOBOL,
                        SOBOL_BARE),
                new Family(
                        "Accumulators, reverse and swing cliquets, Heston and Bates",
                        "finer run",
                        draw -> manyPeriods(
                                draw,
                                SquareRoot.any(draw),
                                "{type:'MONTE_CARLO',seed:0,paths:131072,stepsPerYear:200}"),
                        SOBOL,
                        PSEUDO),
                new Family(
                        "Strips of near-digitals, Heston far from Feller",
                        "FFT",
                        CliquetCases::digitals,
                        SOBOL_BARE,
                        PSEUDO_BARE));
    }

    private static String contract(String type, String terms, double years, int periods) {
        return "{type:'%s',%s,notional:1,schedule:%s}".formatted(type, terms, Trades.uniform(0, years, periods));
    }

    /** Given the first return, what is left is a spread of puts on the second. */
    private static Known twoPeriods(Draw draw, Jumps model) {
        double step = draw.spread(0.02, 0.5);
        double size = Math.sqrt(model.variation(0, step));
        double floor = -Math.min(size * draw.uniform(0.2, 2), 0.9);
        double cap = size * draw.uniform(0.2, 2);
        double least = floor * draw.oneOf(0.0, draw.uniform(0, 1.5));
        double most = cap * draw.uniform(0.5, 2.5);
        double growth = draw.growth(step);
        DoubleUnaryOperator put = strike -> growth * model.put(step, (1 + strike) / growth);
        DoubleUnaryOperator given = first -> {
            double low = Math.min(Math.max(first + floor, least), most);
            double high = Math.min(Math.max(first + cap, least), most);
            return high + put.applyAsDouble(low - first) - put.applyAsDouble(high - first);
        };
        // Where a bound starts to bind, where the second return's peak meets one, and the first return's own peak.
        double peak = growth * exp(model.drift() * step) - 1;
        double width = model.volatility() * Math.sqrt(step);
        double[] edges = DoubleStream.concat(
                        DoubleStream.of(floor, cap, least - floor, least - cap, most - floor, most - cap),
                        DoubleStream.of(peak, least - peak, most - peak).flatMap(centre -> around(centre, width)))
                .map(edge -> Math.min(Math.max(edge, floor), cap))
                .toArray();
        DoubleUnaryOperator density = first -> model.mixed(
                step,
                (mean, variance) -> Formulas.density((log((1 + first) / growth) - mean) / Math.sqrt(variance))
                        / Math.sqrt(variance)
                        / (1 + first));
        double mean = (1 - model.above(step, (1 + floor) / growth)) * given.applyAsDouble(floor)
                + model.above(step, (1 + cap) / growth) * given.applyAsDouble(cap)
                + Formulas.integral(first -> density.applyAsDouble(first) * given.applyAsDouble(first), edges);
        String terms = "localFloor:%s,localCap:%s,globalFloor:%s,globalCap:%s".formatted(floor, cap, least, most);
        return new Known(
                contract("CLIQUET", terms, 2 * step, 2),
                draw.market(),
                model.json(),
                draw.discount(2 * step) * mean,
                10 * Known.QUADRATURE);
    }

    private static DoubleStream around(double centre, double width) {
        return DoubleStream.of(centre - 9 * width, centre, centre + 9 * width);
    }

    /** The least return is above a level when every return is. */
    private static Known napoleon(Draw draw, Jumps model) {
        int periods = draw.integer(2, 24);
        double step = draw.spread(0.02, 0.25);
        double coupon = Math.min(Math.sqrt(model.variation(0, step)) * draw.uniform(1, 3), 0.9);
        double growth = draw.growth(step);
        double[] edges = DoubleStream.concat(
                        DoubleStream.of(1 - coupon, 2, 10),
                        around(model.drift() * step, model.volatility() * Math.sqrt(step))
                                .map(x -> Math.max(growth * exp(x), 1 - coupon)))
                .toArray();
        double mean = Formulas.integral(level -> StrictMath.pow(model.above(step, level / growth), periods), edges);
        return new Known(
                contract("NAPOLEON", "coupon:" + coupon, periods * step, periods),
                draw.market(),
                model.json(),
                draw.discount(periods * step) * mean,
                Known.QUADRATURE);
    }

    /** With no local bounds the returns compound to one, and the global bounds are a spread of puts on it. */
    private static Known compounded(Draw draw, Model.Solved model) {
        double years = draw.spread(0.25, 2);
        double size = Math.sqrt(model.variation(0, years));
        double low = exp(-size * draw.uniform(0, 1));
        double high = exp(size * draw.uniform(0.2, 1.5));
        double growth = draw.growth(years);
        double mean = high - 1 + growth * (model.put(years, low / growth) - model.put(years, high / growth));
        String terms = "accumulation:'COMPOUND',globalFloor:%s,globalCap:%s".formatted(low - 1, high - 1);
        return new Known(
                contract("CLIQUET", terms, years, draw.integer(2, 12)),
                draw.market(),
                model.json(),
                draw.discount(years) * mean,
                Known.QUADRATURE);
    }

    private static Known manyPeriods(Draw draw, Model model, String truth) {
        int periods = draw.integer(3, 18);
        double step = draw.spread(0.04, 0.25);
        double size = Math.sqrt(model.variation(0, step));
        double total = size * periods * draw.uniform(0.2, 0.6);
        String contract = switch (draw.integer(0, 3)) {
            case 0 -> contract("REVERSE_CLIQUET", "coupon:" + total, periods * step, periods);
            case 1 -> contract("SWING_CLIQUET", "strike:" + size / 2 + ",globalCap:" + total, periods * step, periods);
            default ->
                contract(
                        "CLIQUET",
                        "globalFloor:0,localFloor:%s,localCap:%s"
                                .formatted(-size * draw.uniform(0.3, 2), size * draw.uniform(0.3, 2)),
                        periods * step,
                        periods);
        };
        return Known.by(truth, contract, draw.market(), model.json());
    }

    /** Each leg is a call spread a thousandth of a deviation wide, scaled to pay 0 or 1. */
    private static Known digitals(Draw draw) {
        Model model = SquareRoot.farFromFeller(draw);
        int periods = draw.integer(1, 4);
        double step = draw.spread(0.05, 0.5);
        double size = Math.sqrt(model.variation(0, step));
        double floor = size * draw.uniform(-1.5, 1);
        double width = size / 1000;
        double truth = 0;
        double doubt = 0;
        for (int i = 0; i < periods; i++) {
            for (int side = 0; side < 2; side++) {
                Known call = Known.byTransform(
                        Trades.vanilla("CALL", 1 + floor + side * width, i * step, (i + 1) * step),
                        draw.market(),
                        model.json());
                truth += (1 - 2 * side) * draw.discount((periods - 1 - i) * step) * call.truth() / width;
                doubt += call.doubt() / width;
            }
        }
        String contract = "{type:'CLIQUET',localFloor:%s,localCap:%s,coupon:%s,notional:%s,schedule:%s}"
                .formatted(
                        floor, floor + width, -periods * floor, 1 / width, Trades.uniform(0, periods * step, periods));
        return new Known(contract, draw.market(), model.json(), truth, doubt);
    }
}
