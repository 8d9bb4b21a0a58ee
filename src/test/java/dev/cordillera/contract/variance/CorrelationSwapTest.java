package dev.cordillera.contract.variance;

import static dev.cordillera.risk.GreeksFixtures.assertHolds;
import static dev.cordillera.risk.GreeksFixtures.greek;
import static dev.cordillera.support.FacadeRequests.history;
import static dev.cordillera.support.FacadeRequests.paths;
import static dev.cordillera.support.FacadeRequests.refusal;
import static dev.cordillera.support.FacadeRequests.scenario;
import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Trades.uniform;
import static dev.cordillera.support.Trades.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.GreeksFixtures;
import dev.cordillera.support.Pricing;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The swap on the mean sample correlation of pairs of assets. */
class CorrelationSwapTest {
    private static final String PAIR = GreeksFixtures.market(0, 100, 50);

    /** It pays C less 0.3. */
    private static String swap(String schedule) {
        return "{type:'CORRELATION_SWAP',notional:0.01,strike:0.3,schedule:" + schedule + "}";
    }

    private static String correlated(double rho) {
        return GreeksFixtures.basket(BLACK_SCHOLES, BLACK_SCHOLES, ",correlation:[[1,%s],[%s,1]]".formatted(rho, rho));
    }

    /** The mean sample correlation of n normal pairs, by the hypergeometric series of Hotelling (1953). */
    private static double hotelling(double rho, int n) {
        double sum = 0;
        double term = 1;
        for (int k = 0; k < 200; k++) {
            sum += term;
            term *= (k + 0.5) * (k + 0.5) / ((k + (n + 1) / 2.0) * (k + 1)) * rho * rho;
        }
        return rho * sum * 2 / (n - 1) * Math.exp(2 * (Gamma.logGamma(n / 2.0) - Gamma.logGamma((n - 1) / 2.0)));
    }

    @Test
    void paysTheMeanOverThePairs() {
        double[][] prices = {{100, 120, 90, 99, 104}, {50, 52, 51, 58, 55}, {10, 9, 11, 12, 15}};
        String market = IntStream.range(0, 3)
                .mapToObj(j -> history("S" + j, 1, -4, prices[j]))
                .collect(Collectors.joining(",", "{rate:0,assets:[", "]}"));
        String model = IntStream.range(0, 3)
                .mapToObj(j -> "{asset:'S" + j + "',model:" + HESTON + "}")
                .collect(Collectors.joining(",", "{type:'BASKET',marginals:[", "]}"));
        double[][] returns = Arrays.stream(prices)
                .map(row -> IntStream.range(0, 4)
                        .mapToDouble(i -> Math.log(row[i + 1] / row[i]))
                        .toArray())
                .toArray(double[][]::new);
        double mean = IntStream.range(0, 3)
                        .mapToDouble(j -> new PearsonsCorrelation().correlation(returns[j], returns[(j + 1) % 3]))
                        .sum()
                / 3;
        PricedTrade price = Pricing.price(with(swap(uniform(-4, 0, 4)), "position:'SHORT'"), market, model, AUTO);

        assertThat(price.presentValue().value()).isCloseTo(0.3 - mean, within(1e-12));
        assertThat(price.analytics().fairCorrelation()).isCloseTo(mean, within(1e-12));
        assertThat(Pricing.value(swap(uniform(-5, -1, 4)), market, model)).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void aSmallSampleHasHotellingsBias(double start) {
        PricedTrade price = Pricing.price(swap(uniform(start, start + 1, 6)), PAIR, correlated(0.6), paths(32_768));

        assertAgrees(price.presentValue(), hotelling(0.6, 6) - 0.3, 3e-3);
        assertHolds(greek(price, GreekName.CORRELATION), (hotelling(0.601, 6) - hotelling(0.599, 6)) / 0.002, 0.02);
        assertAgrees(scenario(price, "correlationShift:0.2").presentValue(), hotelling(0.8, 6) - 0.3, 3e-3);
        assertThat(price.ladder(List.of(-0.2)).get(0).presentValue())
                .isCloseTo(price.presentValue().value() + 0.5, within(1e-12));
    }

    @Test
    void oneDriverGivesACorrelationOfOne() {
        assertThat(Pricing.price(swap(uniform(0, 1, 12)), PAIR, correlated(1), paths(256))
                        .presentValue()
                        .value())
                .isCloseTo(0.7, within(1e-10));
    }

    @Test
    void anAssetThatNeverMovesHasNoCorrelation() {
        String market =
                "{rate:0,assets:[" + history("A", 1, -3, 5, 5, 5, 5) + "," + history("B", 1, -3, 5, 6, 4, 5) + "]}";

        assertThat(refusal("/contract", () -> Pricing.value(swap(uniform(-3, 0, 3)), market, correlated(0))))
                .contains("returns are all equal");
    }

    @Test
    void tooFewAssetsOrPeriodsAreRefused() {
        refusal("/contract/underlyings", () -> Pricing.value(swap(uniform(0, 1, 12)), MARKET, HESTON));
        refusal("/contract/schedule", () -> Pricing.value(swap(uniform(0, 1, 2)), PAIR, correlated(0)));
        refusal("/market/assets/0/fixings", () -> Pricing.value(swap(uniform(-1, 1, 4)), PAIR, correlated(0)));
    }
}
