package dev.cordillera.model.heston;

import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Decay;
import org.apache.commons.math3.util.FastMath;
import dev.cordillera.model.dynamics.VariationTransform;
import dev.cordillera.math.StepFunction.Piece;
/** Heston's transforms, from one solution of the Riccati equation {@code B' = -q - k B + sigma^2 B^2 / 2}. */
public record HestonTransform(HestonProcess process) implements CharacteristicFunction, VariationTransform {
    @Override
    public ComplexArray logAt(double from, double to, ComplexArray u) {
        return u.map(z -> joint(from, to, z, Complex.real(0)));
    }

    @Override
    public ComplexArray logLaplace(double from, double to, ComplexArray s) {
        return s.map(z -> joint(from, to, Complex.real(0), z));
    }

    private Complex joint(double from, double to, Complex u, Complex s) {
        double kappa = process.kappa();
        double sigma = process.sigma();
        double rho = process.rho();
        double sigma2 = sigma * sigma;
        Complex q = u.timesI().plus(u.times(u)).times(0.5).plus(s);
        if (q.norm() == 0) {
            return q;
        }
        Complex k = u.timesI().times(-sigma * rho).plus(kappa);
        Complex g = u.times(u).times(sigma2 * (1 - rho) * (1 + rho)).plus(u.timesI().times(sigma2 - 2 * kappa * sigma * rho))
                .plus(s.times(2 * sigma2)).plus(kappa * kappa).sqrt();
        Complex sum = g.plus(k);
        Complex c = sum.norm() < g.minus(k).norm() ? g.minus(k).times(1 / sigma2)
                : sum.norm() < 1e-200 ? Complex.real(0) : q.times(2).over(sum);
        Complex a = Complex.real(0);
        for (Piece piece : process.theta().pieces(from, to)) {
            Complex within = integral(c, g, to - piece.from()).minus(integral(c, g, to - piece.to()));
            a = a.plus(within.times(kappa * piece.value()));
        }
        Complex d = decay(g, to - from);
        Complex b = q.times(d).over(c.times(d).times(sigma2 / 2).plus(-1));
        for (Piece piece : process.theta().pieces(0, from)) {
            Complex within = damped(b.times(Decay.integral(kappa, from - piece.from())))
                    .minus(damped(b.times(Decay.integral(kappa, from - piece.to()))));
            a = a.plus(within.times(kappa * piece.value()));
        }
        Complex now = b.over(b.times(-sigma2 / 2 * Decay.integral(kappa, from)).plus(1));
        return a.plus(now.times(process.v0() * FastMath.exp(-kappa * from)));
    }

    private Complex integral(Complex c, Complex g, double years) {
        return damped(c.times(decay(g, years))).minus(c.times(years));
    }

    private Complex damped(Complex x) {
        Complex y = x.times(-process.sigma() * process.sigma() / 2);
        return y.norm() < 1e-40 ? x : x.times(y.log1p().over(y));
    }

    private static Complex decay(Complex g, double years) {
        return g.norm() < 1e-40 ? Complex.real(years) : g.times(-years).expm1().over(g).times(-1);
    }
}
