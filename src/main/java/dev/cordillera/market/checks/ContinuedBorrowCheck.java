package dev.cordillera.market.checks;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.ForwardCurve;
import dev.cordillera.market.Underlying;
import java.util.Optional;

/**
 * Warns when the borrow between the last two forwards, continued over the later cash dividends, changes their value by much. That
 * value sets how much of the price is at risk, so a slip in one short forward would move every option.
 */
public record ContinuedBorrowCheck(Optional<Warning> warning) {
    /** As a share of the last pure forward, and so of a model's volatility: half a point at 25%. */
    private static final double TOLERANCE = 0.02;

    public static ContinuedBorrowCheck of(Underlying asset) {
        return asset.cached(ContinuedBorrowCheck.class, quoted -> new ContinuedBorrowCheck(excess(quoted)));
    }

    private static Optional<Warning> excess(Underlying asset) {
        ForwardCurve forwards = asset.forwards();
        if (asset.asset().forwards() == null || !forwards.paysCash()) {
            return Optional.empty();
        }
        double last = forwards.carry().lastKnot();
        double withoutBorrow = new ForwardCurve(asset.spot(), asset.rates(), forwards.dividends()).floor(last);
        if (Math.abs(forwards.floor(last) - withoutBorrow) <= TOLERANCE * forwards.pureForward(last)) {
            return Optional.empty();
        }
        boolean solved = asset.hasSolvedForwards();
        double borrow = asset.rates().between(last, last + 1) - forwards.carry().between(last, last + 1);
        return Optional.of(Warning.suspectData(asset.pointer() + (solved ? "/quotes imply forwards that" : "/forwards")
                + " end with a borrow of " + Math.round(100 * borrow)
                + "% a year, under which the later cash dividends are worth "
                + Require.text(forwards.floor(last)) + " and not "
                + Require.text(withoutBorrow)
                + (solved
                        ? "; check the last expiry's calls and puts and the ex-dates before it, or give a dividendYield or forwards"
                        : "; check the last forward and the ex-dates before it, or add a later forward")));
    }
}
