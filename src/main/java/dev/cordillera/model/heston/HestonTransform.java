package dev.cordillera.model.heston;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Decay;
import dev.cordillera.math.StepFunction.Piece;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.VariationTransform;
import org.apache.commons.math3.util.FastMath;

/**
 * Heston's transforms, from the {@link Riccati} solution. B does not depend on theta, so each step of theta adds kappa
 * times its change times the integral of B over the remaining time.
 */
public record HestonTransform(HestonProcess process) implements CharacteristicFunction, VariationTransform {
    @Override
    public ComplexArray logAt(double from, double to, ComplexArray u) {
        return log(Riccati.ofReturn(process, u), from, to);
    }

    @Override
    public ComplexArray logLaplace(double from, double to, ComplexArray s) {
        return log(Riccati.ofVariation(process, s), from, to);
    }

    private ComplexArray log(Riccati riccati, double from, double to) {
        Riccati.Horizon whole = riccati.after(to - from);
        ComplexArray log = ComplexArray.zeros(riccati.q().length());
        double level = 0;
        for (Piece piece : process.theta().pieces(from, to)) {
            Riccati.Horizon rest = piece.from() == from ? whole : riccati.after(to - piece.from());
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
        for (Piece piece : process.theta().pieces(0, time)) {
            double decay = Decay.integral(kappa, time - piece.from());
            double weight = kappa * (piece.value() - level) * decay;
            ComplexArray damping = Quotients.log1pOver(diffusion * decay, b);
            for (int i = 0; i < b.length(); i++) {
                log.set(i, log.get(i).plus(b.get(i).times(damping.get(i)).times(weight)));
            }
            level = piece.value();
        }
        double spread = diffusion * Decay.integral(kappa, time);
        double decayedV0 = process.v0() * FastMath.exp(-kappa * time);
        for (int i = 0; i < b.length(); i++) {
            Complex loading = b.get(i).over(b.get(i).times(spread).plus(1));
            log.set(i, log.get(i).plus(loading.times(decayedV0)));
        }
    }
}
