package dev.cordillera.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.pricing.engine.PricedTrade;
import java.util.List;
import java.util.Optional;

/** Shorthand for the tests of Greeks. */
public final class GreeksFixtures {
    static final CalibrationJacobians NO_FITS = asset -> Optional.empty();

    private GreeksFixtures() {}

    public static List<Greek> greeks(PricedTrade price, GreekEstimator estimator, GreekName... names) {
        return Greeks.of(price, List.of(names), estimator, NO_FITS).rows();
    }

    /** The first row. */
    public static Greek greek(PricedTrade price, GreekName name) {
        return greeks(price, GreekEstimator.AUTO, name).get(0);
    }

    /**
     * The Greek is within four error estimates of the truth, and the estimate itself is small enough to mean something.
     */
    public static void assertHolds(Greek greek, double truth, double largestError) {
        assertThat(greek.errorEstimate()).as("error estimate of %s", greek).isLessThanOrEqualTo(largestError);
        assertThat(greek.value()).as("%s", greek).isCloseTo(truth, within(4 * greek.errorEstimate()));
    }

    public static String simulated(int paths) {
        return "{type:'MONTE_CARLO',paths:" + paths + "}";
    }

    /** Assets A and B. */
    public static String market(double rate, double first, double second) {
        return "{rate:%s,assets:[{name:'A',spot:%s},{name:'B',spot:%s}]}".formatted(rate, first, second);
    }

    public static String basket(String first, String second, String terms) {
        return "{type:'BASKET',marginals:[{asset:'A',model:%s},{asset:'B',model:%s}]%s}"
                .formatted(first, second, terms);
    }

    /** A mountain range on A and B, both struck at 100. */
    public static String range(String terms, double years, int periods) {
        return ("{%s,notional:1,schedule:{type:'UNIFORM',endYears:%s,periods:%s},"
                        + "initialLevels:[{asset:'A',level:100},{asset:'B',level:100}]}")
                .formatted(terms, years, periods);
    }
}
