package dev.cordillera.model.forward;

import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.jump.JumpDiffusion;
import dev.cordillera.model.lognormal.LognormalTransform;
import java.util.List;

/** The law of a return when every period's variance is known: a sum of independent Merton returns. */
record PeriodTransform(SmileRule rule, List<ResetPeriod> periods) implements CharacteristicFunction {

    @Override
    public ComplexArray logAt(double from, double to, ComplexArray u) {
        ComplexArray sum = ComplexArray.zeros(u.length());
        for (ResetPeriod period : periods) {
            double overlap = Math.min(to, period.to()) - Math.max(from, period.from());
            if (overlap > 0) {
                sum = sum.plus(law(period).logAt(0, overlap, u));
            }
        }
        return sum;
    }

    private CharacteristicFunction law(ResetPeriod period) {
        SmileRule.Merton merton = rule.at(period.variance(), period.resetYears());
        return JumpDiffusion.of(Dynamics.offering(new LognormalTransform(merton.volatility())), merton.jumps())
                .find(CharacteristicFunction.class)
                .orElseThrow();
    }
}
