package dev.cordillera.risk;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.risk.factor.PartialDerivative;
import dev.cordillera.risk.factor.RiskFactor;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row of Greeks before it is estimated: its labels, and its value as a linear combination of derivatives.
 *
 * @param terms the derivatives and their coefficients; none where the value cannot depend on the risk factor
 * @param constant the part of the row that takes no repricing
 */
record GreekDefinition(
        GreekName name,
        @Nullable String asset,
        @Nullable String otherAsset,
        @Nullable String parameter,
        @Nullable Double expiryYears,
        @Nullable Double moneyness,
        @Nullable String currency,
        List<WeightedDerivative> terms,
        Estimate constant) {
    GreekDefinition(
            GreekName name,
            @Nullable String asset,
            @Nullable String otherAsset,
            @Nullable String parameter,
            @Nullable Double expiryYears,
            List<WeightedDerivative> terms) {
        this(name, asset, otherAsset, parameter, expiryYears, null, null, terms, Estimate.known(0));
    }

    /**
     * A derivative and its coefficient.
     *
     * @param coefficientErrors the coefficient's signed error from each of some independent sources, which a row's terms
     *     share
     */
    record WeightedDerivative(double coefficient, PartialDerivative derivative, List<Double> coefficientErrors) {
        static WeightedDerivative of(double multiple, RiskFactor... riskFactors) {
            return new WeightedDerivative(multiple, PartialDerivative.to(riskFactors), List.of());
        }
    }

    static GreekDefinition of(GreekName name, @Nullable String asset, List<WeightedDerivative> terms) {
        return new GreekDefinition(name, asset, null, null, null, terms);
    }

    /** Adds the errors of the coefficients to that of the terms' sum. */
    Estimate withCoefficientErrors(Estimate sum, Map<PartialDerivative, Estimate> derivatives) {
        List<WeightedDerivative> uncertain = terms.stream()
                .filter(term -> !term.coefficientErrors().isEmpty())
                .toList();
        int sources =
                uncertain.isEmpty() ? 0 : uncertain.get(0).coefficientErrors().size();
        Estimate widened = sum;
        for (int source = 0; source < sources; source++) {
            double error = 0;
            for (WeightedDerivative term : uncertain) {
                error += term.coefficientErrors().get(source)
                        * Objects.requireNonNull(derivatives.get(term.derivative()))
                                .value();
            }
            widened = widened.plus(1, Estimate.deterministic(0, 0, Math.abs(error)));
        }
        return widened;
    }

    Greek row(Estimate estimate, GreekEstimator estimator) {
        // Adding zero turns the negative zero of a short position into zero.
        return new Greek(
                name,
                asset,
                otherAsset,
                parameter,
                expiryYears,
                moneyness,
                currency,
                estimate.value() + 0.0,
                estimate.error(),
                name.unit(),
                estimator);
    }
}
