package dev.cordillera.pricing.replication;

import static dev.cordillera.support.QuotedMarkets.strikes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.Warning;
import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SmileScenariosTest {
    private static final String PERIOD = "schedule:{type:'UNIFORM',startYears:0.25,endYears:0.5,periods:1}";
    private static final String SPREAD =
            "{type:'SMILE_SCENARIOS',scenarios:[{shift:-0.05,probability:0.6},{shift:0.1,probability:0.4}]}";

    private static String market(DoubleBinaryOperator volatility) {
        return QuotedMarkets.market(0.004, 0.019, strikes(60, 140, 10), volatility, 0.25);
    }

    private static String shifted(double shift) {
        return "{type:'SMILE_SCENARIOS',scenarios:[{shift:%s,probability:1}]}".formatted(shift);
    }

    private static String option(String type, double strike, double start) {
        return "{type:'FORWARD_START',optionType:'%s',strike:%s,startYears:%s,expiryYears:%s,notional:1}"
                .formatted(type, strike, start, start + 0.25);
    }

    /** Drimus, chapter 0, gives the values at the start of the period. */
    @ParameterizedTest
    @CsvSource({"0.1,0.06765", "0,0.04782", "-0.1,0.02797"})
    void atTheMoneyCallsAreThePublishedOnes(double shift, double published) {
        double value = Pricing.value(option("CALL", 1, 0.25), market((k, t) -> 0.24987), shifted(shift));
        assertThat(value * StrictMath.exp(0.001)).isCloseTo(published, within(5e-6));
    }

    @Test
    void skewIsReadByStrikeOverSpotAndShiftedOnlyInTheFuture() {
        String market = market((strike, years) -> 0.45 - 0.002 * strike);
        DoubleUnaryOperator put =
                volatility -> Black.price(OptionType.PUT, StrictMath.exp(-0.015 / 4), 0.9, volatility / 2);
        assertThat(Pricing.value(option("PUT", 0.9, 0.75), market, SPREAD))
                .isCloseTo(
                        StrictMath.exp(-0.004) * (0.6 * put.applyAsDouble(0.22) + 0.4 * put.applyAsDouble(0.37)),
                        within(1e-10));
        assertThat(Pricing.value(option("PUT", 0.9, 0), market, SPREAD))
                .isCloseTo(StrictMath.exp(-0.001) * put.applyAsDouble(0.27), within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type:'VARIANCE_SWAP',volatilityStrike:0.3,varianceNotional:1e-4",
                "type:'VARIANCE_OPTION',optionType:'CALL',volatilityStrike:0.3,varianceNotional:1e-4",
                "type:'VOLATILITY_SWAP',volatilityStrike:0.2,capMultiple:2,vegaNotional:0.01",
                "type:'VOLATILITY_OPTION',optionType:'PUT',volatilityStrike:0.2,vegaNotional:0.01",
                "type:'CLIQUET',localFloor:-0.05,localCap:0.08,coupon:0.02,globalFloor:0,notional:1",
                "type:'SWING_CLIQUET',strike:0.03,globalCap:0.1,notional:1",
                "type:'NAPOLEON',coupon:0.06,notional:1"
            })
    void flatScenariosAreAMixtureOfBlackScholesPrices(String terms) {
        String contract = "{" + terms + "," + PERIOD + "}";
        String market = market((k, t) -> 0.25);
        DoubleFunction<Estimate> simulated = volatility -> Pricing.price(
                        contract,
                        market,
                        "{type:'BLACK_SCHOLES',volatility:" + volatility + "}",
                        "{type:'MONTE_CARLO',paths:131072}")
                .presentValue();
        Estimate mixture = simulated.apply(0.2).times(0.6).plus(0.4, simulated.apply(0.35));
        Pricing.assertAgrees(
                Pricing.price(contract, market, SPREAD, Pricing.AUTO)
                        .presentValue()
                        .plus(-1, mixture),
                0,
                5e-5);
    }

    /** The quotes run from 60 to 140, on a spot of 100. */
    @ParameterizedTest
    @CsvSource({"55,true", "65,false", "100,false", "135,false", "145,true"})
    void onlyAStrikeBeyondTheQuotesIsExtrapolated(double strike, boolean beyond) {
        String european = QuotedMarkets.european("CALL", strike, 0.25);
        for (String contract : List.of(european, option("CALL", strike / 100, 0), option("CALL", strike / 100, 1))) {
            assertThat(Pricing.price(contract, market((k, t) -> 0.25), SPREAD, Pricing.AUTO)
                            .warnings())
                    .as(contract)
                    .extracting(Warning::code)
                    .isEqualTo(beyond ? List.of("EXTRAPOLATED") : List.of());
        }
    }

    @Test
    void refusesBadScenariosAndSeveralPeriods() {
        String market = market((k, t) -> 0.25);
        String call = option("CALL", 1, 0.25);
        assertThatThrownBy(() -> Pricing.value(call, market, SPREAD.replace("0.6", "0.5")))
                .hasMessageContaining("sum to 1");
        assertThatThrownBy(() -> Pricing.value(call, market, shifted(-0.3)))
                .hasMessageContaining("volatility negative");
        String cliquet = "{type:'CLIQUET',localCap:0.02,notional:1," + PERIOD.replace("periods:1", "periods:2") + "}";
        assertThatThrownBy(() -> Pricing.value(cliquet, market, SPREAD)).hasMessageContaining("one discrete period");
    }
}
