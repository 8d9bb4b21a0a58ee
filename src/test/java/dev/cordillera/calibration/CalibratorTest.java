package dev.cordillera.calibration;

import static dev.cordillera.support.SyntheticSurfaces.asset;
import static dev.cordillera.support.SyntheticSurfaces.quote;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.DeadlineExceeded;
import dev.cordillera.failure.Failure;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import dev.cordillera.math.Execution;
import dev.cordillera.model.BlackScholes;
import dev.cordillera.model.FitObjective;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.model.Heston;
import dev.cordillera.support.SyntheticSurfaces;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CalibratorTest {
    private static final List<Quote> THREE = List.of(quote(1, 90, 0.3), quote(1, 110, 0.2), quote(2, 100, 0.15));
    private static final List<Quote> SURFACE =
            SyntheticSurfaces.of(new Heston(0.04, 1.5, 0.06, 0.6, -0.7, null), 7, 0.25, 1, 2);

    private static Calibration fit(List<Quote> quotes, String family, Map<String, Double> fixed) {
        return Calibrator.fit(asset(quotes), new FitToQuotes(family, null, fixed, null), Execution.SERIAL);
    }

    private static void assertRefused(Runnable fit, String code, String pointer, String words) {
        assertThatThrownBy(fit::run).hasMessageContaining(words).isInstanceOfSatisfying(Failure.class, failure -> {
            assertThat(failure.code()).isEqualTo(code);
            assertThat(failure.pointer()).isEqualTo(pointer);
        });
    }

    @Test
    void oneVolatilityIsTheMeanOverExpiries() {
        Calibration calibration = fit(THREE, "BLACK_SCHOLES", null);

        assertThat(((BlackScholes) calibration.model()).volatility()).isCloseTo(0.2, within(1e-9));
        assertThat(calibration.fit().volatilityRmse()).isCloseTo(Math.sqrt(0.01 / 4 + 0.0025 / 2), within(1e-12));
    }

    @Test
    void withEverythingFixedTheErrorsOfThoseParametersAreReported() {
        Fit fit = fit(List.of(quote(1, 110, 0.25), quote(2, 80, 0.3)), "BLACK_SCHOLES", Map.of("volatility", 0.2))
                .fit();

        // By scipy, the call and the put are worth 6.8200 and 5.8776 as quoted, and 4.8947 and 2.2940 at 20%.
        assertThat(fit.priceRmse()).isCloseTo(2.87652357, within(1e-7));
        assertThat(fit.averagePercentageError()).isCloseTo(0.43385401, within(1e-7));
        assertThat(fit.converged()).isTrue();
        assertThat(fit.fittedParameters()).isEmpty();
        assertThat(fit.heldParameters()).containsExactly("volatility");
    }

    /** At 20% the one-year call at 110 is worth 4.8947, and the put at 80 over two years 2.2940. */
    @Test
    void withinSpreadCountsOnlyTheQuotesWithABidAndAnAsk() {
        List<Quote> quotes = List.of(
                new Quote(null, 1.0, 110, null, OptionType.CALL, null, 4.89, 5.5, null, null, null),
                new Quote(null, 2.0, 80, null, OptionType.PUT, null, 2.30, 2.4, null, null, null),
                new Quote(null, 2.0, 90, null, OptionType.CALL, null, 15.0, 20.0, 0.0, null, null),
                new Quote(null, 2.0, 100, null, OptionType.PUT, null, 1.0, 2.0, null, null, null),
                quote(1, 90, 0.2));

        assertThat(fit(quotes, "BLACK_SCHOLES", Map.of("volatility", 0.2)).fit().withinSpread())
                .isEqualTo(0.5);
        assertThat(fit(THREE, "BLACK_SCHOLES", null).fit().withinSpread()).isNull();
    }

    @Test
    void aMissOfOverAVolatilityPointIsAPoorFit() {
        List<Quote> flat = List.of(quote(1, 90, 0.2), quote(1, 110, 0.2));

        assertThat(fit(flat, "BLACK_SCHOLES", Map.of("volatility", 0.209)).warnings())
                .isEmpty();
        assertThat(fit(flat, "BLACK_SCHOLES", Map.of("volatility", 0.211)).warnings())
                .singleElement()
                .matches(warning ->
                        warning.code().equals("POOR_FIT") && warning.message().contains("1.10 volatility points"));
    }

    @Test
    void eachObjectiveWinsOnItsOwnMeasure() {
        List<Quote> rough = SyntheticSurfaces.shifted(SURFACE, quote -> 0.01 * StrictMath.sin(quote.strike()));
        for (String family : List.of("BLACK_SCHOLES", "HESTON")) {
            Fit byVolatility = fit(rough, family, null).fit();
            Fit byPrice = Calibrator.fit(
                            asset(rough), new FitToQuotes(family, FitObjective.PRICE, null, null), Execution.SERIAL)
                    .fit();

            assertThat(byPrice.priceRmse()).isLessThan(byVolatility.priceRmse());
            assertThat(byVolatility.volatilityRmse()).isLessThan(byPrice.volatilityRmse());
        }
    }

    @Test
    void aFixedParameterIsHeldExactlyEvenOutsideTheSearchBox() {
        Calibration calibration = fit(SURFACE, "HESTON", Map.of("kappa", 0.0));

        assertThat(((Heston) calibration.model()).kappa()).isZero();
        assertThat(calibration.fit().converged()).isTrue();
        assertThat(calibration.fit().fittedParameters()).containsExactly("v0", "theta", "sigma", "rho");
    }

    @Test
    void theSameRequestGivesTheSameBits() {
        assertThat(fit(SURFACE, "HESTON", null)).isEqualTo(fit(SURFACE, "HESTON", null));
    }

    @Test
    void aParameterOnABoundAndAThinSheetAreWarnedOf() {
        assertThat(fit(SURFACE, "HESTON", Map.of("sigma", 0.05)).warnings())
                .anyMatch(warning -> warning.code().equals("PARAMETER_ON_BOUND")
                        && warning.message().startsWith("rho"));
        assertThat(fit(SURFACE.subList(0, 7), "HESTON", null).warnings())
                .extracting(Warning::code)
                .contains("FEW_QUOTES", "ONE_EXPIRY");
    }

    @Test
    void refusalsNameTheFieldAndTheCure() {
        String quotes = "/market/assets/0/quotes";
        List<Quote> weightless = List.of(new Quote(null, 1.0, 100, 0.2, null, null, null, null, 0.0, null, null));
        List<Quote> endless = IntStream.rangeClosed(0, Limits.FIT_EXPIRIES)
                .mapToObj(i -> quote(1 + i * 1e-3, 100, 0.2))
                .toList();

        assertRefused(() -> fit(SURFACE, "HESTEN", null), "INVALID_INPUT", "/family", "STEPPED_HESTON");
        assertRefused(
                () -> fit(SURFACE, "HESTON", Map.of("a/b", 1.0)),
                "INVALID_INPUT",
                "/fixedParameters/a~1b",
                "v0, kappa");
        assertRefused(() -> fit(SURFACE, "HESTON", Map.of("rho", -2.0)), "INVALID_INPUT", "/fixedParameters/rho", "-1");
        assertRefused(() -> fit(THREE, "HESTON", null), "MISSING_MARKET_DATA", quotes, "fixedParameters");
        assertRefused(() -> fit(weightless, "BLACK_SCHOLES", null), "INVALID_INPUT", quotes, "positive weight");
        assertRefused(() -> fit(endless, "HESTON", null), "WORK_LIMIT", quotes, "expiries");
    }

    @Test
    void aDeadlineStopsTheFitAndIsNotTakenForABadTrial() {
        AtomicInteger checks = new AtomicInteger();
        Runnable deadline = () -> {
            if (checks.incrementAndGet() == 30) {
                throw new DeadlineExceeded("too late");
            }
        };

        assertThatThrownBy(() -> Calibrator.fit(
                        asset(SURFACE),
                        new FitToQuotes("HESTON", null, null, null),
                        new Execution(deadline, Runnable::run, 1)))
                .isInstanceOf(DeadlineExceeded.class);
    }
}
