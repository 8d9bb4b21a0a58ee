package dev.cordillera.pricing.convolution;

/** A closed interval. */
record Span(double low, double high) {
    static final Span POSITIVE = new Span(0, Double.POSITIVE_INFINITY);

    double clamp(double value) {
        return Math.min(Math.max(value, low), high);
    }

    boolean isPoint() {
        return !(high > low);
    }

    boolean surrounds(double value) {
        return value > low && value < high;
    }

    Span union(Span other) {
        return new Span(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** The intersection with {@code bounds}, or the nearer of those bounds as a point if there is no overlap. */
    Span within(Span bounds) {
        return new Span(bounds.clamp(low), bounds.clamp(high));
    }
}
