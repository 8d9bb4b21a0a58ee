package dev.cordillera.risk;

import dev.cordillera.pricing.Estimate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Greek yet to be estimated: what its row says it is, and the derivatives that it is a sum of.
 *
 * @param terms each derivative's multiple; none where the value cannot depend on what moves
 */
record Sensitivity(
        GreekName name,
        @Nullable String asset,
        @Nullable String otherAsset,
        @Nullable String parameter,
        @Nullable Double expiryYears,
        List<Term> terms) {
    /**
     * A multiple of a derivative.
     *
     * @param multipleErrors the multiple's signed error from each of some independent sources, which a row's terms share
     */
    record Term(double multiple, Derivative derivative, List<Double> multipleErrors) {
        static Term of(double multiple, Axis... axes) {
            return new Term(multiple, Derivative.to(axes), List.of());
        }
    }

    static Sensitivity of(GreekName name, @Nullable String asset, List<Term> terms) {
        return new Sensitivity(name, asset, null, null, null, terms);
    }

    /** The sum of the terms, with what the errors of their multiples add to its error. */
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
