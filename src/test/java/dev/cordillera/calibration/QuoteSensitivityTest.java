package dev.cordillera.calibration;

import static dev.cordillera.support.SyntheticSurfaces.asset;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.calibration.QuoteSensitivity.BucketSensitivity;
import dev.cordillera.market.Quote;
import dev.cordillera.market.quotes.QuoteBucketing;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.FitObjective;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.model.Heston;
import dev.cordillera.model.ModelParameter;
import dev.cordillera.support.SyntheticSurfaces;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuoteSensitivityTest {
    private static final double SHIFT = 2e-4;
    /** Heston's quotes with a skew and a hump that it cannot match, so that the residuals are those of a market fit. */
    private static final List<Quote> QUOTES = SyntheticSurfaces.shifted(
            SyntheticSurfaces.of(new Heston(0.04, 2, 0.07, 0.7, -0.6, null), 7, 0.1, 0.5, 1, 2),
            quote -> quote.expiryYears() == 0.5 ? 0.015 : 0.0003 * (100 - quote.strike()));

    static Stream<FitToQuotes> requests() {
        return Stream.of(
                new FitToQuotes("BLACK_SCHOLES", null, null, null),
                new FitToQuotes("BLACK_SCHOLES", FitObjective.PRICE, null, null),
                new FitToQuotes("HESTON", null, null, null),
                new FitToQuotes("HESTON", FitObjective.PRICE, Map.of("kappa", 2.0), null),
                // So small a sigma drives rho onto its bound.
                new FitToQuotes("HESTON", null, Map.of("sigma", 0.15, "kappa", 2.0), null),
                new FitToQuotes("STEPPED_HESTON", null, Map.of("kappa", 2.0), null));
    }

    private static AssetModel fit(FitToQuotes request, double expiry, double shift) {
        List<Quote> quotes = SyntheticSurfaces.shifted(QUOTES, quote -> quote.expiryYears() == expiry ? shift : 0);
        return Calibrator.fit(asset(quotes), request, Execution.SERIAL).model();
    }

    @ParameterizedTest
    @MethodSource("requests")
    void agreesWithRefitting(FitToQuotes request) {
        List<BucketSensitivity> expiries = QuoteSensitivity.of(
                asset(QUOTES), request, fit(request, 0, 0), List.of(QuoteBucketing.BY_EXPIRY), Execution.SERIAL);

        assertThat(expiries).extracting(each -> each.bucket().expiryYears()).containsExactly(0.1, 0.5, 1.0, 2.0);
        for (BucketSensitivity expiry : expiries) {
            AssetModel up = fit(request, expiry.bucket().expiryYears(), SHIFT);
            AssetModel down = fit(request, expiry.bucket().expiryYears(), -SHIFT);
            for (int j = 0; j < up.parameters().size(); j++) {
                double value = up.parameters().get(j).value();
                double refitted = (value - down.parameters().get(j).value()) / (2 * SHIFT);
                // Each refit stops within about 1e-5 of its minimum, relatively, which the division magnifies.
                assertThat(expiry.slopes().values()[j])
                        .as(
                                "%s to the expiry at %s",
                                up.parameters().get(j).name(), expiry.bucket().expiryYears())
                        .isCloseTo(refitted, within(0.005 * Math.abs(refitted) + 1e-5 * Math.abs(value) / SHIFT));
            }
        }
    }

    /** The first period is a quoted expiry, and the second lies between two. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.3})
    void followsTheSmileAndTheCurveOfForwardVariance(double period) {
        FitToQuotes request = new FitToQuotes(
                "FORWARD_VARIANCE",
                null,
                Map.of("periodYears", period, "rhoSpot1", -0.7, "rhoSpot2", -0.4, "referenceSmile/jumpIntensity", 1.0),
                null);

        List<BucketSensitivity> expiries = QuoteSensitivity.of(
                asset(QUOTES), request, fit(request, 0, 0), List.of(QuoteBucketing.BY_EXPIRY), Execution.SERIAL);

        for (BucketSensitivity expiry : expiries.subList(0, 3)) {
            List<ModelParameter> up =
                    fit(request, expiry.bucket().expiryYears(), SHIFT).parameters();
            List<ModelParameter> down =
                    fit(request, expiry.bucket().expiryYears(), -SHIFT).parameters();
            for (int j = 0; j < up.size(); j++) {
                int parameter = j;
                // A refit also fits the surface afresh, and the slopes allow for that in their errors.
                double error = expiry.slopes().errors().stream()
                        .mapToDouble(each -> Math.abs(each[parameter]))
                        .sum();
                double refitted = (up.get(j).value() - down.get(j).value()) / (2 * SHIFT);
                assertThat(expiry.slopes().values()[j])
                        .as(
                                "%s to the expiry at %s",
                                up.get(j).name(), expiry.bucket().expiryYears())
                        .isCloseTo(
                                refitted,
                                within(error + 1e-5 * Math.abs(up.get(j).value()) / SHIFT));
            }
        }
    }
}
