package dev.cordillera.calibration.volatilityindex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cordillera.calibration.Calibration;
import dev.cordillera.calibration.Calibrator;
import dev.cordillera.calibration.FittedQuote;
import dev.cordillera.calibration.QuoteSensitivity;
import dev.cordillera.contract.PayoffContract;
import dev.cordillera.failure.Failure;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.market.Asset;
import dev.cordillera.market.Market;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import dev.cordillera.market.VolatilityIndexFuture;
import dev.cordillera.market.VolatilityIndexQuotes;
import dev.cordillera.market.quotes.ExcludedQuote;
import dev.cordillera.market.quotes.QuoteBucketing;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.BergomiTwoFactor;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.model.ForwardVariance;
import dev.cordillera.model.Heston;
import dev.cordillera.model.ModelParameter;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.SyntheticSurfaces;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JointFitTest {
    private static final String INDEX = "/market/assets/0/volatilityIndex";
    private static final Heston HESTON = new Heston(0.04, 2, 0.07, 0.5, -0.6, null);
    private static final List<Quote> QUOTES = SyntheticSurfaces.of(HESTON, 7, 0.1, 0.5, 1);
    private static final double[] EXPIRIES = {0.05, 0.1, 0.3, 0.6};

    private static MarketState market(List<Quote> quotes, @Nullable VolatilityIndexQuotes index) {
        Asset asset = new Asset("A", 100, null, 0.01, null, null, null, null, quotes, null, index, null);
        return MarketState.of(new Market(null, null, 0.03, null, List.of(asset), null));
    }

    private static Calibration fit(
            List<Quote> quotes, VolatilityIndexQuotes index, String family, Map<String, Double> fixed) {
        return Calibrator.fit(
                market(quotes, index).underlying(null, ""),
                new FitToQuotes(family, null, fixed, null),
                Execution.SERIAL);
    }

    private static Calibration fit(String index, String family) {
        return fit(QUOTES, Pricing.read(index, VolatilityIndexQuotes.class), family, Map.of());
    }

    private static double value(AssetModel model, String terms, double years, double strike) {
        String contract = "{%s,expiryYears:%s,strike:%s,notional:1}".formatted(terms, years, strike);
        return Pricing.ENGINE
                .price(
                        Pricing.read(contract, PayoffContract.class),
                        market(QUOTES, null),
                        model,
                        Auto.DEFAULT,
                        Execution.SERIAL)
                .presentValue()
                .value();
    }

    private static double future(AssetModel model, double years) {
        return 20 + value(model, "type:'VIX_FUTURE'", years, 20);
    }

    /** The engine's own prices of the futures, and of calls at 0.95, 1.05 and 1.5 times each, with spreads of 2%. */
    private static VolatilityIndexQuotes quotedBy(AssetModel model) {
        List<VolatilityIndexFuture> futures = new ArrayList<>();
        List<Quote> options = new ArrayList<>();
        for (double years : EXPIRIES) {
            double future = future(model, years);
            futures.add(0, new VolatilityIndexFuture(null, years, future));
            for (double moneyness : new double[] {0.95, 1.05, 1.5}) {
                double call = value(model, "type:'VIX_OPTION',optionType:'CALL'", years, moneyness * future);
                options.add(new Quote(
                        null,
                        years,
                        moneyness * future,
                        null,
                        OptionType.CALL,
                        null,
                        0.99 * call,
                        1.01 * call,
                        null,
                        null,
                        null));
            }
        }
        return new VolatilityIndexQuotes(futures, options);
    }

    /** Two options of one expiry cannot tell Heston's five parameters, so the VIX quotes must. */
    @Test
    void vixQuotesDetermineHeston() {
        Calibration fit = fit(List.of(QUOTES.get(8), QUOTES.get(12)), quotedBy(HESTON), "HESTON", Map.of());

        assertThat(fit.model().values()).containsExactly(HESTON.values(), within(1e-5));
        VolatilityIndexFit index = fit.fit().volatilityIndex();
        assertThat(index.futuresRmse()).isLessThan(1e-6);
        assertThat(index.withinSpread()).isEqualTo(1);
        assertThat(index.futures()).extracting(FittedFuture::index).containsExactly(3, 2, 1, 0);
        assertThat(index.quotes()).extracting(FittedQuote::weight).startsWith(0.125, 0.125, 0.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"BATES", "STEPPED_HESTON", "THREE_HALVES", "BERGOMI", "BERGOMI_TWO_FACTOR"})
    void theFuturesDrawEachFamilyAndAreReportedAsTheEnginePricesThem(String family) {
        Calibration fit = fit(QUOTES, quotedBy(new Heston(0.05, 2, 0.08, 0.5, -0.6, null)), family, Map.of());

        // The asset's own quotes put every future about two points lower.
        for (FittedFuture future : fit.fit().volatilityIndex().futures()) {
            double gap = future.marketPrice() - future(HESTON, future.expiryYears());
            assertThat(future.modelPrice())
                    .isCloseTo(future(fit.model(), future.expiryYears()), within(1e-9))
                    .isCloseTo(future.marketPrice(), within(gap / 3));
        }
        FittedQuote option = fit.fit().volatilityIndex().quotes().get(3);
        assertThat(option.modelPrice())
                .isCloseTo(
                        value(fit.model(), "type:'VIX_OPTION',optionType:'PUT'", option.expiryYears(), option.strike()),
                        within(1e-7));
    }

    @Test
    void twoFactorsMatchTheirOwnQuotesInBothMarkets() {
        List<ForwardVariance> curve =
                List.of(new ForwardVariance(0.1, 0.03), new ForwardVariance(0.5, 0.045), new ForwardVariance(1, 0.05));
        BergomiTwoFactor truth = new BergomiTwoFactor(curve, 1.5, 0.3, 8, 0.5, 0.3, -0.7, -0.5);
        Map<String, Double> all =
                truth.parameters().stream().collect(Collectors.toMap(ModelParameter::name, ModelParameter::value));
        List<Quote> strikes = SyntheticSurfaces.of(HESTON, 15, 0.1, 0.5, 1);
        List<Quote> quotes = fit(strikes, null, truth.type(), all).fit().quotes().stream()
                .map(quote -> SyntheticSurfaces.quote(quote.expiryYears(), quote.strike(), quote.modelVolatility()))
                .toList();

        Calibration fit = fit(quotes, quotedBy(truth), truth.type(), Map.of());

        assertThat(fit.fit().defaultedParameters()).isEmpty();
        assertThat(fit.fit().volatilityRmse()).isLessThan(0.002);
        assertThat(fit.fit().volatilityIndex().volatilityRmse()).isLessThan(0.001);
        assertThat(fit.fit().volatilityIndex().futuresRmse()).isLessThan(0.005);
        // A strike at twice the future, far from any that was fitted.
        String call = "type:'VIX_OPTION',optionType:'CALL'";
        assertThat(value(fit.model(), call, 0.3, 40)).isCloseTo(value(truth, call, 0.3, 40), withinPercentage(3));
    }

    @Test
    void theSlopesToTheAssetsQuotesHoldTheVixQuotesStill() {
        double shift = 2e-4;
        VolatilityIndexQuotes index = quotedBy(new Heston(0.045, 2.5, 0.06, 0.55, -0.6, null));
        DoubleFunction<AssetModel> refit = size -> fit(
                        SyntheticSurfaces.shifted(QUOTES, quote -> quote.expiryYears() == 0.5 ? size : 0),
                        index,
                        "HESTON",
                        Map.of())
                .model();
        double[] refitted = MathArrays.scale(
                0.5 / shift,
                MathArrays.ebeSubtract(
                        refit.apply(shift).values(), refit.apply(-shift).values()));

        double[] slopes = QuoteSensitivity.of(
                        market(QUOTES, index).underlying(null, ""),
                        new FitToQuotes("HESTON", null, null, null),
                        refit.apply(0),
                        List.of(QuoteBucketing.BY_EXPIRY),
                        Execution.SERIAL)
                .get(1)
                .slopes()
                .values();

        for (int j = 0; j < slopes.length; j++) {
            assertThat(slopes[j]).isCloseTo(refitted[j], within(0.01 * Math.abs(refitted[j]) + 1e-4));
        }
    }

    @Test
    void aFamilyThatCannotPriceThemSaysSo() {
        Calibration fit = fit(QUOTES, quotedBy(HESTON), "MERTON", Map.of());

        assertThat(fit.fit().volatilityIndex()).isNull();
        assertThat(fit.model()).isEqualTo(fit(QUOTES, null, "MERTON", Map.of()).model());
        assertThat(fit.warnings())
                .anyMatch(warning -> warning.code().equals("QUOTES_NOT_FITTED")
                        && warning.message().contains("BERGOMI_TWO_FACTOR"));
    }

    @Test
    void futuresThatHestonCannotFollowAreAPoorFit() {
        Calibration fit = fit(
                "{futures:[{expiryYears:0.1,price:18},{expiryYears:0.2,price:25},{expiryYears:0.3,price:18},{expiryYears:0.4,price:25}]}",
                "HESTON");

        assertThat(fit.fit().volatilityIndex().volatilityRmse()).isNull();
        assertThat(fit.warnings())
                .anyMatch(warning ->
                        warning.code().equals("POOR_FIT") && warning.message().contains("VIX futures"));
    }

    @Test
    void unusableOptionsAreListedAndGivenWeightsAreUsed() {
        VolatilityIndexFit index = fit(
                        "{futures:[{expiryYears:0.1,price:21}],quotes:["
                                + "{expiryYears:-0.1,strike:20,impliedVolatility:0.9},"
                                + "{expiryYears:0.1,strike:20,impliedVolatility:0.9},"
                                + "{expiryYears:0.1,strike:20,impliedVolatility:0.8},"
                                + "{expiryYears:0.1,strike:30,impliedVolatility:0.8,weight:3}]}",
                        "HESTON")
                .fit()
                .volatilityIndex();

        assertThat(index.excluded()).extracting(ExcludedQuote::code).containsExactly("EXPIRED", "DUPLICATE");
        assertThat(index.quotes()).extracting(FittedQuote::weight).containsExactly(0.25, 0.75);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{futures:[{expiryYears:0.1,price:21},{expiryYears:0,price:20}]} | /futures/1/expiryYears | after the valuation date",
                "{futures:[{expiryYears:0.1,price:21},{expiryYears:0.1,price:20}]} | /futures/1/expiryYears | keep one",
                "{futures:[{expiryYears:0.1,price:21}],quotes:[{expiryYears:0.2,strike:20,impliedVolatility:1}]} | /quotes/0/expiryYears | no future expires"
            })
    void badQuotesAreRefusedByName(String index, String pointer, String cure) {
        assertThatThrownBy(() -> fit(index, "HESTON"))
                .hasMessageContaining(cure)
                .isInstanceOfSatisfying(
                        Failure.class, failure -> assertThat(failure.pointer()).isEqualTo(INDEX + pointer));
    }

    @Test
    void tooManyFuturesAreRefused() {
        List<VolatilityIndexFuture> futures = IntStream.rangeClosed(0, Limits.FIT_INDEX_FUTURES)
                .mapToObj(i -> new VolatilityIndexFuture(null, 0.01 * (1 + i), 20))
                .toList();

        assertThatThrownBy(() -> fit(QUOTES, new VolatilityIndexQuotes(futures, null), "HESTON", Map.of()))
                .isInstanceOfSatisfying(
                        WorkLimitExceeded.class,
                        failure -> assertThat(failure.pointer()).isEqualTo(INDEX + "/futures"));
    }
}
