package dev.cordillera.contract.vanilla;

import dev.cordillera.contract.LevelPayoff;
import dev.cordillera.market.OptionType;
import dev.cordillera.paths.Timeline;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.Observables;

/** An option on {@code forward M(expiry) / M(start)}. The start is 0 unless the strike is yet to be set. */
public record VanillaPayoff(OptionType type, double start, double expiry, double forward, double strike)
        implements LevelPayoff {
    @Override
    public double logForward(int observation, int asset) {
        return reads(observation, asset) ? StrictMath.log(forward) : 0;
    }

    @Override
    public boolean reads(int observation, int asset) {
        return start <= 0 || observation > 0;
    }

    @Override
    public Timeline timeline() {
        return Timeline.of(new double[] {start, expiry}, Timeline.PathFeature.RETURNS);
    }

    /** What a call or a put pays. */
    public static Expression pay(OptionType type, Expression underlying, double strike) {
        return moneyness(type, underlying, strike).atLeast(0);
    }

    /** The distance from the strike, positive in the money. */
    public static Expression moneyness(OptionType type, Expression underlying, double strike) {
        return underlying.affine(type.sign(), -type.sign() * strike);
    }

    public Expression underlying() {
        return Observables.logReturn(0, start, expiry).exp().times(forward);
    }

    @Override
    public Expression amount() {
        return pay(type, underlying(), strike);
    }
}
