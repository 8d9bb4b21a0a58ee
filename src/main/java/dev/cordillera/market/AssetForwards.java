package dev.cordillera.market;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import java.util.List;
import java.util.Objects;

/** Builds the forward curve that an asset states, and refuses one whose cash dividends its spot cannot pay. */
final class AssetForwards {
    private AssetForwards() {}

    static ForwardCurve of(
            Asset asset, String pointer, TimeAxis axis, LogGrowthCurve rates, List<ExDividend> dividends) {
        List<ForwardPoint> forwards = asset.forwards();
        if (forwards == null) {
            return new ForwardCurve(
                    asset.spot(), rates.plusRate(-Objects.requireNonNullElse(asset.dividendYield(), 0.0)), dividends);
        }
        TimeSeries knots = new TimeSeries();
        for (int i = 0; i < forwards.size(); i++) {
            ForwardPoint point = forwards.get(i);
            String at = pointer + "/forwards/" + i;
            double years = axis.expiryYears(point, at);
            knots.addFuture(years, point.forward(), at);
        }
        return ForwardCurve.through(asset.spot(), knots.values(), dividends);
    }

    static ForwardCurve solvent(ForwardCurve forwards, String pointer) {
        if (forwards.paysCash() && !(forwards.pureSpot() > 0)) {
            String worth = Double.isFinite(forwards.floor(0))
                    ? Require.text(forwards.floor(0)) + " today, which is not below"
                    : "far more than";
            throw new InvalidInput(
                    pointer + "/dividends",
                    "are worth " + worth + " the spot of "
                            + Require.text(forwards.spot())
                            + "; give cash per share in the spot's unit and distant dividends as a proportion, and check the borrow, or the last forward");
        }
        return forwards;
    }
}
