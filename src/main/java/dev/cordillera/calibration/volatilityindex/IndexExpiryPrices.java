package dev.cordillera.calibration.volatilityindex;

import dev.cordillera.calibration.volatilityindex.VolatilityIndexSheet.IndexExpiry;
import dev.cordillera.contract.vix.VolatilityIndexPayoff;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.TradingClock;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.math.OptionMeans;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.VolatilityIndexLaw;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/** A model's VIX future of one expiry, and its options at the quoted strikes; undiscounted, and in index points. */
record IndexExpiryPrices(QuoteSlice slice, OptionMeans means) {

    private static final double POINTS_PER_DEVIATION = VolatilityIndexPayoff.POINTS_PER_DEVIATION;

    /**
     * The quadratures do not resolve prices below this fraction of the future. A price is raised smoothly to it, as
     * {@code sqrt(price^2 + floor^2)}, so that a strike that the model never reaches still has a volatility to miss.
     */
    private static final double RESOLUTION = 1e-8;

    /** Keeps a price below the option's upper bound, where the volatility is infinite. */
    private static final double MAX_SHARE_OF_UPPER_BOUND = 1 - 1e-12;

    static IndexExpiryPrices of(AssetModel model, Underlying asset, IndexExpiry expiry) {
        TradingClock clock = asset.axis().clock();
        double[] strikes =
                MathArrays.scale(1 / POINTS_PER_DEVIATION, expiry.slice().strikes());
        Dynamics dynamics = model.dynamics(asset);
        OptionMeans means = dynamics.find(VolatilityIndexLaw.class)
                .orElseThrow(() -> new UnsupportedCombination(
                        "", dynamics.reasonForLacking(VolatilityIndexLaw.class).orElse("the model cannot price VIX")))
                .onIndex(clock.at(expiry.years()), clock.at(expiry.endYears()), strikes)
                .fine();
        return new IndexExpiryPrices(
                expiry.slice(), OptionMeans.zero(strikes.length).plus(POINTS_PER_DEVIATION, means));
    }

    double future() {
        return means.mean();
    }

    double price(int quote, OptionType side) {
        return (side == OptionType.CALL ? means.calls() : means.puts())[quote];
    }

    /** Whether the price is large enough to tell a volatility. */
    boolean resolved(int quote) {
        return price(quote, side(quote)) > 10 * RESOLUTION * future();
    }

    /** Black's volatility against the model's own future, so that a missed future is not also a missed volatility. */
    double volatility(int quote) {
        double strike = slice.quotes().get(quote).strike();
        double price = FastMath.hypot(Math.max(price(quote, side(quote)), 0), RESOLUTION * future());
        return Black.impliedDeviation(
                                side(quote),
                                future(),
                                strike,
                                Math.min(price, MAX_SHARE_OF_UPPER_BOUND * Math.min(future(), strike)))
                        .orElse(0)
                / Math.sqrt(slice.years());
    }

    private OptionType side(int quote) {
        return slice.quotes().get(quote).strike() < future() ? OptionType.PUT : OptionType.CALL;
    }
}
