package dev.cordillera.risk;

import dev.cordillera.pricing.Estimate;
import java.util.List;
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
    /** A multiple of a derivative. */
    record Term(double multiple, Derivative derivative) {
        static Term of(double multiple, Axis... axes) {
            return new Term(multiple, Derivative.to(axes));
        }
    }

    static Sensitivity of(GreekName name, @Nullable String asset, List<Term> terms) {
        return new Sensitivity(name, asset, null, null, null, terms);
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
