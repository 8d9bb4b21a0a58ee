package dev.cordillera.model.heston;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.ExponentialDecay;
import dev.cordillera.math.StepFunction.ConstantInterval;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.QuadraticVariationTransform;
import org.apache.commons.math3.util.FastMath;

/**
 * Heston's transforms, from the {@link HestonRiccati} solution. B does not depend on theta, so each step of theta adds kappa
 * times its change times the integral of B over the remaining time.
 */
public record HestonTransform(HestonProcess process) implements CharacteristicFunction, QuadraticVariationTransform {
    @Override
    public ComplexArray logAt(double from, double to, ComplexArray u) {
        return log(HestonRiccati.ofReturn(process, u), from, to);
    }

    @Override
    public ComplexArray logLaplace(double from, double to, ComplexArray s) {
        return log(HestonRiccati.ofVariation(process, s), from, to);
    }

    private ComplexArray log(HestonRiccati riccati, double from, double to) {
        HestonRiccati.RiccatiSolution whole = riccati.after(to - from);
        ComplexArray log = ComplexArray.zeros(riccati.q().length());
        double level = 0;
        for (ConstantInterval piece : process.theta().pieces(from, to)) {
            HestonRiccati.RiccatiSolution rest = piece.from() == from ? whole : riccati.after(to - piece.from());
            rest.addIntegral(process.kappa() * (piece.value() - level), log);
            level = piece.value();
        }
        addLogMoment(whole.loading(), from, log);
        return log;
    }

    /** Adds {@code ln E exp(b v(time))}. It solves the same equation with q = 0, from {@code B(0) = b}. */
    private void addLogMoment(ComplexArray b, double time, ComplexArray log) {
        double kappa = process.kappa();
        double diffusion = -process.sigma() * process.sigma() / 2;
        double level = 0;
        for (ConstantInterval piece : process.theta().pieces(0, time)) {
            double decay = ExponentialDecay.integral(kappa, time - piece.from());
            double weight = kappa * (piece.value() - level) * decay;
            ComplexArray damping = StableComplexQuotients.log1pOver(diffusion * decay, b);
            for (int i = 0; i < b.length(); i++) {
                log.set(i, log.get(i).plus(b.get(i).times(damping.get(i)).times(weight)));
            }
            level = piece.value();
        }
        double spread = diffusion * ExponentialDecay.integral(kappa, time);
        double decayedV0 = process.v0() * FastMath.exp(-kappa * time);
        for (int i = 0; i < b.length(); i++) {
            Complex loading = b.get(i).over(b.get(i).times(spread).plus(1));
            log.set(i, log.get(i).plus(loading.times(decayedV0)));
        }
    }
}
