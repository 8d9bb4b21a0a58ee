package dev.cordillera.market.surface;

import dev.cordillera.failure.Limits;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.localvolatility.ExpiryMove;
import dev.cordillera.market.localvolatility.LinearisedSurface;
import dev.cordillera.market.localvolatility.LocalVolatilitySurface;
import dev.cordillera.market.localvolatility.SurfaceSmiles;
import dev.cordillera.market.smile.ExpiryInterpolation;
import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.math.Execution;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Makes a local volatility follow the smiles of a moved surface: by its linearised fit under a tiny shift, and otherwise by a new fit. */
final class MovedLocalVolatility {
    private final ImpliedVolatilitySurface surface;
    private final ExpiryInterpolation expiries;
    private final VariantSmiles fitted;

    /** How many quoted expiries a time roll has passed. */
    private final int expired;

    MovedLocalVolatility(ImpliedVolatilitySurface surface, VariantSmiles fitted, int expired) {
        this.surface = surface;
        this.expiries = surface.expiries();
        this.fitted = fitted;
        this.expired = expired;
    }

    /** Moves the local volatility that was fitted to the quotes, up to a horizon on the trading clock. */
    SurfaceSmiles of(LocalVolatilitySurface base, SurfaceVariant variant, double horizon, Execution execution) {
        // One expiry more than the horizon needs gives the last interval the same parabolas as before the move.
        int[] read = IntStream.range(0, expiries.count())
                .filter(expiry -> expiry <= 1 || YearFractions.before(expiries.time(expiry - 2), horizon))
                .toArray();
        if (variant == SurfaceVariant.FITTED
                && expired == 0
                && Arrays.stream(read).allMatch(this::isLinear)) {
            return LinearisedSurface.of(base, execution)
                    .shifted(
                            Arrays.stream(read).mapToObj(this::deviationShift).toList(),
                            horizon,
                            this::logContractRatio);
        }
        List<List<Double>> moves = Arrays.stream(read)
                .mapToObj(expiry -> surface.moved(expiry).key(expiries.time(expiry)))
                .toList();
        return base.derived(
                List.of(expired, surface.asset().floorsQuotes(), moves),
                SurfaceSmiles.class,
                () -> new SurfaceSmiles(
                        base.moved(
                                Arrays.stream(read).mapToObj(this::move).toList(),
                                expiries::timeNow,
                                this::logContractRatio,
                                execution),
                        List.of()));
    }

    private boolean isLinear(int expiry) {
        return surface.moved(expiry)
                .isLinear(ImpliedVolatilitySurface.LINEAR_SHIFT * Math.sqrt(expiries.years(expiry)));
    }

    private ExpiryMove move(int expiry) {
        return new ExpiryMove(
                expired + expiry,
                expiries.time(expiry),
                surface.moved(expiry).logForwardMove(),
                surface.quotedSmile(expiry));
    }

    private DoubleUnaryOperator deviationShift(int expiry) {
        Smile before = fitted.smile(expiries.quotedTime(expiry));
        Smile after = surface.quotedSmile(expiry);
        return k -> after.deviation(k) - before.deviation(k);
    }

    private double logContractRatio(double quotedTime) {
        double years = surface.asset().axis().clock().calendarYears(expiries.timeNow(quotedTime), 0, Limits.YEARS);
        return surface.logContractVariance(years) / OptionStrip.LOG_CONTRACT.value(fitted.smile(quotedTime));
    }
}
