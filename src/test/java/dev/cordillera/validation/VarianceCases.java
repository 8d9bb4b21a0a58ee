package dev.cordillera.validation;

import static dev.cordillera.validation.StudiedMethod.CLOSED_FORM;
import static dev.cordillera.validation.StudiedMethod.DENSITY_QMC;
import static dev.cordillera.validation.StudiedMethod.FFT;
import static dev.cordillera.validation.StudiedMethod.PSEUDO;
import static dev.cordillera.validation.StudiedMethod.PSEUDO_BARE;
import static dev.cordillera.validation.StudiedMethod.SOBOL;
import static dev.cordillera.validation.StudiedMethod.SOBOL_BARE;
import static dev.cordillera.validation.StudiedMethod.SOBOL_BARE_FEW_PATHS;
import static dev.cordillera.validation.StudiedMethod.SOBOL_FEW_PATHS;
import static dev.cordillera.validation.StudiedMethod.STRATIFIED;
import static dev.cordillera.validation.StudiedMethod.STRATIFIED_BARE;

import dev.cordillera.support.Pricing;
import dev.cordillera.support.Trades;
import dev.cordillera.validation.ReferenceModel.ReferenceHeston;
import dev.cordillera.validation.ReferenceModel.ReferenceMerton;
import dev.cordillera.validation.ReferenceModel.ReferenceThreeHalves;
import dev.cordillera.validation.ReferenceModel.ReferenceVarianceGamma;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Products on realised variance. A plain swap is its own control, so it is simulated only without controls. */
final class VarianceCases {
    private VarianceCases() {}

    static List<CaseFamily> families() {
        return List.of(
                new CaseFamily(
                        "Continuous variance swaps, nine models",
                        "formula",
                        VarianceCases::continuousSwap,
                        CLOSED_FORM),
                new CaseFamily(
                        "Discrete variance options, Black-Scholes",
                        "formula",
                        inputs -> chiSquarePut(
                                inputs,
                                ReferenceMerton.none(inputs),
                                (int) inputs.spread(2, 64),
                                inputs.spread(1 / 252.0, 1 / 12.0)),
                        CLOSED_FORM,
                        SOBOL,
                        PSEUDO_BARE),
                new CaseFamily(
                        "Long daily variance options, Black-Scholes",
                        "formula",
                        inputs -> chiSquarePut(inputs, ReferenceMerton.none(inputs), inputs.manyPeriods(), 1 / 252.0),
                        CLOSED_FORM,
                        SOBOL_FEW_PATHS),
                new CaseFamily("Continuous variance puts, Merton", "formula", VarianceCases::jumpsPut, FFT, SOBOL),
                new CaseFamily("Puts on one squared return, Merton", "formula", VarianceCases::oneReturnPut, FFT),
                new CaseFamily(
                        "Continuous variance options, minimal market",
                        "FFT",
                        VarianceCases::minimalMarket,
                        DENSITY_QMC),
                new CaseFamily(
                        "Continuous variance options, Heston",
                        "FFT",
                        option(ReferenceHeston::heston, false),
                        SOBOL,
                        SOBOL_BARE,
                        PSEUDO),
                new CaseFamily(
                        "Continuous variance options, Heston far from Feller",
                        "FFT",
                        option(ReferenceHeston::farFromFeller, false),
                        SOBOL,
                        SOBOL_BARE),
                new CaseFamily(
                        "Discrete variance options, Heston",
                        "FFT",
                        option(
                                inputs -> inputs.oneIn(3)
                                        ? ReferenceHeston.farFromFeller(inputs)
                                        : ReferenceHeston.heston(inputs),
                                true),
                        SOBOL,
                        PSEUDO,
                        STRATIFIED,
                        STRATIFIED_BARE),
                new CaseFamily("Discrete variance options, Bates", "FFT", option(ReferenceHeston::bates, true), SOBOL),
                new CaseFamily(
                        "Discrete variance options, Merton", "FFT", option(ReferenceMerton::merton, true), SOBOL),
                new CaseFamily(
                        "Continuous variance options, 3/2",
                        "FFT",
                        option(ReferenceThreeHalves::ordinary, false),
                        SOBOL),
                new CaseFamily(
                        "Continuous variance options, extreme 3/2",
                        "FFT",
                        option(ReferenceThreeHalves::extreme, false),
                        SOBOL,
                        SOBOL_BARE),
                new CaseFamily(
                        "Continuous variance options, VG and VG-Sato",
                        "FFT",
                        option(
                                inputs -> inputs.oneIn(2)
                                        ? ReferenceVarianceGamma.gamma(inputs)
                                        : ReferenceVarianceGamma.sato(inputs),
                                false),
                        SOBOL),
                new CaseFamily(
                        "Continuous variance options, crisis Heston, Bates, VG and VG-Sato",
                        "FFT",
                        option(
                                inputs -> inputs.oneIn(3)
                                        ? ReferenceVarianceGamma.crisis(inputs)
                                        : ReferenceHeston.crisisHestonOrBates(inputs),
                                false),
                        SOBOL),
                new CaseFamily(
                        "Discrete variance options, crisis Heston and Bates",
                        "FFT",
                        option(ReferenceHeston::crisisHestonOrBates, true),
                        SOBOL),
                new CaseFamily(
                        "Far variance calls, Heston and Bates", "FFT", VarianceCases::farCall, SOBOL, SOBOL_BARE),
                new CaseFamily(
                        "Discrete variance swaps, Heston far from Feller",
                        "CLOSED_FORM",
                        swap(ReferenceHeston::farFromFeller),
                        SOBOL_BARE,
                        STRATIFIED_BARE),
                new CaseFamily(
                        "Long daily variance swaps, Heston and Bates, crisis included",
                        "CLOSED_FORM",
                        inputs -> swap(
                                inputs,
                                inputs.oneIn(2)
                                        ? ReferenceHeston.any(inputs)
                                        : ReferenceHeston.crisisHestonOrBates(inputs),
                                inputs.manyPeriods(),
                                252),
                        SOBOL_BARE_FEW_PATHS),
                new CaseFamily(
                        "Discrete variance swaps, extreme 3/2",
                        "AUTO",
                        swap(ReferenceThreeHalves::extreme),
                        SOBOL_BARE),
                new CaseFamily(
                        "Discrete variance swaps, lognormal variance",
                        "CLOSED_FORM",
                        swap(GaussianLogVariance::any),
                        SOBOL_BARE,
                        PSEUDO_BARE),
                new CaseFamily(
                        "Gamma swaps, Heston",
                        "integral",
                        inputs -> gammaSwap(inputs, ReferenceHeston.heston(inputs), inputs.spread(0.1, 2)),
                        SOBOL),
                new CaseFamily(
                        "Corridor swaps, Black-Scholes and Merton",
                        "formula",
                        VarianceCases::corridor,
                        SOBOL,
                        PSEUDO_BARE));
    }

    /** Calls, puts, volatility options and swaps, and capped swaps, struck around the mean. */
    private static Function<TrialInputs, ReferenceCase> option(
            Function<TrialInputs, ReferenceModel> models, boolean discrete) {
        return inputs -> {
            ReferenceModel model = models.apply(inputs);
            double start = inputs.start() / (discrete ? 4 : 1);
            int periods = inputs.integer(4, 24);
            double end = start + (discrete ? periods / inputs.oneOf(252.0, 52.0) : inputs.spread(0.1, 2));
            String schedule = discrete ? Trades.uniform(start, end, periods) : Trades.continuous(start, end);
            double strike = model.variation(start, end) / (end - start) * inputs.spread(0.7, 1.4);
            String contract = switch (inputs.integer(0, 4)) {
                case 0 -> Trades.volatilitySwap(Math.sqrt(strike), schedule);
                case 1 ->
                    Trades.with(Trades.onVariance("SWAP", strike, schedule), "capMultiple:" + inputs.uniform(1.1, 1.5));
                case 2 -> Trades.onVariance("PUT", strike, schedule);
                default -> Trades.onVariance("CALL", strike, schedule);
            };
            return ReferenceCase.by("{type:'FFT',tolerance:1e-7}", contract, inputs.market(), model.json());
        };
    }

    private static ReferenceCase farCall(TrialInputs inputs) {
        ReferenceModel model = ReferenceHeston.any(inputs);
        double years = inputs.spread(0.25, 2);
        double strike = model.variation(0, years) / years * inputs.spread(2.5, 8);
        return ReferenceCase.byTransform(
                Trades.onVariance("CALL", strike, Trades.continuous(0, years)), inputs.market(), model.json());
    }

    private static Function<TrialInputs, ReferenceCase> swap(Function<TrialInputs, ReferenceModel> models) {
        return inputs -> swap(inputs, models.apply(inputs), inputs.integer(4, 40), inputs.oneOf(252.0, 52.0));
    }

    private static ReferenceCase swap(TrialInputs inputs, ReferenceModel model, int periods, double periodsPerYear) {
        String schedule = Trades.uniform(0, periods / periodsPerYear, periods);
        return ReferenceCase.by(Pricing.AUTO, Trades.onVariance("SWAP", 0.04, schedule), inputs.market(), model.json());
    }

    private static ReferenceCase continuousSwap(TrialInputs inputs) {
        ReferenceModel model = inputs.oneOf(
                ReferenceMerton.either(inputs),
                ReferenceHeston.any(inputs),
                ReferenceVarianceGamma.gamma(inputs),
                GaussianLogVariance.any(inputs));
        double start = inputs.start();
        return continuousSwap(inputs, model, start, start + inputs.spread(0.02, 5));
    }

    static ReferenceCase continuousSwap(TrialInputs inputs, ReferenceModel model, double start, double end) {
        double variance = model.variation(start, end) / (end - start);
        return new ReferenceCase(
                Trades.onVariance("SWAP", 0.04, Trades.continuous(start, end)),
                inputs.market(),
                model.json(),
                inputs.discount(end) * (variance - 0.04),
                ReferenceCase.ROUNDING * (1 + variance));
    }

    static ReferenceCase gammaSwap(TrialInputs inputs, ReferenceHeston model, double years) {
        return gammaSwap(inputs, model, years, model.weightedVariation(years, inputs.carry()));
    }

    static ReferenceCase gammaSwap(TrialInputs inputs, ReferenceModel model, double years, double weightedVariation) {
        return new ReferenceCase(
                Trades.with(Trades.onVariance("SWAP", 0.04, Trades.continuous(0, years)), "gammaWeighted:true"),
                inputs.market(),
                model.json(),
                inputs.discount(years) * (weightedVariation / years - 0.04),
                ReferenceCase.QUADRATURE);
    }

    private static ReferenceCase chiSquarePut(TrialInputs inputs, ReferenceMerton model, int periods, double step) {
        double strike = model.variation(0, 1) * StrictMath.exp(inputs.uniform(-1.5, 1.5) / Math.sqrt(periods));
        double years = periods * step;
        double put = ReferenceFormulas.putOnSquares(
                strike * years, periods, (inputs.carry() + model.drift()) * step, model.variation(0, step));
        return put(inputs, model, strike, Trades.uniform(0, years, periods), years, put);
    }

    /** Given their number, the squared jumps are a noncentral chi-square. */
    private static ReferenceCase jumpsPut(TrialInputs inputs) {
        ReferenceMerton model = ReferenceMerton.merton(inputs);
        double years = inputs.spread(0.1, 2);
        double diffusion = model.volatility() * model.volatility();
        double room = (model.variation(0, 1) - diffusion) * inputs.spread(0.3, 3);
        double put = ReferenceFormulas.overPoisson(
                model.intensity() * years,
                n -> ReferenceFormulas.putOnSquares(
                        room * years, n, model.mean(), model.deviation() * model.deviation()));
        return put(inputs, model, diffusion + room, Trades.continuous(0, years), years, put);
    }

    private static ReferenceCase oneReturnPut(TrialInputs inputs) {
        ReferenceMerton model = ReferenceMerton.merton(inputs);
        double years = inputs.spread(1 / 252.0, 1);
        double strike = model.variation(0, 1) * inputs.spread(0.2, 5);
        double put = model.mixed(
                years,
                (mean, variance) ->
                        ReferenceFormulas.putOnSquares(strike * years, 1, mean + inputs.carry() * years, variance));
        return put(inputs, model, strike, Trades.uniform(0, years, 1), years, put);
    }

    private static ReferenceCase put(
            TrialInputs inputs, ReferenceModel model, double strike, String schedule, double years, double onSum) {
        return new ReferenceCase(
                Trades.onVariance("PUT", strike, schedule),
                inputs.market(),
                model.json(),
                inputs.discount(years) * onSum / years,
                ReferenceCase.QUADRATURE * strike);
    }

    private static ReferenceCase minimalMarket(TrialInputs inputs) {
        double variance = inputs.spread(0.03, 0.5);
        return ReferenceCase.byTransform(
                Trades.onVariance(
                        inputs.oneOf("CALL", "PUT"),
                        variance * inputs.spread(0.8, 1.5),
                        Trades.continuous(0, inputs.spread(0.5, 10))),
                inputs.market(),
                "{type:'MINIMAL_MARKET',alpha0:%s,eta:%s}".formatted(100 * variance, variance * inputs.spread(0.5, 2)));
    }

    /** Each return is independent of the price before it, which decides whether it counts. */
    private static ReferenceCase corridor(TrialInputs inputs) {
        ReferenceMerton model = ReferenceMerton.either(inputs);
        int periods = inputs.integer(4, 26);
        double step = inputs.spread(1 / 252.0, 1 / 12.0);
        double years = periods * step;
        double deviation = Math.sqrt(model.variation(0, years));
        double lower = StrictMath.exp(-deviation * inputs.uniform(0.1, 1.5));
        double upper = StrictMath.exp(deviation * inputs.uniform(0.1, 1.5));
        double counted = 1
                + IntStream.range(1, periods)
                        .mapToDouble(i -> model.above(i * step, lower / inputs.growth(i * step))
                                - model.above(i * step, upper / inputs.growth(i * step)))
                        .sum();
        double square =
                model.mixed(step, (mean, variance) -> variance + StrictMath.pow(mean + inputs.carry() * step, 2));
        return new ReferenceCase(
                Trades.with(
                        Trades.onVariance("SWAP", 0.04, Trades.uniform(0, years, periods)),
                        "corridor:{lower:%s,upper:%s}".formatted(100 * lower, 100 * upper)),
                inputs.market(),
                model.json(),
                inputs.discount(years) * (counted * square / years - 0.04),
                ReferenceCase.QUADRATURE);
    }
}
