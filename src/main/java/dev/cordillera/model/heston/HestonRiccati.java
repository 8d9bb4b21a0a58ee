package dev.cordillera.model.heston;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;

/**
 * Solves {@code B' = -q - k B + sigma^2 B^2 / 2} from {@code B(0) = 0}, for arrays of q and k. With {@code q = s + (i u
 * + u^2) / 2} and {@code k = kappa - i sigma rho u}, B is the factor of v in {@code ln E exp(i u X - s Q)}, and kappa
 * theta times its integral is the rest. With
 *
 * <pre>g = sqrt(k^2 + 2 sigma^2 q),  c = 2 q / (g + k),  d = (1 - exp(-g t)) / g,  y = -sigma^2 c d / 2,</pre>
 *
 * <p>{@code B = -q d / (1 + y)} and its integral is {@code c (d ln(1 + y) / y - t)}. Nothing is divided by sigma, and
 * the logarithm stays on its principal branch.
 */
record HestonRiccati(double sigma, ComplexArray q, ComplexArray g, ComplexArray c) {
    /** A squared modulus below this is taken as zero, and not divided by. */
    private static final double NEGLIGIBLE_NORM = 1e-200;

    /** The equation of the log return's characteristic function, s = 0. */
    static HestonRiccati ofReturn(HestonProcess process, ComplexArray u) {
        double kappa = process.kappa();
        double sigma = process.sigma();
        double rhoSigma = sigma * process.rho();
        // Expanding g^2 in u keeps its digits where rho is near -1 or 1, and the terms in u^2 cancel.
        double quadratic = sigma * sigma * (1 - process.rho()) * (1 + process.rho());
        double linear = sigma * sigma - 2 * kappa * rhoSigma;
        HestonRiccati riccati = blank(sigma, u.length());
        for (int i = 0; i < u.length(); i++) {
            double re = u.re()[i];
            double im = u.im()[i];
            riccati.q.re()[i] = (re * re - im * (1 + im)) / 2;
            riccati.q.im()[i] = re * (im + 0.5);
            riccati.g.re()[i] = kappa * kappa + quadratic * (re * re - im * im) - linear * im;
            riccati.g.im()[i] = re * (2 * quadratic * im + linear);
            riccati.c.re()[i] = kappa + rhoSigma * im;
            riccati.c.im()[i] = -rhoSigma * re;
        }
        return riccati.solved();
    }

    /** The equation of the integrated variance's Laplace transform, u = 0. */
    static HestonRiccati ofVariation(HestonProcess process, ComplexArray s) {
        double kappa = process.kappa();
        double sigma = process.sigma();
        HestonRiccati riccati = blank(sigma, s.length());
        for (int i = 0; i < s.length(); i++) {
            riccati.q.set(i, s.get(i));
            riccati.g.set(i, s.get(i).times(2 * sigma * sigma).plus(kappa * kappa));
            riccati.c.re()[i] = kappa;
        }
        return riccati.solved();
    }

    private static HestonRiccati blank(double sigma, int length) {
        return new HestonRiccati(
                sigma, ComplexArray.zeros(length), ComplexArray.zeros(length), ComplexArray.zeros(length));
    }

    /** Turns {@code g^2} into g, and k into c, in place. */
    private HestonRiccati solved() {
        for (int i = 0; i < q.length(); i++) {
            double re = g.re()[i];
            double im = g.im()[i];
            double larger = Math.sqrt((Math.sqrt(re * re + im * im) + Math.abs(re)) / 2);
            double smaller = larger == 0 ? 0 : Math.abs(im) / (2 * larger);
            g.re()[i] = re >= 0 ? larger : smaller;
            g.im()[i] = Math.copySign(re >= 0 ? smaller : larger, im);
        }
        for (int i = 0; i < q.length(); i++) {
            Complex root = g.get(i);
            Complex k = c.get(i);
            Complex sum = root.plus(k);
            if (q.get(i).norm() == 0 || (sum.norm() < NEGLIGIBLE_NORM && root.norm() < NEGLIGIBLE_NORM)) {
                // Either B is 0, or kappa and sigma are, and c is multiplied by them.
                c.set(i, Complex.real(0));
            } else if (root.re() * k.re() + root.im() * k.im() >= 0) {
                c.set(i, q.get(i).times(2).over(sum));
            } else {
                c.set(i, root.minus(k).times(1 / (sigma * sigma)));
            }
        }
        return this;
    }

    /** The solution after some time. */
    RiccatiSolution after(double years) {
        ComplexArray d = StableComplexQuotients.decay(g, years);
        ComplexArray cd = ComplexArray.zeros(d.length());
        for (int i = 0; i < d.length(); i++) {
            cd.set(i, c.get(i).times(d.get(i)));
        }
        return new RiccatiSolution(this, years, d, cd, StableComplexQuotients.log1pOver(-sigma * sigma / 2, cd));
    }

    /**
     * The solution at one time.
     *
     * @param damping {@code ln(1 + y) / y}
     */
    record RiccatiSolution(
            HestonRiccati equation, double years, ComplexArray d, ComplexArray cd, ComplexArray damping) {
        Complex y(int index) {
            return cd.get(index).times(-equation.sigma * equation.sigma / 2);
        }

        /** B, the coefficient of v. */
        ComplexArray loading() {
            ComplexArray loading = ComplexArray.zeros(d.length());
            for (int i = 0; i < d.length(); i++) {
                loading.set(
                        i, equation.q.get(i).times(d.get(i)).over(y(i).plus(1)).times(-1));
            }
            return loading;
        }

        /** Adds a multiple of the integral of B. */
        void addIntegral(double weight, ComplexArray sum) {
            for (int i = 0; i < d.length(); i++) {
                Complex integral =
                        cd.get(i).times(damping.get(i)).minus(equation.c.get(i).times(years));
                sum.set(i, sum.get(i).plus(integral.times(weight)));
            }
        }
    }
}
