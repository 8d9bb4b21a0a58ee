package dev.cordillera.validation;

import static dev.cordillera.validation.StudiedMethod.FFT;
import static dev.cordillera.validation.StudiedMethod.FFT_COARSE;
import static dev.cordillera.validation.StudiedMethod.PSEUDO;
import static dev.cordillera.validation.StudiedMethod.PSEUDO_BARE;
import static dev.cordillera.validation.StudiedMethod.SOBOL;
import static dev.cordillera.validation.StudiedMethod.SOBOL_BARE;
import static dev.cordillera.validation.StudiedMethod.SOBOL_FEW_PATHS;
import static java.lang.StrictMath.exp;

import dev.cordillera.support.Trades;
import dev.cordillera.validation.ReferenceModel.ReferenceHeston;
import dev.cordillera.validation.ReferenceModel.ReferenceMerton;
import dev.cordillera.validation.ReferenceModel.ReferenceVarianceGamma;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Cliquets. One with no global bound is its own control, so it is simulated only without controls. */
final class CliquetCases {
    private CliquetCases() {}

    static List<CaseFamily> families() {
        return List.of(
                new CaseFamily(
                        "Two-period cliquets, Black-Scholes and Merton",
                        "integral",
                        inputs -> twoPeriods(inputs, ReferenceMerton.either(inputs)),
                        FFT,
                        SOBOL),
                new CaseFamily(
                        "Two-period cliquets, Merton with faint diffusion",
                        "integral",
                        inputs -> twoPeriods(inputs, ReferenceMerton.faintDiffusion(inputs)),
                        FFT),
                new CaseFamily(
                        "Napoleons, Black-Scholes and Merton",
                        "integral",
                        inputs -> napoleon(inputs, ReferenceMerton.either(inputs)),
                        FFT,
                        SOBOL,
                        PSEUDO_BARE),
                new CaseFamily(
                        "Napoleons, Merton with faint diffusion",
                        "integral",
                        inputs -> napoleon(inputs, ReferenceMerton.faintDiffusion(inputs)),
                        FFT),
                new CaseFamily(
                        "Compounded cliquets, Merton with faint diffusion",
                        "formula",
                        inputs -> compounded(inputs, ReferenceMerton.faintDiffusion(inputs)),
                        FFT),
                new CaseFamily(
                        "Compounded cliquets, VG and VG-Sato",
                        "integral",
                        inputs -> compounded(
                                inputs,
                                inputs.oneIn(2)
                                        ? ReferenceVarianceGamma.gamma(inputs)
                                        : ReferenceVarianceGamma.sato(inputs)),
                        FFT),
                new CaseFamily(
                        "Compounded cliquets, Heston and Bates",
                        "integral",
                        inputs -> compounded(inputs, ReferenceHeston.any(inputs)),
                        SOBOL,
                        PSEUDO),
                new CaseFamily(
                        "Accumulators, reverse and swing cliquets, Merton and VG",
                        "FFT",
                        inputs -> manyPeriods(
                                inputs,
                                inputs.oneIn(2) ? ReferenceMerton.either(inputs) : ReferenceVarianceGamma.gamma(inputs),
                                "{type:'FFT',tolerance:1e-7}"),
                        SOBOL,
                        SOBOL_BARE),
                new CaseFamily(
                        "Accumulators, reverse and swing cliquets, Heston and Bates",
                        "finer run",
                        inputs -> manyPeriods(
                                inputs,
                                ReferenceHeston.any(inputs),
                                "{type:'MONTE_CARLO',seed:0,paths:131072,stepsPerYear:200}"),
                        SOBOL,
                        PSEUDO),
                new CaseFamily(
                        "Strips of near-digitals, Heston far from Feller",
                        "FFT",
                        inputs -> digitals(inputs, ReferenceHeston.farFromFeller(inputs)),
                        SOBOL_BARE,
                        PSEUDO_BARE),
                new CaseFamily(
                        "Strips of near-digitals, crisis Heston and Bates",
                        "FFT",
                        inputs -> digitals(inputs, ReferenceHeston.crisisHestonOrBates(inputs)),
                        SOBOL_BARE),
                new CaseFamily(
                        "Compounded cliquets, crisis Heston and Bates",
                        "integral",
                        inputs -> compounded(inputs, ReferenceHeston.crisisHestonOrBates(inputs)),
                        SOBOL),
                new CaseFamily(
                        "Compounded cliquets, crisis VG and VG-Sato",
                        "integral",
                        inputs -> compounded(inputs, ReferenceVarianceGamma.crisis(inputs)),
                        FFT_COARSE,
                        SOBOL),
                new CaseFamily(
                        "Forward-start accumulators, crisis VG-Sato",
                        "integral",
                        inputs -> satoAccumulator(inputs).today(),
                        FFT,
                        SOBOL),
                new CaseFamily(
                        "Long daily Napoleons, Black-Scholes and Merton",
                        "integral",
                        inputs -> napoleon(
                                inputs,
                                ReferenceMerton.either(inputs),
                                inputs.manyPeriods(),
                                1 / 252.0,
                                inputs.uniform(2.5, 5)),
                        FFT,
                        SOBOL_FEW_PATHS),
                new CaseFamily(
                        "Long compounded cliquets, Heston and Bates",
                        "integral",
                        inputs -> compounded(inputs, ReferenceHeston.any(inputs), inputs::manyPeriods),
                        SOBOL_FEW_PATHS));
    }

    private static String contract(String type, String terms, double years, int periods) {
        return contract(type, terms, Trades.uniform(0, years, periods));
    }

    static String contract(String type, String terms, String schedule) {
        return "{type:'%s',%s,notional:1,schedule:%s}".formatted(type, terms, schedule);
    }

    private static ReferenceCase twoPeriods(TrialInputs inputs, ReferenceMerton model) {
        double step = inputs.spread(0.02, 0.5);
        double size = Math.sqrt(model.variation(0, step));
        double floor = -Math.min(size * inputs.uniform(0.2, 2), 0.9);
        double cap = size * inputs.uniform(0.2, 2);
        double least = floor * inputs.oneOf(0.0, inputs.uniform(0, 1.5));
        double most = cap * inputs.uniform(0.5, 2.5);
        CliquetIntegral cliquet = new CliquetIntegral(floor, cap, least, most);
        GrossReturnLaw law = new MertonReturnLaw(model, step, inputs.growth(step));
        return new ReferenceCase(
                contract("CLIQUET", cliquet.terms(), 2 * step, 2),
                inputs.market(),
                model.json(),
                inputs.discount(2 * step) * cliquet.mean(List.of(law, law), 0),
                10 * ReferenceCase.QUADRATURE);
    }

    /** Every period starts in the future, so that every return has an atom, and the local cap lies among the atoms. */
    static BumpableCase satoAccumulator(TrialInputs inputs) {
        ReferenceVarianceGamma model = ReferenceVarianceGamma.crisisSato(inputs);
        int periods = inputs.integer(2, 3);
        double step = inputs.spread(1 / 12.0, 0.5);
        double start = step * inputs.integer(1, 3);
        double end = start + periods * step;
        double atom = new SatoReturnLaw(model, start, start + step, 1).peak() - 1;
        double cap = Math.max(atom * inputs.uniform(0.6, 1.5), 0.01);
        CliquetIntegral cliquet = new CliquetIntegral(-cap * inputs.oneOf(1.0, inputs.spread(0.5, 2)), cap, 0, 1);
        String contract = contract("CLIQUET", cliquet.terms(), Trades.uniform(start, end, periods));
        return move -> {
            List<GrossReturnLaw> laws = IntStream.range(0, periods)
                    .<GrossReturnLaw>mapToObj(i -> new SatoReturnLaw(
                            move.applyTo(model), start + i * step, start + (i + 1) * step, move.growth(inputs, step)))
                    .toList();
            return new ReferenceCase(
                    contract,
                    inputs.market(),
                    model.json(),
                    move.discount(inputs, end) * cliquet.mean(laws, 0),
                    ReferenceCase.QUADRATURE);
        };
    }

    private static ReferenceCase napoleon(TrialInputs inputs, ReferenceMerton model) {
        return napoleon(inputs, model, inputs.integer(2, 24), inputs.spread(0.02, 0.25), inputs.uniform(1, 3));
    }

    /** The least return is above a level when every return is. The coupon is in deviations of one return. */
    private static ReferenceCase napoleon(
            TrialInputs inputs, ReferenceMerton model, int periods, double step, double deviations) {
        double coupon = Math.min(Math.sqrt(model.variation(0, step)) * deviations, 0.9);
        double growth = inputs.growth(step);
        double[] edges = DoubleStream.concat(
                        DoubleStream.of(1 - coupon, 2, 10),
                        new MertonReturnLaw(model, step, growth)
                                .breakpoints()
                                .map(level -> Math.max(level, 1 - coupon)))
                .toArray();
        double mean =
                ReferenceFormulas.integral(level -> StrictMath.pow(model.above(step, level / growth), periods), edges);
        return new ReferenceCase(
                contract("NAPOLEON", "coupon:" + coupon, periods * step, periods),
                inputs.market(),
                model.json(),
                inputs.discount(periods * step) * mean,
                ReferenceCase.QUADRATURE);
    }

    private static ReferenceCase compounded(TrialInputs inputs, ReferenceModel.ReferencePutModel model) {
        return compounded(inputs, model, () -> inputs.integer(2, 12));
    }

    /** With no local bounds the returns compound to one, and the global bounds are a spread of puts on it. */
    private static ReferenceCase compounded(
            TrialInputs inputs, ReferenceModel.ReferencePutModel model, IntSupplier periods) {
        double years = inputs.spread(0.25, 2);
        double size = Math.sqrt(model.variation(0, years));
        double low = exp(-size * inputs.uniform(0, 1));
        double high = exp(size * inputs.uniform(0.2, 1.5));
        double growth = inputs.growth(years);
        double mean = high - 1 + growth * (model.put(years, low / growth) - model.put(years, high / growth));
        String terms = "accumulation:'COMPOUND',globalFloor:%s,globalCap:%s".formatted(low - 1, high - 1);
        return new ReferenceCase(
                contract("CLIQUET", terms, years, periods.getAsInt()),
                inputs.market(),
                model.json(),
                inputs.discount(years) * mean,
                ReferenceCase.QUADRATURE);
    }

    private static ReferenceCase manyPeriods(TrialInputs inputs, ReferenceModel model, String truth) {
        int periods = inputs.integer(3, 18);
        double step = inputs.spread(0.04, 0.25);
        double size = Math.sqrt(model.variation(0, step));
        double total = size * periods * inputs.uniform(0.2, 0.6);
        String contract = switch (inputs.integer(0, 3)) {
            case 0 -> contract("REVERSE_CLIQUET", "coupon:" + total, periods * step, periods);
            case 1 -> contract("SWING_CLIQUET", "strike:" + size / 2 + ",globalCap:" + total, periods * step, periods);
            default ->
                contract(
                        "CLIQUET",
                        "globalFloor:0,localFloor:%s,localCap:%s"
                                .formatted(-size * inputs.uniform(0.3, 2), size * inputs.uniform(0.3, 2)),
                        periods * step,
                        periods);
        };
        return ReferenceCase.by(truth, contract, inputs.market(), model.json());
    }

    /** Each leg is a call spread a thousandth of a deviation wide, scaled to pay 0 or 1. */
    private static ReferenceCase digitals(TrialInputs inputs, ReferenceModel model) {
        int periods = inputs.integer(1, 4);
        double step = inputs.spread(0.05, 0.5);
        double size = Math.sqrt(model.variation(0, step));
        double floor = size * inputs.uniform(-1.5, 1);
        double width = size / 1000;
        double truth = 0;
        double doubt = 0;
        for (int i = 0; i < periods; i++) {
            for (int side = 0; side < 2; side++) {
                ReferenceCase call = ReferenceCase.byTransform(
                        Trades.vanilla("CALL", 1 + floor + side * width, i * step, (i + 1) * step),
                        inputs.market(),
                        model.json());
                truth += (1 - 2 * side) * inputs.discount((periods - 1 - i) * step) * call.truth() / width;
                doubt += call.doubt() / width;
            }
        }
        String contract = "{type:'CLIQUET',localFloor:%s,localCap:%s,coupon:%s,notional:%s,schedule:%s}"
                .formatted(
                        floor, floor + width, -periods * floor, 1 / width, Trades.uniform(0, periods * step, periods));
        return new ReferenceCase(contract, inputs.market(), model.json(), truth, doubt);
    }
}
