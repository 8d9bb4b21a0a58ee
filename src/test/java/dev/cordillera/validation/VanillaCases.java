package dev.cordillera.validation;

import static dev.cordillera.validation.StudiedMethod.CLOSED_FORM;
import static dev.cordillera.validation.StudiedMethod.FFT;
import static dev.cordillera.validation.StudiedMethod.PSEUDO;
import static dev.cordillera.validation.StudiedMethod.PSEUDO_BARE;
import static dev.cordillera.validation.StudiedMethod.SOBOL;
import static dev.cordillera.validation.StudiedMethod.SOBOL_BARE;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;

import dev.cordillera.validation.ReferenceModel.ReferenceHeston;
import dev.cordillera.validation.ReferenceModel.ReferenceMerton;
import dev.cordillera.validation.ReferenceModel.ReferenceThreeHalves;
import dev.cordillera.validation.ReferenceModel.ReferenceVarianceGamma;
import java.util.List;
import java.util.function.Function;

/** Europeans and forward starts. Their control is the final price, which is never the payoff. */
final class VanillaCases {
    private VanillaCases() {}

    static List<CaseFamily> families() {
        return List.of(
                new CaseFamily(
                        "Vanillas to 5 deviations, Black-Scholes",
                        "formula",
                        anywhere(ReferenceMerton::none, true),
                        CLOSED_FORM),
                new CaseFamily(
                        "Vanillas to 5 deviations, Merton", "formula", anywhere(ReferenceMerton::merton, true), FFT),
                new CaseFamily(
                        "Vanillas to 5 deviations, Variance Gamma",
                        "integral",
                        anywhere(ReferenceVarianceGamma::gamma, true),
                        FFT),
                new CaseFamily(
                        "Europeans to 5 deviations, VG-Sato",
                        "integral",
                        anywhere(ReferenceVarianceGamma::sato, false),
                        FFT),
                new CaseFamily(
                        "Europeans to 5 deviations, Bates", "integral", anywhere(ReferenceHeston::bates, false), FFT),
                new CaseFamily("Europeans, minimal market", "formula", VanillaCases::minimalMarket, CLOSED_FORM),
                new CaseFamily(
                        "Vanillas, Black-Scholes",
                        "formula",
                        solved(ReferenceMerton::none, true),
                        SOBOL,
                        SOBOL_BARE,
                        PSEUDO,
                        PSEUDO_BARE),
                new CaseFamily(
                        "Vanillas, Merton", "formula", solved(ReferenceMerton::merton, true), SOBOL, PSEUDO_BARE),
                new CaseFamily("Vanillas, Heston", "FFT", near(ReferenceHeston::heston), SOBOL, SOBOL_BARE, PSEUDO),
                new CaseFamily(
                        "Vanillas, Heston far from Feller",
                        "FFT",
                        near(ReferenceHeston::farFromFeller),
                        SOBOL,
                        SOBOL_BARE,
                        PSEUDO),
                new CaseFamily("Vanillas, Bates", "FFT", near(ReferenceHeston::bates), SOBOL),
                new CaseFamily("Vanillas, 3/2", "FFT", near(ReferenceThreeHalves::ordinary), SOBOL),
                new CaseFamily("Vanillas, extreme 3/2", "FFT", near(ReferenceThreeHalves::extreme), SOBOL),
                new CaseFamily(
                        "Vanillas, Variance Gamma",
                        "integral",
                        solved(ReferenceVarianceGamma::gamma, true),
                        SOBOL,
                        PSEUDO_BARE),
                new CaseFamily("Vanillas, VG-Sato", "FFT", near(ReferenceVarianceGamma::sato), SOBOL),
                new CaseFamily(
                        "Europeans, crisis Heston and Bates",
                        "integral",
                        solved(ReferenceHeston::crisisHestonOrBates, false),
                        FFT,
                        SOBOL),
                new CaseFamily(
                        "Europeans, crisis VG and VG-Sato",
                        "integral",
                        solved(ReferenceVarianceGamma::crisis, false),
                        FFT,
                        SOBOL),
                new CaseFamily(
                        "Europeans in their last days, Merton",
                        "formula",
                        lastDays(ReferenceMerton::merton),
                        SOBOL,
                        PSEUDO_BARE),
                new CaseFamily(
                        "Europeans in their last days, Bates", "integral", lastDays(ReferenceHeston::bates), SOBOL),
                new CaseFamily(
                        "Europeans in their last days, Variance Gamma",
                        "integral",
                        lastDays(ReferenceVarianceGamma::gamma),
                        SOBOL,
                        PSEUDO_BARE),
                new CaseFamily("Europeans, log-OU", "PDE", solved(GaussianLogVariance::logOu, false), SOBOL),
                new CaseFamily("Europeans, Bergomi", "PDE", solved(GaussianLogVariance::bergomi, false), SOBOL),
                new CaseFamily(
                        "Europeans, Hull-White and lognormal SABR",
                        "PDE",
                        solved(GaussianLogVariance::unreverting, false),
                        SOBOL),
                new CaseFamily("Europeans, SABR with `nu` 0", "formula", VanillaCases::constantElasticity, SOBOL),
                new CaseFamily(
                                "Forwards, SABR with `beta` below 1",
                                "martingale",
                                VanillaCases::sabrForward,
                                SOBOL_BARE)
                        .withHeavyTails(CaseFamily.LEAST_PRICED),
                new CaseFamily(
                        "Forward starts, forward variance without jumps",
                        "integral",
                        VanillaCases::lognormalCurve,
                        SOBOL),
                new CaseFamily("Forwards, forward variance", "martingale", VanillaCases::restartedForward, SOBOL_BARE),
                new CaseFamily(
                        "Far wings, Black-Scholes and Merton",
                        "formula",
                        far(ReferenceMerton::either),
                        SOBOL,
                        SOBOL_BARE,
                        PSEUDO),
                new CaseFamily("Far wings, Heston and Bates", "FFT", far(ReferenceHeston::any), SOBOL, PSEUDO_BARE),
                new CaseFamily("Far wings, Variance Gamma", "FFT", far(ReferenceVarianceGamma::gamma), SOBOL));
    }

    private static Function<TrialInputs, ReferenceCase> anywhere(
            Function<TrialInputs, ReferenceModel.ReferencePutModel> models, boolean forwardStarts) {
        return inputs -> {
            ReferenceModel.ReferencePutModel model = models.apply(inputs);
            return RandomVanilla.anywhere(inputs, model, forwardStarts ? inputs.start() : 0)
                    .solved(model);
        };
    }

    private static Function<TrialInputs, ReferenceCase> solved(
            Function<TrialInputs, ReferenceModel.ReferencePutModel> models, boolean forwardStarts) {
        return inputs -> {
            ReferenceModel.ReferencePutModel model = models.apply(inputs);
            return RandomVanilla.near(inputs, model, forwardStarts ? inputs.start() : 0)
                    .solved(model);
        };
    }

    private static Function<TrialInputs, ReferenceCase> near(Function<TrialInputs, ReferenceModel> models) {
        return inputs -> {
            ReferenceModel model = models.apply(inputs);
            return RandomVanilla.near(inputs, model, inputs.start()).byTransform(model);
        };
    }

    /** From an hour to a week, in which a sample expects few jumps or none. */
    private static Function<TrialInputs, ReferenceCase> lastDays(
            Function<TrialInputs, ReferenceModel.ReferencePutModel> models) {
        return inputs -> {
            ReferenceModel.ReferencePutModel model = models.apply(inputs);
            double years = inputs.spread(1e-4, 0.02);
            double moneyness = exp(inputs.uniform(-1, 1) * Math.sqrt(model.variation(0, years)));
            return new RandomVanilla(inputs, inputs.oneIn(2), 0, years, moneyness).solved(model);
        };
    }

    private static Function<TrialInputs, ReferenceCase> far(Function<TrialInputs, ReferenceModel> models) {
        return inputs -> {
            ReferenceModel model = models.apply(inputs);
            RandomVanilla option = RandomVanilla.far(inputs, model);
            return model instanceof ReferenceMerton jumps ? option.solved(jumps) : option.byTransform(model);
        };
    }

    /** The discounted index is a squared Bessel process of dimension four on a known clock. */
    private static ReferenceCase minimalMarket(TrialInputs inputs) {
        double variance = inputs.spread(0.02, 0.5);
        double eta = inputs.spread(0.02, 0.5);
        double years = inputs.spread(0.25, 30);
        double clock = variance * ReferenceFormulas.decayed(-eta, years) / 4;
        double moneyness = exp(inputs.uniform(-2, 2) * Math.sqrt(Math.min(variance * years, 1)));
        double call = 1
                - ReferenceFormulas.chiSquare(moneyness / clock, 4, 1 / clock)
                - moneyness * (1 - ReferenceFormulas.chiSquare(moneyness / clock, 0, 1 / clock));
        String model = "{type:'MINIMAL_MARKET',alpha0:%s,eta:%s}".formatted(100 * variance, eta);
        return new RandomVanilla(inputs, true, 0, years, moneyness)
                .known(model, call - 1 + moneyness, ReferenceCase.QUADRATURE);
    }

    /** Schroder's formula for a price that is absorbed at zero. */
    private static ReferenceCase constantElasticity(TrialInputs inputs) {
        ReferenceMerton lognormal = new ReferenceMerton(inputs.spread(0.15, 0.6), 0, 0, 0);
        RandomVanilla option = RandomVanilla.near(inputs, lognormal, 0);
        double bend = 1 - inputs.uniform(0, 0.8);
        double clock = pow(lognormal.volatility() * bend, 2)
                * ReferenceFormulas.decayed(2 * bend * inputs.carry(), option.years());
        double struck = pow(option.moneyness(), 2 * bend) / clock;
        double put = option.moneyness() * (1 - ReferenceFormulas.chiSquare(1 / clock, 1 / bend, struck))
                - ReferenceFormulas.chiSquare(struck, 2 + 1 / bend, 1 / clock);
        return option.known(sabr(lognormal.volatility(), 1 - bend, 0, inputs), put, ReferenceCase.QUADRATURE);
    }

    private static ReferenceCase sabrForward(TrialInputs inputs) {
        return forward(inputs, sabr(inputs.spread(0.15, 0.4), inputs.uniform(0, 0.9), inputs.spread(0.2, 1), inputs));
    }

    private static String sabr(double volatility, double beta, double nu, TrialInputs inputs) {
        return "{type:'SABR',alpha:%s,beta:%s,nu:%s,rho:%s}"
                .formatted(volatility * pow(100, 1 - beta), beta, nu, inputs.uniform(-0.9, 0));
    }

    /** The forward as a put struck out of reach: a call struck at zero might be priced by parity, with no paths. */
    private static ReferenceCase forward(TrialInputs inputs, String model) {
        return new RandomVanilla(inputs, false, 0, inputs.spread(0.25, 2), 1000).known(model, 999, 0);
    }

    private static ReferenceCase restartedForward(TrialInputs inputs) {
        return forward(
                inputs,
                curve(inputs.spread(0.03, 0.1), inputs.spread(0.5, 2), inputs.spread(1, 6), inputs.uniform(0, 0.5))
                        + "varianceJumpMean:" + inputs.uniform(0, 0.3) + "}");
    }

    /** With no jumps, the period's variance is lognormal and its return is Black's. */
    private static ReferenceCase lognormalCurve(TrialInputs inputs) {
        ReferenceMerton level = new ReferenceMerton(inputs.spread(0.15, 0.35), 0, 0, 0);
        RandomVanilla option = RandomVanilla.near(inputs, level, inputs.spread(0.1, 2));
        double omega = inputs.spread(0.5, 2.5);
        double k1 = inputs.spread(1, 6);
        double theta = inputs.uniform(0, 0.5);
        double spread = omega
                * Math.sqrt(ReferenceFormulas.decayed(2 * k1, option.start())
                        + theta * theta * ReferenceFormulas.decayed(0.5, option.start()));
        double put = ReferenceFormulas.overNormal(z -> ReferenceFormulas.blackPut(
                1, option.moneyness(), level.variation(0, option.years()) * exp(spread * (z - spread / 2))));
        String model = curve(level.variation(0, 1), omega, k1, theta) + "varianceJumpMean:0,forwardSkew:false}";
        return option.known(model, put, ReferenceCase.QUADRATURE);
    }

    /** A flat curve, still to be closed with its jumps. */
    private static String curve(double variance, double omega, double k1, double theta) {
        return ("{type:'FORWARD_VARIANCE',periodYears:0.25,forwardVariances:[{endYears:1,variance:%s}],omega:%s,k1:%s,"
                        + "theta:%s,k2:0.25,kJump:3,rho12:0,rhoSpot1:-0.7,rhoSpot2:-0.4,"
                        + "referenceSmile:{volatility:0.1,jumpIntensity:2.6,jumpMean:-0.12,jumpVolatility:0.06},")
                .formatted(variance, omega, k1, theta);
    }
}
