package dev.cordillera.risk;

import org.jspecify.annotations.Nullable;

/**
 * A market or model input that can be bumped, such as a spot or a rate. Each is made once for a price, and is compared
 * by identity.
 */
final class Axis {
    /** What moves. */
    enum Kind {
        SPOT,
        VOLATILITY,
        /** The valuation time, which moves only forward. */
        TIME,
        OTHER
    }

    /** Applies a bump of a given size. */
    interface Move {
        State by(State from, double size);
    }

    private final Kind kind;
    private final @Nullable String asset;
    private final String description;
    private final double scale;
    private final double longScale;
    private final double rounding;
    private final Move move;

    /**
     * Creates a risk factor.
     *
     * @param description completes "the derivative to"
     * @param scale the shortest move over which the value can be expected to change its shape; bumps are fractions of
     *     it
     * @param longScale the same where no kink is near: for a spot, its deviation to the last observation and not the
     *     next
     * @param rounding the rounding error of a bump, where the value may have a kink much narrower than the scale;
     *     otherwise 0
     */
    Axis(
            Kind kind,
            @Nullable String asset,
            String description,
            double scale,
            double longScale,
            double rounding,
            Move move) {
        this.kind = kind;
        this.asset = asset;
        this.description = description;
        this.scale = scale;
        this.longScale = longScale;
        this.rounding = rounding;
        this.move = move;
    }

    Axis(Kind kind, @Nullable String asset, String description, double scale, Move move) {
        this(kind, asset, description, scale, scale, 0, move);
    }

    Kind kind() {
        return kind;
    }

    @Nullable
    String asset() {
        return asset;
    }

    String description() {
        return description;
    }

    double scale() {
        return scale;
    }

    double longScale() {
        return longScale;
    }

    double rounding() {
        return rounding;
    }

    boolean mayKink() {
        return rounding > 0;
    }

    State moved(State from, double size) {
        return move.by(from, size);
    }
}
