package dev.cordillera.contract.mountain;

import dev.cordillera.paths.ReportedMean;
import dev.cordillera.payoff.Expression;
import java.util.Map;

/**
 * An Altiplano or Annapurna whose coupon is still undecided.
 *
 * @param room the breaches allowed, and a half, less those made: the coupon is paid where it is positive
 * @param otherwise what is paid when the coupon is lost
 */
public record BarrierPayoff(
        Expression room, double coupon, RankedCall otherwise, FinalPerformances finals, Performances performances)
        implements BasketPayoff {

    @Override
    public Expression amount() {
        return room.above(0).choose(Expression.constant(coupon), otherwise.pay(finals.mean(0, 0)));
    }

    @Override
    public Map<ReportedMean, Expression> reported() {
        return Map.of(ReportedMean.COUPON_PROBABILITY, room.above(0));
    }

    @Override
    public double settledPart() {
        return finals.fixedPart();
    }
}
