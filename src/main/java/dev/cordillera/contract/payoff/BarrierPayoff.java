package dev.cordillera.contract.payoff;

import dev.cordillera.paths.Control;
import dev.cordillera.paths.Figure;
import dev.cordillera.paths.Scoring;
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
    public boolean jumps() {
        return true;
    }

    @Override
    public Growth growth() {
        return Growth.withoutParity(otherwise.participation() == 0 ? Growth.BOUNDED : otherwise.dropBest() + 1);
    }

    @Override
    public Scoring scoring() {
        double call = otherwise.participation() * Math.max(performances.finalMean() - otherwise.strike(), 0);
        Scoring.Kink kink = new Scoring.Kink(0, Math.max(Math.abs(coupon), call));
        return new Scoring(
                List.of(Control.OWN_TAIL), List.of(Figure.COUPON_PROBABILITY), kink, () -> new BarrierTally(this));
    }
}
