package dev.cordillera.contract.mountain;

import dev.cordillera.contract.payoff.Bounds;
import dev.cordillera.paths.ControlVariateKind;
import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.ReportedMean;
import java.util.List;

/**
 * An Altiplano or Annapurna whose coupon is still undecided.
 *
 * @param barriers the performances that are no breach
 * @param watched how many of the observations, the first ones, are watched
 * @param intact which assets have not breached yet
 * @param spareBreaches how many more may breach without losing the coupon
 * @param otherwise what is paid when the coupon is lost
 */
public record BarrierPayoff(
        Bounds barriers,
        int watched,
        boolean[] intact,
        int spareBreaches,
        double coupon,
        RankedCall otherwise,
        Performances performances)
        implements BasketPayoff {
    @Override
    public boolean discontinuous() {
        return true;
    }

    @Override
    public Growth growth() {
        return Growth.withoutParity(otherwise.participation() == 0 ? Growth.BOUNDED : otherwise.dropBest() + 1);
    }

    @Override
    public PreparedPayoff scoring() {
        double call = otherwise.participation() * Math.max(performances.finalMean() - otherwise.strike(), 0);
        PreparedPayoff.PayoffKink kink = new PreparedPayoff.PayoffKink(0, Math.max(Math.abs(coupon), call));
        return new PreparedPayoff(
                List.of(ControlVariateKind.OWN_TAIL),
                List.of(ReportedMean.COUPON_PROBABILITY),
                kink,
                () -> new BarrierAccumulator(this));
    }
}
