package dev.cordillera.calibration.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.calibration.Calibration;
import dev.cordillera.calibration.Calibrator;
import dev.cordillera.calibration.QuoteSensitivity;
import dev.cordillera.contract.PayoffContract;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Warning;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.market.Asset;
import dev.cordillera.market.Market;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Quote;
import dev.cordillera.market.TradingTime;
import dev.cordillera.market.VarianceSwapQuote;
import dev.cordillera.market.VolatilityIndexFuture;
import dev.cordillera.market.VolatilityIndexQuotes;
import dev.cordillera.market.quotes.QuoteBucketing;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.model.Heston;
import dev.cordillera.model.ImpliedSurface;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.SyntheticSurfaces;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurveFitTest {
    private static final String TWO_FACTOR = "BERGOMI_TWO_FACTOR";
    private static final Heston HESTON = new Heston(0.04, 2, 0.07, 0.5, -0.6, null);
    private static final List<Quote> QUOTES = SyntheticSurfaces.of(HESTON, 7, 0.1, 0.5, 1);

    /** Before the first expiry, on one, between two, and beyond the last. */
    private static final List<VarianceSwapQuote> MARKS =
            List.of(mark(0.75, 0.238), mark(0.05, 0.2), mark(0.5, 0.228), mark(2, 0.26));

    private static VarianceSwapQuote mark(double years, double strike) {
        return new VarianceSwapQuote(null, years, strike);
    }

    private static MarketState market(List<Quote> quotes, List<VarianceSwapQuote> marks, @Nullable TradingTime clock) {
        Asset asset = new Asset("A", 100, null, 0.01, null, null, null, null, quotes, marks, null, null);
        return MarketState.of(new Market(LocalDate.of(2026, 3, 6), null, 0.03, null, List.of(asset), clock));
    }

    private static MarketState market(List<VarianceSwapQuote> marks) {
        return market(QUOTES, marks, null);
    }

    private static Calibration fit(MarketState market, String family, Map<String, Double> fixed) {
        return Calibrator.fit(
                market.underlying(null, ""), new FitToQuotes(family, null, fixed, null), Execution.SERIAL);
    }

    private static double fairStrike(MarketState market, ModelSpec model, double years) {
        String swap =
                "{type:'VARIANCE_SWAP',varianceStrike:1e-12,varianceNotional:1e-4,schedule:{type:'CONTINUOUS',endYears:"
                        + years + "}}";
        double value = Pricing.ENGINE
                .price(Pricing.read(swap, PayoffContract.class), market, model, Auto.DEFAULT, Execution.SERIAL)
                .presentValue()
                .value();
        return Math.sqrt(value * Math.exp(0.03 * years));
    }

    @Test
    void twoFactorsReturnTheStripAndHoldTheirSpeeds() {
        MarketState market = market(List.of());
        Calibration fit = fit(market, TWO_FACTOR, Map.of());

        for (double years : new double[] {0.1, 0.5, 1}) {
            assertThat(fairStrike(market, fit.model(), years))
                    .isCloseTo(fairStrike(market, new ImpliedSurface(), years), within(1e-6));
        }
        assertThat(fit.fit().defaultedParameters()).containsExactly("k1", "k2", "rho12");
        assertThat(fit.fit().converged()).isTrue();
        assertThat(fit.fit().volatilityRmse()).isLessThan(0.005);
    }

    @ParameterizedTest
    @CsvSource({
        "BERGOMI, false",
        "BERGOMI, true",
        "BERGOMI_TWO_FACTOR, false",
        "BERGOMI_TWO_FACTOR, true",
        "FORWARD_VARIANCE, false",
        "FORWARD_VARIANCE, true"
    })
    void everyCurveMeetsTheMarks(String family, boolean tradingTime) {
        TradingTime clock =
                tradingTime ? Pricing.read("{calendar:'WEEKDAYS',closedDayWeight:0}", TradingTime.class) : null;
        MarketState market = market(QUOTES, MARKS, clock);
        Calibration fit = fit(market, family, Map.of("forwardVariances/1/variance", 0.045));

        for (VarianceSwapQuote mark : MARKS) {
            assertThat(fairStrike(market, fit.model(), mark.expiryYears()))
                    .isCloseTo(mark.volatilityStrike(), within(1e-9));
        }
        assertThat(fit.model().parameters())
                .anyMatch(each -> each.name().equals("forwardVariances/1/variance") && each.value() == 0.045);
        assertThat(fit.warnings()).extracting(Warning::code).doesNotContain("QUOTES_NOT_FITTED", "FIT_NOT_CONVERGED");
    }

    @Test
    void marksThatAreNotMetAreWarnedOf() {
        assertThat(fit(market(MARKS), "HESTON", Map.of()).warnings())
                .anyMatch(warning -> warning.code().equals("QUOTES_NOT_FITTED")
                        && warning.message().contains("FORWARD_VARIANCE"));
        assertThat(fit(market(List.of(mark(0.1, 0.21))), "BERGOMI", Map.of("forwardVariances/0/variance", 0.04))
                        .warnings())
                .anyMatch(warning -> warning.code().equals("QUOTES_NOT_FITTED")
                        && warning.message().contains("0.1 years"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"BERGOMI", TWO_FACTOR, "FORWARD_VARIANCE"})
    void impossibleMarksAreRefusedByName(String family) {
        assertRefused(
                () -> fit(market(List.of(mark(1, 0.15), mark(0.5, 0.23))), family, Map.of()),
                "/market/assets/0/varianceSwapQuotes/0/volatilityStrike");
        assertRefused(
                () -> fit(market(List.of(mark(0.5, 0.23))), family, Map.of("forwardVariances/0/variance", 1.0)),
                "/fixedParameters");
    }

    /** None of these is possible beside the default values of the other correlations. */
    @ParameterizedTest
    @ValueSource(strings = {"{rhoSpot1:-0.95}", "{rhoSpot2:-0.95}", "{rho12:1}", "{rhoSpot1:-0.9,rhoSpot2:-0.8}"})
    void freeCorrelationsMakeRoomForFixedOnes(String json) {
        Map<String, Double> fixed = Pricing.read(
                        "{type:'FIT_TO_QUOTES',family:'A',fixedParameters:" + json + "}", FitToQuotes.class)
                .fixedParameters();
        Calibration fit = fit(market(List.of()), TWO_FACTOR, fixed);

        fixed.forEach((name, value) -> assertThat(fit.model().parameters())
                .anyMatch(each -> each.name().equals(name) && each.value() == value));
        assertThat(fit.fit().converged()).isTrue();
        assertThat(fit.fit().volatilityRmse()).isLessThan(0.015);
    }

    @Test
    void impossibleFixedCorrelationsAreRefusedByName() {
        assertRefused(
                () -> fit(market(List.of()), TWO_FACTOR, Map.of("rho12", 0.0, "rhoSpot1", -0.9, "rhoSpot2", -0.8)),
                "/fixedParameters/rhoSpot2");
    }

    /** Simulated refits jump slightly, so the bump is wide. */
    @ParameterizedTest
    @CsvSource({"BERGOMI_TWO_FACTOR, false", "BERGOMI_TWO_FACTOR, true", "BERGOMI, true"})
    void theSlopesToTheQuotesAgreeWithRefitting(String family, boolean marked) {
        double shift = 1e-3;
        List<VarianceSwapQuote> marks = marked ? List.of(mark(0.75, 0.238)) : List.of();
        Map<String, Double> fixed =
                family.equals(TWO_FACTOR) ? Map.of("theta", 0.3, "rhoSpot2", -0.4) : Map.of("kappa", 2.0);
        AssetModel fitted = fit(market(marks), family, fixed).model();
        QuoteSensitivity.ParameterDerivatives slopes = QuoteSensitivity.of(
                        market(marks).underlying(null, ""),
                        new FitToQuotes(family, null, fixed, null),
                        fitted,
                        List.of(QuoteBucketing.BY_EXPIRY),
                        Execution.SERIAL)
                .get(1)
                .slopes();
        DoubleFunction<double[]> refit = size -> fit(
                        market(
                                SyntheticSurfaces.shifted(QUOTES, quote -> quote.expiryYears() == 0.5 ? size : 0),
                                marks,
                                null),
                        family,
                        fixed)
                .model()
                .values();
        double[] refitted =
                MathArrays.scale(0.5 / shift, MathArrays.ebeSubtract(refit.apply(shift), refit.apply(-shift)));

        for (int j = 0; j < refitted.length; j++) {
            int parameter = j;
            double error = slopes.errors().stream()
                    .mapToDouble(each -> Math.abs(each[parameter]))
                    .sum();
            assertThat(slopes.values()[j])
                    .as(fitted.parameters().get(j).name())
                    .isCloseTo(refitted[j], within(error + 1e-9));
        }
    }

    @Test
    void aJacobianTooLargeForTheHeapIsRefused() {
        List<Quote> quotes = IntStream.range(0, Limits.QUOTES)
                .mapToObj(i -> SyntheticSurfaces.quote(0.02 * (1 + i % 50), 90 + 4e-4 * i, 0.2))
                .toList();

        List<VolatilityIndexFuture> futures = IntStream.range(0, 30)
                .mapToObj(i -> new VolatilityIndexFuture(null, 1.1 + 0.02 * i, 20))
                .toList();
        Asset asset = new Asset(
                "A",
                100,
                null,
                0.01,
                null,
                null,
                null,
                null,
                quotes,
                null,
                new VolatilityIndexQuotes(futures, null),
                null);

        assertThatThrownBy(() -> fit(
                        MarketState.of(new Market(null, null, 0.03, null, List.of(asset), null)), "BERGOMI", Map.of()))
                .isInstanceOf(WorkLimitExceeded.class)
                .hasMessageContaining("remove some quotes");
    }

    private static void assertRefused(Runnable fit, String pointer) {
        assertThatThrownBy(fit::run)
                .isInstanceOfSatisfying(
                        InvalidInput.class,
                        refusal -> assertThat(refusal.pointer()).isEqualTo(pointer));
    }
}
