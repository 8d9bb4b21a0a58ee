package dev.cordillera.validation;

import static dev.cordillera.validation.Method.FFT;
import static dev.cordillera.validation.Method.FFT_COARSE;
import static dev.cordillera.validation.Method.PSEUDO;
import static dev.cordillera.validation.Method.PSEUDO_BARE;
import static dev.cordillera.validation.Method.SOBOL;
import static dev.cordillera.validation.Method.SOBOL_BARE;
import static dev.cordillera.validation.Method.SOBOL_FEW_PATHS;
import static java.lang.StrictMath.exp;

import dev.cordillera.support.Trades;
import dev.cordillera.validation.Model.Clocked;
import dev.cordillera.validation.Model.Jumps;
import dev.cordillera.validation.Model.SquareRoot;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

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
                        draw -> digitals(draw, SquareRoot.farFromFeller(draw)),
                        SOBOL_BARE,
                        PSEUDO_BARE),
                new Family(
                        "Strips of near-digitals, crisis Heston and Bates",
                        "FFT",
                        draw -> digitals(draw, SquareRoot.crisisHestonOrBates(draw)),
                        SOBOL_BARE),
                new Family(
                        "Compounded cliquets, crisis Heston and Bates",
                        "integral",
                        draw -> compounded(draw, SquareRoot.crisisHestonOrBates(draw)),
                        SOBOL),
                new Family(
                        "Compounded cliquets, crisis VG and VG-Sato",
                        "integral",
                        draw -> compounded(draw, Clocked.crisis(draw)),
                        FFT_COARSE,
                        SOBOL),
                new Family(
                        "Forward-start accumulators, crisis VG-Sato",
                        "integral",
                        draw -> satoAccumulator(draw).today(),
                        FFT,
                        SOBOL),
                new Family(
                        "Long daily Napoleons, Black-Scholes and Merton",
                        "integral",
                        draw -> napoleon(draw, Jumps.either(draw), draw.manyPeriods(), 1 / 252.0, draw.uniform(2.5, 5)),
                        FFT,
                        SOBOL_FEW_PATHS),
                new Family(
                        "Long compounded cliquets, Heston and Bates",
                        "integral",
                        draw -> compounded(draw, SquareRoot.any(draw), draw::manyPeriods),
                        SOBOL_FEW_PATHS));
    }

    private static String contract(String type, String terms, double years, int periods) {
        return contract(type, terms, Trades.uniform(0, years, periods));
    }

    static String contract(String type, String terms, String schedule) {
        return "{type:'%s',%s,notional:1,schedule:%s}".formatted(type, terms, schedule);
    }

    private static Known twoPeriods(Draw draw, Jumps model) {
        double step = draw.spread(0.02, 0.5);
        double size = Math.sqrt(model.variation(0, step));
        double floor = -Math.min(size * draw.uniform(0.2, 2), 0.9);
        double cap = size * draw.uniform(0.2, 2);
        double least = floor * draw.oneOf(0.0, draw.uniform(0, 1.5));
        double most = cap * draw.uniform(0.5, 2.5);
        CliquetIntegral cliquet = new CliquetIntegral(floor, cap, least, most);
        GrossReturnLaw law = new MertonReturnLaw(model, step, draw.growth(step));
        return new Known(
                contract("CLIQUET", cliquet.terms(), 2 * step, 2),
                draw.market(),
                model.json(),
                draw.discount(2 * step) * cliquet.mean(List.of(law, law), 0),
                10 * Known.QUADRATURE);
    }

    /** Every period starts in the future, so that every return has an atom, and the local cap lies among the atoms. */
    static MovableCase satoAccumulator(Draw draw) {
        Clocked model = Clocked.crisisSato(draw);
        int periods = draw.integer(2, 3);
        double step = draw.spread(1 / 12.0, 0.5);
        double start = step * draw.integer(1, 3);
        double end = start + periods * step;
        double atom = new SatoReturnLaw(model, start, start + step, 1).peak() - 1;
        double cap = Math.max(atom * draw.uniform(0.6, 1.5), 0.01);
        CliquetIntegral cliquet = new CliquetIntegral(-cap * draw.oneOf(1.0, draw.spread(0.5, 2)), cap, 0, 1);
        String contract = contract("CLIQUET", cliquet.terms(), Trades.uniform(start, end, periods));
        return move -> {
            List<GrossReturnLaw> laws = IntStream.range(0, periods)
                    .<GrossReturnLaw>mapToObj(i -> new SatoReturnLaw(
                            move.applyTo(model), start + i * step, start + (i + 1) * step, move.growth(draw, step)))
                    .toList();
            return new Known(
                    contract,
                    draw.market(),
                    model.json(),
                    move.discount(draw, end) * cliquet.mean(laws, 0),
                    Known.QUADRATURE);
        };
    }

    private static Known napoleon(Draw draw, Jumps model) {
        return napoleon(draw, model, draw.integer(2, 24), draw.spread(0.02, 0.25), draw.uniform(1, 3));
    }

    /** The least return is above a level when every return is. The coupon is in deviations of one return. */
    private static Known napoleon(Draw draw, Jumps model, int periods, double step, double deviations) {
        double coupon = Math.min(Math.sqrt(model.variation(0, step)) * deviations, 0.9);
        double growth = draw.growth(step);
        double[] edges = DoubleStream.concat(
                        DoubleStream.of(1 - coupon, 2, 10),
                        new MertonReturnLaw(model, step, growth)
                                .breakpoints()
                                .map(level -> Math.max(level, 1 - coupon)))
                .toArray();
        double mean = Formulas.integral(level -> StrictMath.pow(model.above(step, level / growth), periods), edges);
        return new Known(
                contract("NAPOLEON", "coupon:" + coupon, periods * step, periods),
                draw.market(),
                model.json(),
                draw.discount(periods * step) * mean,
                Known.QUADRATURE);
    }

    private static Known compounded(Draw draw, Model.Solved model) {
        return compounded(draw, model, () -> draw.integer(2, 12));
    }

    /** With no local bounds the returns compound to one, and the global bounds are a spread of puts on it. */
    private static Known compounded(Draw draw, Model.Solved model, IntSupplier periods) {
        double years = draw.spread(0.25, 2);
        double size = Math.sqrt(model.variation(0, years));
        double low = exp(-size * draw.uniform(0, 1));
        double high = exp(size * draw.uniform(0.2, 1.5));
        double growth = draw.growth(years);
        double mean = high - 1 + growth * (model.put(years, low / growth) - model.put(years, high / growth));
        String terms = "accumulation:'COMPOUND',globalFloor:%s,globalCap:%s".formatted(low - 1, high - 1);
        return new Known(
                contract("CLIQUET", terms, years, periods.getAsInt()),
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
    private static Known digitals(Draw draw, Model model) {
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
