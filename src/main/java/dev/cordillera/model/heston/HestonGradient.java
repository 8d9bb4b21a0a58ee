package dev.cordillera.model.heston;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.StepFunction.ConstantInterval;
import dev.cordillera.model.dynamics.CharacteristicFunctionGradient;
import java.util.ArrayList;
import java.util.List;

/**
 * The derivatives of Heston's log characteristic function to v0, kappa, theta, sigma, rho and the later steps of theta.
 * The {@link HestonRiccati} solution sees kappa, sigma and rho only through k and {@code s = sigma^2}, so two partial
 * derivatives give all three. They start from {@code dg = (k dk + q ds) / g} and {@code dc = -c (dk + c ds / 2) / g}.
 */
public record HestonGradient(HestonProcess process) implements CharacteristicFunctionGradient {
    /** The formulas divide by g, which vanishes with kappa and sigma. The floor's relative effect is about its size. */
    private static final double MIN_KAPPA = 1e-7;

    /**
     * Below this {@code |y|^2}, the derivative of {@code ln(1 + y) / y} is taken from its series, to avoid
     * cancellation.
     */
    private static final double SERIES_BELOW_NORM = 1e-10;

    @Override
    public List<ComplexArray> logGradientAt(double expiry, ComplexArray u) {
        int count = u.length();
        double kappa = Math.max(process.kappa(), MIN_KAPPA);
        HestonRiccati riccati = HestonRiccati.ofReturn(
                new HestonProcess(process.v0(), kappa, process.theta(), process.sigma(), process.rho()), u);
        HestonRiccati.RiccatiSolution whole = riccati.after(expiry);
        RiccatiPartials partials = new RiccatiPartials(ComplexArray.zeros(count), ComplexArray.zeros(count));
        ComplexArray byKappa = ComplexArray.zeros(count);
        List<ComplexArray> byTheta = new ArrayList<>();
        double level = 0;
        for (ConstantInterval piece : process.theta().pieces(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)) {
            byTheta.add(ComplexArray.zeros(count));
            if (piece.to() > 0 && piece.from() < expiry) {
                boolean first = piece.from() <= 0;
                HestonRiccati.RiccatiSolution rest = first ? whole : riccati.after(expiry - piece.from());
                double thetaChange = piece.value() - level;
                rest.addIntegral(thetaChange, byKappa);
                rest.addIntegral(kappa, byTheta.get(byTheta.size() - 1));
                if (!first) {
                    rest.addIntegral(-kappa, byTheta.get(byTheta.size() - 2));
                }
                partials.add(rest, first ? process.v0() : 0, kappa * thetaChange);
                level = piece.value();
            }
        }
        ComplexArray bySigma = ComplexArray.zeros(count);
        ComplexArray byRho = ComplexArray.zeros(count);
        for (int i = 0; i < count; i++) {
            Complex bySkew = partials.byK.get(i).times(u.get(i)).timesI().times(-1);
            byKappa.set(i, byKappa.get(i).plus(partials.byK.get(i)));
            bySigma.set(i, bySkew.times(process.rho()).plus(partials.byS.get(i).times(2 * process.sigma())));
            byRho.set(i, bySkew.times(process.sigma()));
        }
        List<ComplexArray> gradient =
                new ArrayList<>(List.of(whole.loading(), byKappa, byTheta.get(0), bySigma, byRho));
        gradient.addAll(byTheta.subList(1, byTheta.size()));
        return gradient;
    }

    /** Running sums of derivatives to k and to s. */
    private record RiccatiPartials(ComplexArray byK, ComplexArray byS) {
        /** Adds the derivatives of a multiple of B and of a multiple of its integral. */
        void add(HestonRiccati.RiccatiSolution horizon, double weightOfB, double weightOfIntegral) {
            for (int i = 0; i < byK.length(); i++) {
                add(horizon, weightOfB, weightOfIntegral, i);
            }
        }

        private void add(HestonRiccati.RiccatiSolution horizon, double weightOfB, double weightOfIntegral, int i) {
            HestonRiccati riccati = horizon.equation();
            double s = riccati.sigma() * riccati.sigma();
            double years = horizon.years();
            Complex q = riccati.q().get(i);
            Complex g = riccati.g().get(i);
            Complex c = riccati.c().get(i);
            Complex d = horizon.d().get(i);
            Complex x = horizon.cd().get(i);
            Complex overG = Complex.ONE.over(g);
            Complex r = Complex.ONE.over(horizon.y(i).plus(1));
            Complex qr = q.times(r).times(-weightOfB);
            Complex br = qr.times(d).times(r);
            // The weighted sum's derivatives to x = c d, then to c and to g, each of the last two over g.
            Complex toX = br.times(s / 2).plus(r.times(weightOfIntegral));
            Complex toC =
                    toX.times(d).plus(-weightOfIntegral * years).times(overG).times(c);
            Complex dToG = overG.times(years).minus(d.times(overG.plus(years)));
            Complex toG = toX.times(c).plus(qr).times(dToG).times(overG);
            Complex direct = br.minus(x.times(dampingSlope(horizon, r, i)).times(weightOfIntegral))
                    .times(x);
            byK.set(i, byK.get(i).plus(toG.times(g.minus(c.times(s)))).minus(toC));
            byS.set(
                    i,
                    byS.get(i)
                            .plus(toG.times(q))
                            .plus(direct.minus(toC.times(c)).times(0.5)));
        }

        /** The derivative of {@code ln(1 + y) / y}, given {@code r = 1 / (1 + y)}. */
        private static Complex dampingSlope(HestonRiccati.RiccatiSolution horizon, Complex r, int i) {
            Complex y = horizon.y(i);
            boolean small = y.norm() < SERIES_BELOW_NORM;
            Complex quotient = r.minus(horizon.damping().get(i)).over(y);
            return new Complex(small ? 2 * y.re() / 3 - 0.5 : quotient.re(), small ? 2 * y.im() / 3 : quotient.im());
        }
    }
}
