package dev.cordillera.pricing.convolution;

/** A closed interval. */
record ClosedInterval(double low, double high) {
    static final ClosedInterval POSITIVE = new ClosedInterval(0, Double.POSITIVE_INFINITY);

    double clamp(double value) {
        return Math.min(Math.max(value, low), high);
    }

    boolean isPoint() {
        return !(high > low);
    }

    boolean strictlyContains(double value) {
        return value > low && value < high;
    }

    ClosedInterval union(ClosedInterval other) {
        return new ClosedInterval(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** The intersection with {@code bounds}, or the nearer of those bounds as a point if there is no overlap. */
    ClosedInterval clampedTo(ClosedInterval bounds) {
        return new ClosedInterval(bounds.clamp(low), bounds.clamp(high));
    }
}
