package dev.cordillera.validation;

import static dev.cordillera.validation.StudiedMethod.CLOSED_FORM;
import static dev.cordillera.validation.StudiedMethod.SOBOL;
import static dev.cordillera.validation.StudiedMethod.SOBOL_BARE;
import static dev.cordillera.validation.StudiedMethod.STRATIFIED_BARE;
import static java.lang.StrictMath.exp;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Two-factor Bergomi. With equal speeds its factors add up to one, whose puts a PDE gives; its swaps are integrals. */
final class TwoFactorCases {
    private static final String MODEL = ", two-factor Bergomi";

    private TwoFactorCases() {}

    static List<CaseFamily> families() {
        return List.of(
                new CaseFamily("Europeans" + MODEL + " with equal speeds", "PDE", TwoFactorCases::european, SOBOL),
                new CaseFamily(
                        "Everests of cash and one asset" + MODEL + " with equal speeds",
                        "PDE",
                        TwoFactorCases::everest,
                        SOBOL),
                new CaseFamily(
                        "Discrete variance swaps" + MODEL,
                        "integral",
                        inputs -> swap(inputs, inputs.spread(0.5, 1.9)),
                        CLOSED_FORM,
                        SOBOL_BARE,
                        STRATIFIED_BARE),
                new CaseFamily(
                                "Discrete variance swaps" + MODEL + " as fitted",
                                "integral",
                                inputs -> swap(inputs, inputs.spread(2, 3.5)),
                                CLOSED_FORM,
                                SOBOL_BARE)
                        .withHeavyTails(0.5));
    }

    /** A flat curve, and the loadings w of the two factors in ln v. */
    @SuppressWarnings("ArrayRecordComponent")
    private record TwoFactors(double level, double nu, double theta, double[] k, double rho12, double[] rho) {
        static TwoFactors of(TrialInputs inputs, double nu, double k1, double k2) {
            double rho12 = inputs.uniform(-0.3, 0.9);
            double first = inputs.uniform(-0.9, -0.3);
            double second =
                    rho12 * first + inputs.uniform(-0.99, 0) * Math.sqrt((1 - rho12 * rho12) * (1 - first * first));
            return new TwoFactors(
                    inputs.spread(0.02, 0.12),
                    nu,
                    inputs.uniform(0.05, 0.4),
                    new double[] {k1, k2},
                    rho12,
                    new double[] {first, second});
        }

        static TwoFactors equalSpeeds(TrialInputs inputs) {
            double speed = inputs.spread(0.7, 6);
            return of(inputs, inputs.spread(0.25, 1.1), speed, speed);
        }

        double w(int i) {
            return 2 * nu * (i == 0 ? 1 - theta : theta) / Math.sqrt(1 - 2 * (1 - rho12) * theta * (1 - theta));
        }

        String json() {
            return "{type:'BERGOMI_TWO_FACTOR',forwardVariances:[{endYears:1,variance:%s}],nu:%s,theta:%s,k1:%s,k2:%s,rho12:%s,rhoSpot1:%s,rhoSpot2:%s}"
                    .formatted(level, nu, theta, k[0], k[1], rho12, rho[0], rho[1]);
        }

        GaussianLogVariance asOneFactor() {
            return new GaussianLogVariance(
                    json(),
                    t -> StrictMath.log(level) - 2 * nu * nu * ReferenceFormulas.decayed(2 * k[0], t),
                    k[0],
                    2 * nu,
                    (w(0) * rho[0] + w(1) * rho[1]) / (2 * nu));
        }

        /** The covariance of ln v at a time and at a later one. */
        double covariance(double earlier, double later) {
            double sum = 0;
            for (int i = 0; i < 2; i++) {
                for (int j = 0; j < 2; j++) {
                    sum += w(i)
                            * w(j)
                            * (i == j ? 1 : rho12)
                            * exp(-k[i] * (later - earlier))
                            * ReferenceFormulas.decayed(k[i] + k[j], earlier);
                }
            }
            return sum;
        }

        /** The mean square of {@code drift - I / 2 + N}, where I is the integrated variance and N the noise. */
        double meanSquare(double from, double to, double drift) {
            DoubleBinaryOperator products = (u, t) -> level * level * exp(covariance(u, t)) / 2
                    - level
                            * Math.sqrt(level)
                            * exp(covariance(u, t) / 2 - covariance(u, u) / 8)
                            * (rho[0] * w(0) * exp(-k[0] * (t - u)) + rho[1] * w(1) * exp(-k[1] * (t - u)));
            return drift * drift
                    + (1 - drift) * level * (to - from)
                    + ReferenceFormulas.integral(
                            t -> ReferenceFormulas.gauss(u -> products.applyAsDouble(u, t), from, t), from, to);
        }
    }

    private static ReferenceCase european(TrialInputs inputs) {
        GaussianLogVariance model = TwoFactors.equalSpeeds(inputs).asOneFactor();
        return RandomVanilla.near(inputs, model, 0).solved(model);
    }

    /** The worse of an asset and cash is a covered call. */
    private static ReferenceCase everest(TrialInputs inputs) {
        GaussianLogVariance model = TwoFactors.equalSpeeds(inputs).asOneFactor();
        double years = inputs.spread(0.1, 2);
        double correlation = inputs.uniform(-0.9, 0.9);
        return new ReferenceCase(
                "{type:'EVEREST',notional:1,schedule:{type:'UNIFORM',periods:1,endYears:" + years + "}}",
                inputs.market(2),
                "{type:'BASKET',correlation:[[1,%1$s],[%1$s,1]],marginals:[{asset:'A',model:{type:'BLACK_SCHOLES',volatility:0}},{asset:'B',model:%2$s}]}"
                        .formatted(correlation, model.json()),
                inputs.discount(years) * inputs.growth(years) * (1 - model.put(years, 1)),
                ReferenceCase.QUADRATURE);
    }

    private static ReferenceCase swap(TrialInputs inputs, double nu) {
        TwoFactors model = TwoFactors.of(inputs, nu, inputs.spread(4, 12), inputs.spread(0.1, 1));
        double start = inputs.start() / 2;
        double years = inputs.spread(0.1, 1);
        int periods = (int) inputs.spread(2, 30);
        double length = years / periods;
        double squares = IntStream.range(0, periods)
                .mapToDouble(
                        i -> model.meanSquare(start + i * length, start + (i + 1) * length, inputs.carry() * length))
                .sum();
        return new ReferenceCase(
                "{type:'VARIANCE_SWAP',varianceNotional:1e-4,varianceStrike:0.04,annualizationFactor:%s,schedule:{type:'UNIFORM',startYears:%s,endYears:%s,periods:%s}}"
                        .formatted(1 / length, start, start + years, periods),
                inputs.market(),
                model.json(),
                inputs.discount(start + years) * (squares / years - 0.04),
                ReferenceCase.QUADRATURE);
    }
}
