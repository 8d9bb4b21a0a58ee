package dev.cordillera.risk;

import dev.cordillera.pricing.Estimate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row of Greeks before it is estimated: its labels, and its value as a linear combination of derivatives.
 *
 * @param terms the derivatives and their coefficients; none where the value cannot depend on the risk factor
 */
record Sensitivity(
        GreekName name,
        @Nullable String asset,
        @Nullable String otherAsset,
        @Nullable String parameter,
        @Nullable Double expiryYears,
        List<Term> terms) {
    /**
     * A derivative and its coefficient.
     *
     * @param multipleErrors the coefficient's signed error from each of some independent sources, which a row's terms
     *     share
     */
    record Term(double multiple, Derivative derivative, List<Double> multipleErrors) {
        static Term of(double multiple, Axis... riskFactors) {
            return new Term(multiple, Derivative.to(riskFactors), List.of());
        }
    }

    static Sensitivity of(GreekName name, @Nullable String asset, List<Term> terms) {
        return new Sensitivity(name, asset, null, null, null, terms);
    }

    /** Adds the errors of the coefficients to that of the terms' sum. */
    Estimate withErrorsOfMultiples(Estimate sum, Map<Derivative, Estimate> derivatives) {
        int sources = terms.isEmpty() ? 0 : terms.get(0).multipleErrors().size();
        Estimate widened = sum;
        for (int source = 0; source < sources; source++) {
            double error = 0;
            for (Term term : terms) {
                error += term.multipleErrors().get(source)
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
                estimate.value() + 0.0,
                estimate.error(),
                name.unit(),
                estimator);
    }
}
