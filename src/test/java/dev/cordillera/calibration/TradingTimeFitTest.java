package dev.cordillera.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.facade.PreparedMarket;
import dev.cordillera.facade.fits.FitInputs;
import dev.cordillera.facade.fits.FitResolver;
import dev.cordillera.facade.fits.FitSource;
import dev.cordillera.facade.fits.ResolvedModel;
import dev.cordillera.facade.fits.StoredFit;
import dev.cordillera.market.Market;
import dev.cordillera.market.quotes.ExcludedQuote;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Calibrated;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.support.ExchangeDays;
import dev.cordillera.support.FacadeRequests;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.time.LocalDate;
import java.util.StringJoiner;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits to quotes that a model made in trading time. Their prices come from calendar time, at each expiry's model time. */
class TradingTimeFitTest {
    private static final ExchangeDays CLOCK = new ExchangeDays(LocalDate.of(2026, 6, 12), "XNYS", 0);
    private static final String NO_RATES = "{rate:0,assets:[{name:'A',spot:100}]}";

    /** A Monday; a Friday, the Saturday and the Sunday, which have one model time; and later Fridays. */
    private static final int[] EXPIRIES = {3, 14, 15, 16, 91, 182};

    private static String market(String model, int... days) {
        StringJoiner quotes = new StringJoiner(",", "{rate:0,assets:[{name:'A',spot:100,quotes:[", "]}]}");
        for (int day : days) {
            double years = CLOCK.modelYears(day);
            for (int k = -3; k <= 2; k++) {
                double strike = 100 * Math.exp(0.1 * k * Math.sqrt(years));
                quotes.add("{expiryDate:'%s',strike:%s,optionType:'PUT',price:%s}"
                        .formatted(
                                CLOCK.today().plusDays(day),
                                strike,
                                Pricing.value(QuotedMarkets.european("PUT", strike, years), NO_RATES, model)));
            }
        }
        return CLOCK.added(quotes.toString());
    }

    private static Calibration fit(String market, String request) {
        return Calibrator.fit(
                Pricing.market(market).underlying(null, ""),
                Pricing.read("{type:'FIT_TO_QUOTES'," + request + "}", FitToQuotes.class),
                Execution.SERIAL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Pricing.BLACK_SCHOLES,
                Pricing.HESTON,
                "{type:'MERTON',volatility:0.15,jumpIntensity:1,jumpMean:-0.1,jumpVolatility:0.1}"
            })
    void aFitRecoversTheModelThatMadeTheQuotes(String json) {
        AssetModel model = Pricing.read(json, AssetModel.class);

        Calibration fit = fit(market(json, EXPIRIES), "family:'" + model.type() + "'");

        assertThat(fit.fit().volatilityRmse()).isLessThan(1e-6);
        assertThat(fit.model().values()).containsExactly(model.values(), within(1e-3));
    }

    @Test
    void aStepOfThetaThatTakesNoTradingTimeDoesNotStopAFit() {
        assertThat(fit(market(Pricing.HESTON, EXPIRIES), "family:'STEPPED_HESTON'")
                        .fit()
                        .volatilityRmse())
                .isLessThan(1e-5);
    }

    /** In calendar time the Monday's volatility is 70% of the others', so a fit that ignored the clock would miss by 3 points. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "family:'HULL_WHITE'",
                "family:'BERGOMI'",
                "family:'FORWARD_VARIANCE',fixedParameters:{omega:0,periodYears:0.04}"
            })
    void aSimulatedFitRunsOnTheClock(String request) {
        Calibration fit = fit(market(Pricing.BLACK_SCHOLES, 3, 14, 15, 42), request);

        assertThat(fit.fit().volatilityRmse()).isLessThan(2e-3);
        assertThat(Pricing.ENGINE
                        .price(
                                Pricing.read(QuotedMarkets.european("PUT", 100, 42 / 365.0), PayoffContract.class),
                                Pricing.market(CLOCK.added(NO_RATES)),
                                fit.model(),
                                Auto.DEFAULT,
                                Execution.SERIAL)
                        .analytics()
                        .impliedVolatility())
                .isCloseTo(0.25 * Math.sqrt(CLOCK.modelYears(42) * 365 / 42), within(2e-3));
    }

    @Test
    void aQuoteWithNoTradingTimeLeftIsExcluded() {
        String market = market(Pricing.BLACK_SCHOLES, 14)
                .replace("quotes:[", "quotes:[{expiryDate:'2026-06-14',strike:100,impliedVolatility:0.2},");

        assertThat(fit(market, "family:'BLACK_SCHOLES'").fit().excluded())
                .extracting(ExcludedQuote::index, ExcludedQuote::code)
                .containsExactly(tuple(0, "NO_TRADING_TIME"));
    }

    @Test
    void aFitCannotBeUsedOnAnotherClock() {
        String quoted = market(Pricing.BLACK_SCHOLES, 14);
        Market market = Pricing.read(quoted, Market.class);
        StoredFit stored = FitInputs.of(
                        market,
                        market.assets().get(0),
                        Pricing.read("{type:'FIT_TO_QUOTES',family:'BLACK_SCHOLES'}", FitToQuotes.class))
                .fit("id", Execution.SERIAL);
        FitSource known = new FitSource() {
            @Override
            public FitLookup get(String id, Function<Execution, StoredFit> work, Execution caller) {
                return new FitLookup(stored, true);
            }

            @Override
            public StoredFit find(String id, String pointer) {
                return stored;
            }
        };
        Function<String, ModelSpec> resolved = json -> ResolvedModel.of(
                        Pricing.read(QuotedMarkets.european("PUT", 100, 0.03), PayoffContract.class),
                        new Calibrated("a".repeat(64)),
                        PreparedMarket.of(Pricing.read(json, Market.class)),
                        new FitResolver(known),
                        Execution.SERIAL)
                .model();

        assertThat(resolved.apply(quoted.replace("XNYS", "XNAS")))
                .isEqualTo(stored.calibration().model());
        assertThat(FacadeRequests.refusal(
                        "/model/calibrationId", () -> resolved.apply(quoted.replace("Weight:0.0", "Weight:0.1"))))
                .contains("tradingTime");
    }
}
