package dev.cordillera.pricing.bound;

import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.price;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.pricing.Estimate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class VarianceOptionBoundPricerTest {
    private static final String MARKET = "{rate:0,assets:[{name:'A',spot:100}]}";
    private static final String LOG_OU = "{type:'LOG_OU',v0:0.0394,kappa:1.786,theta:0.0693,sigma:2.19,rho:-0.84}";

    private static String contract(String terms, double variance, double start, double end) {
        return "{" + terms + ",varianceNotional:1e-4,varianceStrike:" + variance
                + ",schedule:{type:'CONTINUOUS',startYears:" + start + ",endYears:" + end + "}}";
    }

    private static String call(double variance, double end) {
        return contract("type:'VARIANCE_OPTION',optionType:'CALL'", variance, 0, end);
    }

    private static double bound(String contract, String model, String side) {
        return price(contract, MARKET, model, "{type:'BOUND',side:'" + side + "'}")
                .presentValue()
                .value();
    }

    /** The reference is a numpy quadrature of Proposition 3.3.1 with the maturity restored to its strike term. */
    @Test
    void theLowerBoundIsTheCorrectedProposition() {
        assertThat(bound(call(0.0625, 0.5), LOG_OU, "LOWER")).isCloseTo(0.0224223419, within(1e-9));
    }

    /** The limits are Proposition 3.3.2 by numpy, with the better of the printed slope and that over the maturity. */
    @Test
    void theUpperBoundBeatsThePublishedOne() {
        assertThat(bound(call(0.0625, 0.5), LOG_OU, "UPPER")).isBetween(0.022562, 0.023209);
        assertThat(bound(call(0.2025, 0.5), LOG_OU, "UPPER")).isBetween(0.0030, 0.004945);
        assertThat(bound(call(0.09, 5), LOG_OU, "UPPER")).isBetween(0.0449, 0.052256);
    }

    @Test
    void theBoundsEncloseTheSimulatedPrice() {
        Random random = new Random(3);
        List<String> kinds = List.of(
                "type:'VARIANCE_OPTION',optionType:'CALL'",
                "type:'VARIANCE_OPTION',optionType:'PUT'",
                "type:'VARIANCE_SWAP',capMultiple:1.2");
        for (int i = 0; i < 18; i++) {
            double sigma = 0.2 + 1.5 * random.nextDouble();
            double kappa = 6 * random.nextDouble();
            String model = List.of(
                            "{type:'LOG_OU',v0:0.03,theta:0.05,rho:0,kappa:" + kappa + ",sigma:" + sigma + "}",
                            "{type:'HULL_WHITE',v0:0.04,mu:-0.2,rho:-0.5,sigma:" + sigma + "}",
                            "{type:'BERGOMI',rho:0.5,kappa:" + kappa + ",sigma:" + sigma + ",forwardVariances:"
                                    + "[{endYears:0.4,variance:0.06},{endYears:1,variance:0.03}]}")
                    .get(i / 3 % 3);
            double start = i < 9 ? 0 : 0.5 * random.nextDouble();
            String contract = contract(
                    kinds.get(i % 3), 0.025 + 0.03 * random.nextDouble(), start, start + 0.1 + random.nextDouble());
            Estimate price = price(contract, MARKET, model, AUTO).presentValue();
            double lower = bound(contract, model, "LOWER");
            double upper = bound(contract, model, "UPPER");
            assertThat(price.value())
                    .as(contract + model)
                    .isBetween(lower - 4 * price.error(), upper + 4 * price.error());
            assertThat(upper - lower).as(contract + model).isBetween(-1e-15, 0.002);
        }
    }

    @Test
    void bothBoundsTendToTheIntrinsicValueWithoutVolatilityOfVariance() {
        for (String side : List.of("LOWER", "UPPER")) {
            for (String sigma : List.of("0", "1e-9")) {
                String model = "{type:'HULL_WHITE',v0:0.04,mu:1,rho:0,sigma:" + sigma + "}";
                assertThat(bound(call(0.05, 1), model, side)).isCloseTo(0.04 * Math.expm1(1) - 0.05, within(1e-9));
                assertThat(bound(call(0.08, 1), model, side)).isCloseTo(0, within(1e-9));
            }
        }
    }

    @Test
    void whatTheBoundsDoNotCoverIsRefused() {
        String daily = call(0.04, 1).replace("'CONTINUOUS'", "'UNIFORM',periods:252");
        assertThatThrownBy(() -> bound(daily, LOG_OU, "LOWER"))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContaining("CONTINUOUS");
        for (String model : List.of(HESTON, "{type:'SABR',alpha:2,beta:0.5,nu:0.3,rho:0}")) {
            assertThatThrownBy(() -> bound(call(0.04, 0.1), model, "UPPER")).hasMessageContaining("lognormal variance");
        }
    }
}
