package dev.cordillera.risk;

import java.util.List;

/** A partial derivative of the value: first order, or second order to one risk factor or to two. */
record Derivative(List<Axis> axes) {
    static Derivative to(Axis... riskFactors) {
        return new Derivative(List.of(riskFactors));
    }

    int order() {
        return axes.size();
    }

    /** Whether it is a second derivative to a single risk factor, like gamma and unlike vanna. */
    boolean twice() {
        return order() == 2 && first().equals(axes.get(1));
    }

    Axis first() {
        return axes.get(0);
    }

    /** The product of the risk factors' scales: a value divided by it has the magnitude of this derivative. */
    double scale() {
        return axes.stream().mapToDouble(Axis::scale).reduce(1, (a, b) -> a * b);
    }
}
