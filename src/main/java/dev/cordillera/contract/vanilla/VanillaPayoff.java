package dev.cordillera.contract.vanilla;

import dev.cordillera.contract.LevelPayoff;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Underlying;
import dev.cordillera.paths.Timeline;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.Observables;

/**
 * An option on {@code forward M(expiry) / M(start)}. The start is 0 unless the strike is yet to be set.
 *
 * @param floor the value of later cash dividends, which has been taken off the forward and the strike; the strike may then be negative
 */
public record VanillaPayoff(OptionType type, double start, double expiry, double forward, double strike, double floor)
        implements LevelPayoff {

    public VanillaPayoff(OptionType type, double start, double expiry, double forward, double strike) {
        this(type, start, expiry, forward, strike, 0);
    }

    /** An option on the price at the expiry over a known level. */
    static VanillaPayoff onPrice(OptionType type, Underlying asset, double expiry, double level, double strike) {
        double floor = asset.forwards().floor(expiry) / level;
        return new VanillaPayoff(type, 0, expiry, asset.forwards().pureForward(expiry) / level, strike - floor, floor);
    }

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
