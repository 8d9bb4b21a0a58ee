package dev.cordillera.risk;

import java.util.List;

/** A first derivative of the value, or a second one to one axis or to two. */
record Derivative(List<Axis> axes) {
    static Derivative to(Axis... axes) {
        return new Derivative(List.of(axes));
    }

    int order() {
        return axes.size();
    }

    /** Whether it is a second derivative to one axis. */
    boolean twice() {
        return order() == 2 && first().equals(axes.get(1));
    }

    Axis first() {
        return axes.get(0);
    }

    /** The product of the axes' scales: a value divided by it has the size of this derivative. */
    double scale() {
        return axes.stream().mapToDouble(Axis::scale).reduce(1, (a, b) -> a * b);
    }
}
