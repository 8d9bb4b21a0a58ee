package dev.cordillera.risk.factor;

import dev.cordillera.market.QuoteShift;
import dev.cordillera.market.quotes.QuoteBucket;
import dev.cordillera.market.quotes.QuoteBucketing;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A market or model input that can be bumped, such as a spot or a rate. Each is made once for a price, and is compared
 * by identity.
 */
public final class RiskFactor {
    /** What moves. */
    public enum RiskFactorKind {
        SPOT,
        VOLATILITY,
        /** Some of an asset's quoted volatilities, and nothing else. */
        QUOTES,
        /** The valuation time, which moves only forward. */
        TIME,
        OTHER
    }

    /** Applies a bump of a given size. */
    interface RiskFactorShift {
        MarketAndModel by(MarketAndModel from, double size);
    }

    private final RiskFactorKind kind;
    private final @Nullable String asset;
    private final String description;
    private final double scale;
    private final double longScale;
    private final double rounding;
    private final @Nullable QuoteShift quoteShift;
    private final RiskFactorShift move;

    /**
     * Creates a risk factor.
     *
     * @param description completes "the derivative to"
     * @param scale the shortest move over which the value can be expected to change its shape; bumps are fractions of
     *     it
     * @param longScale the same where no kink is near: for a spot, its deviation to the last observation and not the
     *     next; for time, the wait for the next event, whatever the clock does before it
     * @param rounding the rounding error of a bump, where the value may have a kink much narrower than the scale;
     *     otherwise 0
     */
    RiskFactor(
            RiskFactorKind kind,
            @Nullable String asset,
            String description,
            double scale,
            double longScale,
            double rounding,
            RiskFactorShift move) {
        this(kind, asset, description, scale, longScale, rounding, null, move);
    }

    /** A move of an asset's quoted volatilities, by a shift for each unit of the bump. */
    RiskFactor(RiskFactorKind kind, String asset, String description, QuoteShift shift, double scale) {
        this(
                kind,
                asset,
                description,
                scale,
                scale,
                0,
                shift,
                (from, size) -> from.with(from.market().quotesShifted(asset::equals, shift.times(size))));
    }

    private RiskFactor(
            RiskFactorKind kind,
            @Nullable String asset,
            String description,
            double scale,
            double longScale,
            double rounding,
            @Nullable QuoteShift quoteShift,
            RiskFactorShift move) {
        this.quoteShift = quoteShift;
        this.kind = kind;
        this.asset = asset;
        this.description = description;
        this.scale = scale;
        this.longScale = longScale;
        this.rounding = rounding;
        this.move = move;
    }

    RiskFactor(RiskFactorKind kind, @Nullable String asset, String description, double scale, RiskFactorShift move) {
        this(kind, asset, description, scale, scale, 0, move);
    }

    public RiskFactorKind kind() {
        return kind;
    }

    public @Nullable String asset() {
        return asset;
    }

    public String description() {
        return description;
    }

    public double scale() {
        return scale;
    }

    public double longScale() {
        return longScale;
    }

    public double rounding() {
        return rounding;
    }

    /**
     * The shift for each unit of the bump, if nothing moves but the asset's quoted volatilities: for every factor of the kind QUOTES, and
     * for the VOLATILITY of a model that reads quotes.
     */
    public Optional<QuoteShift> quoteShift() {
        return Optional.ofNullable(quoteShift);
    }

    public boolean movesGridBucket() {
        return quoteShift instanceof QuoteBucket bucket && bucket.bucketing() == QuoteBucketing.GRID;
    }

    public boolean mayKink() {
        return rounding > 0;
    }

    MarketAndModel moved(MarketAndModel from, double size) {
        return move.by(from, size);
    }
}
