package dev.cordillera.pricing.expansion;

import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.price;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.Warning;
import dev.cordillera.pricing.Analytics;
import dev.cordillera.pricing.ExpansionTerms;
import dev.cordillera.pricing.engine.PricedTrade;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpansionTest {
    private static final String LOW_VOLATILITY_HESTON = heston(0.01, 2, 0.1, -0.5);
    private static final String SWAP =
            "{type:'VOLATILITY_SWAP',volatilityStrike:0.1,vegaNotional:1,schedule:{type:'CONTINUOUS',startYears:%s,endYears:%s}}";

    private static String heston(double level, double kappa, double sigma, double rho) {
        return "{type:'HESTON',v0:%s,kappa:%s,theta:%s,sigma:%s,rho:%s}".formatted(level, kappa, level, sigma, rho);
    }

    private static String market(double rate) {
        return "{rate:%s,assets:[{name:'A',spot:1}]}".formatted(rate);
    }

    private static String order(int order) {
        return "{type:'EXPANSION',order:%s}".formatted(order);
    }

    private static String option(String type, double strike, double start) {
        return "{type:'FORWARD_START',optionType:'%s',strike:%s,startYears:%s,expiryYears:%s,notional:1}"
                .formatted(type, strike, start, start + 0.5);
    }

    private static double value(String contract, String model, int order) {
        return price(contract, market(0.02), model, order(order)).presentValue().value();
    }

    /** Drimus, chapter 1, prints 30, 20, 33 and 61; the decimals are from an independent calculation. */
    @ParameterizedTest
    @CsvSource({"false,0,2,29.8", "false,0,3,19.9", "false,0.5,2,32.8", "true,0,2,61.7", "true,0,3,75.3"})
    void meanErrorInImpliedVolatilityIsThePublishedOne(boolean bakshi, double start, int order, double basisPoints) {
        String model = bakshi ? HESTON : LOW_VOLATILITY_HESTON;
        String market = market(bakshi ? 0.034 : 0);
        double sum = 0;
        for (int percent = 80; percent <= 120; percent++) {
            String call = option("CALL", percent / 100.0, start);
            sum += Math.abs(price(call, market, model, order(order)).analytics().impliedVolatility()
                    - price(call, market, model, "{type:'FFT'}").analytics().impliedVolatility());
        }
        assertThat(1e4 * sum / 41).isCloseTo(basisPoints, within(0.06));
    }

    @Test
    void pricesMatchTheClosedFormMomentsAndTheirTermsAddUp() {
        assertThat(100 * value(option("CALL", 0.95, 0), LOW_VOLATILITY_HESTON, 2))
                .isCloseTo(6.7778952720182, within(1e-6));
        assertThat(value(option("CALL", 1, 0.5), LOW_VOLATILITY_HESTON, 2)).isCloseTo(0.032937877622159, within(1e-8));
        PricedTrade third = price(option("CALL", 0.95, 0), market(0.02), LOW_VOLATILITY_HESTON, order(3));
        assertThat(100 * third.presentValue().value()).isCloseTo(6.7995203017931, within(1e-6));
        ExpansionTerms terms = third.analytics().expansion();
        assertThat(terms.blackScholes() + terms.gamma() + terms.volga() + terms.vanna() + terms.thirdOrder())
                .isCloseTo(third.presentValue().value(), within(1e-15));
        assertThat(third.warnings()).extracting(Warning::code).containsExactly("APPROXIMATION");
    }

    @Test
    void staysSmoothWhereTheClosedFormsDivideByZero() {
        String put = option("PUT", 0.97, 0.5);
        assertThat(value(put, heston(0.04, 0, 0.1, -0.5), 3))
                .isCloseTo(value(put, heston(0.04, 1e-9, 0.1, -0.5), 3), within(1e-11));
        assertThat(value(put, heston(0.04, 0.05, 0.1, 0.5), 3))
                .isCloseTo(value(put, heston(0.04, 0.05 + 1e-9, 0.1, 0.5), 3), within(1e-11));
    }

    @Test
    void refusesWhatTheSeriesCannotGive() {
        assertThatThrownBy(() -> value(option("CALL", 1, 0), heston(0.04, 0.1, 3, 0), 2))
                .hasMessageContaining("no-arbitrage bounds");
        assertThatThrownBy(() -> value(option("CALL", 1, 0), heston(0.04, 0.1, 9, 0.9), 2))
                .hasMessageContaining("infinite");
        assertThatThrownBy(() -> value(option("CALL", 1, 0), heston(0.04, 1, 0.3, -1), 2))
                .hasMessageContaining("rho is -1 or 1");
    }

    /** The variances of integrated variance are Drimus's 2.1e-6 and 4.26e-6, to five digits. */
    @ParameterizedTest
    @CsvSource({"0,2.1011e-6", "0.5,4.2605e-6"})
    void convexityFormulaUsesTheVarianceOfVariance(double start, double varianceOfVariance) {
        Analytics analytics = price(SWAP.formatted(start, start + 0.5), market(0), LOW_VOLATILITY_HESTON, order(2))
                .analytics();
        assertThat(analytics.fairStrike()).isCloseTo(0.1 - varianceOfVariance / 0.25 / (8 * 0.001), within(3e-8));
    }

    @Test
    void convexityFormulaDeclinesCapsAndDiscreteSchedules() {
        String swap = SWAP.formatted(0, 1);
        assertThatThrownBy(() -> value(swap.replace("vegaNotional", "capMultiple:2.5,vegaNotional"), HESTON, 2))
                .hasMessageContaining("no term for a cap");
        assertThatThrownBy(() -> value(swap.replace("'CONTINUOUS'", "'UNIFORM',periods:12"), HESTON, 2))
                .hasMessageContaining("CONTINUOUS");
    }
}
