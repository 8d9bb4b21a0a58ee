package dev.cordillera.risk.factor;

import java.util.List;

/** A partial derivative of the value: first order, or second order to one risk factor or to two. */
public record PartialDerivative(List<RiskFactor> riskFactors) {
    public static PartialDerivative to(RiskFactor... riskFactors) {
        return new PartialDerivative(List.of(riskFactors));
    }

    public int order() {
        return riskFactors.size();
    }

    /** Whether it is a second derivative to a single risk factor, like gamma and unlike vanna. */
    public boolean pureSecondOrder() {
        return order() == 2 && first().equals(riskFactors.get(1));
    }

    public RiskFactor first() {
        return riskFactors.get(0);
    }

    /**
     * The product of the risk factors' scales: a value divided by it has the magnitude of this derivative. A weekend shortens a time bump,
     * and not the time over which the value decays.
     */
    public double scale() {
        return riskFactors.stream()
                .mapToDouble(
                        factor -> factor.kind() == RiskFactor.RiskFactorKind.TIME ? factor.longScale() : factor.scale())
                .reduce(1, (a, b) -> a * b);
    }
}
