package dev.cordillera.validation;

import static dev.cordillera.validation.Method.CLOSED_FORM;
import static dev.cordillera.validation.Method.FFT;
import static dev.cordillera.validation.Method.PSEUDO;
import static dev.cordillera.validation.Method.PSEUDO_BARE;
import static dev.cordillera.validation.Method.SOBOL;
import static dev.cordillera.validation.Method.SOBOL_BARE;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;

import dev.cordillera.validation.Model.Clocked;
import dev.cordillera.validation.Model.Jumps;
import dev.cordillera.validation.Model.Reciprocal;
import dev.cordillera.validation.Model.SquareRoot;
import java.util.List;
import java.util.function.Function;

/** Europeans and forward starts. Their control is the final price, which is never the payoff. */
final class VanillaCases {
    private VanillaCases() {}

    static List<Family> families() {
        return List.of(
                new Family(
                        "Vanillas to 5 deviations, Black-Scholes", "formula", anywhere(Jumps::none, true), CLOSED_FORM),
                new Family("Vanillas to 5 deviations, Merton", "formula", anywhere(Jumps::merton, true), FFT),
                new Family("Vanillas to 5 deviations, Variance Gamma", "integral", anywhere(Clocked::gamma, true), FFT),
                new Family("Europeans to 5 deviations, VG-Sato", "integral", anywhere(Clocked::sato, false), FFT),
                new Family("Europeans to 5 deviations, Bates", "integral", anywhere(SquareRoot::bates, false), FFT),
                new Family("Europeans, minimal market", "formula", VanillaCases::minimalMarket, CLOSED_FORM),
                new Family(
                        "Vanillas, Black-Scholes",
                        "formula",
                        solved(Jumps::none, true),
                        SOBOL,
                        SOBOL_BARE,
                        PSEUDO,
                        PSEUDO_BARE),
                new Family("Vanillas, Merton", "formula", solved(Jumps::merton, true), SOBOL, PSEUDO_BARE),
                new Family("Vanillas, Heston", "FFT", near(SquareRoot::heston), SOBOL, SOBOL_BARE, PSEUDO),
                new Family(
                        "Vanillas, Heston far from Feller",
                        "FFT",
                        near(SquareRoot::farFromFeller),
                        SOBOL,
                        SOBOL_BARE,
                        PSEUDO),
                new Family("Vanillas, Bates", "FFT", near(SquareRoot::bates), SOBOL),
                new Family("Vanillas, 3/2", "FFT", near(Reciprocal::ordinary), SOBOL),
                new Family("Vanillas, extreme 3/2", "FFT", near(Reciprocal::extreme), SOBOL),
                new Family("Vanillas, Variance Gamma", "integral", solved(Clocked::gamma, true), SOBOL, PSEUDO_BARE),
                new Family("Vanillas, VG-Sato", "FFT", near(Clocked::sato), SOBOL),
                new Family(
                        "Europeans, crisis Heston and Bates",
                        "integral",
                        solved(SquareRoot::crisisHestonOrBates, false),
                        FFT,
                        SOBOL),
                new Family("Europeans, crisis VG and VG-Sato", "integral", solved(Clocked::crisis, false), FFT, SOBOL),
                new Family(
                        "Europeans in their last days, Merton", "formula", lastDays(Jumps::merton), SOBOL, PSEUDO_BARE),
                new Family("Europeans in their last days, Bates", "integral", lastDays(SquareRoot::bates), SOBOL),
                new Family(
                        "Europeans in their last days, Variance Gamma",
                        "integral",
                        lastDays(Clocked::gamma),
                        SOBOL,
                        PSEUDO_BARE),
                new Family("Europeans, log-OU", "PDE", solved(GaussianLogVariance::logOu, false), SOBOL),
                new Family("Europeans, Bergomi", "PDE", solved(GaussianLogVariance::bergomi, false), SOBOL),
                new Family(
                        "Europeans, Hull-White and lognormal SABR",
                        "PDE",
                        solved(GaussianLogVariance::unreverting, false),
                        SOBOL),
                new Family("Europeans, SABR with `nu` 0", "formula", VanillaCases::constantElasticity, SOBOL),
                new Family("Forwards, SABR with `beta` below 1", "martingale", VanillaCases::sabrForward, SOBOL_BARE)
                        .withHeavyTails(Family.LEAST_PRICED),
                new Family(
                        "Forward starts, forward variance without jumps",
                        "integral",
                        VanillaCases::lognormalCurve,
                        SOBOL),
                new Family("Forwards, forward variance", "martingale", VanillaCases::restartedForward, SOBOL_BARE),
                new Family(
                        "Far wings, Black-Scholes and Merton",
                        "formula",
                        far(Jumps::either),
                        SOBOL,
                        SOBOL_BARE,
                        PSEUDO),
                new Family("Far wings, Heston and Bates", "FFT", far(SquareRoot::any), SOBOL, PSEUDO_BARE),
                new Family("Far wings, Variance Gamma", "FFT", far(Clocked::gamma), SOBOL));
    }

    private static Function<Draw, Known> anywhere(Function<Draw, Model.Solved> models, boolean forwardStarts) {
        return draw -> {
            Model.Solved model = models.apply(draw);
            return Vanilla.anywhere(draw, model, forwardStarts ? draw.start() : 0)
                    .solved(model);
        };
    }

    private static Function<Draw, Known> solved(Function<Draw, Model.Solved> models, boolean forwardStarts) {
        return draw -> {
            Model.Solved model = models.apply(draw);
            return Vanilla.near(draw, model, forwardStarts ? draw.start() : 0).solved(model);
        };
    }

    private static Function<Draw, Known> near(Function<Draw, Model> models) {
        return draw -> {
            Model model = models.apply(draw);
            return Vanilla.near(draw, model, draw.start()).byTransform(model);
        };
    }

    /** From an hour to a week, in which a sample expects few jumps or none. */
    private static Function<Draw, Known> lastDays(Function<Draw, Model.Solved> models) {
        return draw -> {
            Model.Solved model = models.apply(draw);
            double years = draw.spread(1e-4, 0.02);
            double moneyness = exp(draw.uniform(-1, 1) * Math.sqrt(model.variation(0, years)));
            return new Vanilla(draw, draw.oneIn(2), 0, years, moneyness).solved(model);
        };
    }

    private static Function<Draw, Known> far(Function<Draw, Model> models) {
        return draw -> {
            Model model = models.apply(draw);
            Vanilla option = Vanilla.far(draw, model);
            return model instanceof Jumps jumps ? option.solved(jumps) : option.byTransform(model);
        };
    }

    /** The discounted index is a squared Bessel process of dimension four on a known clock. */
    private static Known minimalMarket(Draw draw) {
        double variance = draw.spread(0.02, 0.5);
        double eta = draw.spread(0.02, 0.5);
        double years = draw.spread(0.25, 30);
        double clock = variance * Formulas.decayed(-eta, years) / 4;
        double moneyness = exp(draw.uniform(-2, 2) * Math.sqrt(Math.min(variance * years, 1)));
        double call = 1
                - Formulas.chiSquare(moneyness / clock, 4, 1 / clock)
                - moneyness * (1 - Formulas.chiSquare(moneyness / clock, 0, 1 / clock));
        String model = "{type:'MINIMAL_MARKET',alpha0:%s,eta:%s}".formatted(100 * variance, eta);
        return new Vanilla(draw, true, 0, years, moneyness).known(model, call - 1 + moneyness, Known.QUADRATURE);
    }

    /** Schroder's formula for a price that is absorbed at zero. */
    private static Known constantElasticity(Draw draw) {
        Jumps lognormal = new Jumps(draw.spread(0.15, 0.6), 0, 0, 0);
        Vanilla option = Vanilla.near(draw, lognormal, 0);
        double bend = 1 - draw.uniform(0, 0.8);
        double clock =
                pow(lognormal.volatility() * bend, 2) * Formulas.decayed(2 * bend * draw.carry(), option.years());
        double struck = pow(option.moneyness(), 2 * bend) / clock;
        double put = option.moneyness() * (1 - Formulas.chiSquare(1 / clock, 1 / bend, struck))
                - Formulas.chiSquare(struck, 2 + 1 / bend, 1 / clock);
        return option.known(sabr(lognormal.volatility(), 1 - bend, 0, draw), put, Known.QUADRATURE);
    }

    private static Known sabrForward(Draw draw) {
        return forward(draw, sabr(draw.spread(0.15, 0.4), draw.uniform(0, 0.9), draw.spread(0.2, 1), draw));
    }

    private static String sabr(double volatility, double beta, double nu, Draw draw) {
        return "{type:'SABR',alpha:%s,beta:%s,nu:%s,rho:%s}"
                .formatted(volatility * pow(100, 1 - beta), beta, nu, draw.uniform(-0.9, 0));
    }

    /** The forward as a put struck out of reach: a call struck at zero might be priced by parity, with no paths. */
    private static Known forward(Draw draw, String model) {
        return new Vanilla(draw, false, 0, draw.spread(0.25, 2), 1000).known(model, 999, 0);
    }

    private static Known restartedForward(Draw draw) {
        return forward(
                draw,
                curve(draw.spread(0.03, 0.1), draw.spread(0.5, 2), draw.spread(1, 6), draw.uniform(0, 0.5))
                        + "varianceJumpMean:" + draw.uniform(0, 0.3) + "}");
    }

    /** With no jumps, the period's variance is lognormal and its return is Black's. */
    private static Known lognormalCurve(Draw draw) {
        Jumps level = new Jumps(draw.spread(0.15, 0.35), 0, 0, 0);
        Vanilla option = Vanilla.near(draw, level, draw.spread(0.1, 2));
        double omega = draw.spread(0.5, 2.5);
        double k1 = draw.spread(1, 6);
        double theta = draw.uniform(0, 0.5);
        double spread = omega
                * Math.sqrt(Formulas.decayed(2 * k1, option.start())
                        + theta * theta * Formulas.decayed(0.5, option.start()));
        double put = Formulas.overNormal(z -> Formulas.blackPut(
                1, option.moneyness(), level.variation(0, option.years()) * exp(spread * (z - spread / 2))));
        String model = curve(level.variation(0, 1), omega, k1, theta) + "varianceJumpMean:0,forwardSkew:false}";
        return option.known(model, put, Known.QUADRATURE);
    }

    /** A flat curve, still to be closed with its jumps. */
    private static String curve(double variance, double omega, double k1, double theta) {
        return ("{type:'FORWARD_VARIANCE',periodYears:0.25,forwardVariances:[{endYears:1,variance:%s}],omega:%s,k1:%s,"
                        + "theta:%s,k2:0.25,kJump:3,rho12:0,rhoSpot1:-0.7,rhoSpot2:-0.4,"
                        + "referenceSmile:{volatility:0.1,jumpIntensity:2.6,jumpMean:-0.12,jumpVolatility:0.06},")
                .formatted(variance, omega, k1, theta);
    }
}
