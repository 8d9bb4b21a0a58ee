package dev.cordillera.pricing.fourier;

import static dev.cordillera.support.Pricing.reprice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.Black;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.OptionType;
import dev.cordillera.model.Heston;
import dev.cordillera.pricing.engine.LadderRow;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.Pricing;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FourierVanillaPricerTest {
    private static final String FFT = "{type:'FFT'}";
    private static final String FLAT = "{rate:0,assets:[{name:'A',spot:100,dividendYield:0}]}";

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "Lewis,100,1,0.01,0.02,0.04,4,0.25,1,-0.5,16.070154917029",
        "Kahl and Jaeckel,200,10,0,0,0.16,1,0.16,2,-0.8,4.9521147208798",
        "Andersen,100,10,0,0,0.04,0.5,0.04,1,-0.9,13.084670136992"
    })
    void matchesPublishedHestonCalls(
            String source,
            double strike,
            double years,
            double rate,
            double yield,
            double v0,
            double kappa,
            double theta,
            double sigma,
            double rho,
            double published) {
        String market = "{rate:%s,assets:[{name:'A',spot:100,dividendYield:%s}]}".formatted(rate, yield);

        PricedTrade price =
                Pricing.price(call(strike, years), market, heston(v0, kappa, theta, sigma, rho), Pricing.AUTO);

        assertThat(price.method().type()).isEqualTo("FFT");
        Pricing.assertAgrees(price.presentValue(), published, 1e-6);
    }

    @Test
    void hestonWithoutVolatilityOfVarianceIsBlackScholes() {
        double black = Black.price(OptionType.CALL, 100, 110, 0.25 * Math.sqrt(2));
        for (String model :
                List.of(Pricing.BLACK_SCHOLES, heston(0.0625, 0, 1, 0, 1), heston(0.0625, 3, 0.0625, 0, 0))) {
            Pricing.assertAgrees(Pricing.price(call(110, 2), FLAT, model, FFT).presentValue(), black, 1e-10);
        }
    }

    @Test
    void everyCornerOfTheRangeGivesAConvexLadderWithinTheBounds() {
        SplittableRandom random = new SplittableRandom(1);
        List<Double> strikes = List.of(0.0, 1e-6, 20.0, 99.0, 100.0, 101.0, 500.0, 1e6);
        for (int trial = 0; trial < 400; trial++) {
            String model = heston(
                    pick(random, 0, 1e-10, 0.04, 25),
                    pick(random, 0, 1e-6, 1, 1000),
                    pick(random, 0, 1e-6, 0.04, 25),
                    pick(random, 0, 1e-8, 2, 10, 100),
                    pick(random, -1, -0.7, 0, 0.999, 1));
            double years = pick(random, 1e-5, 0.003, 1, 10, 50);

            List<LadderRow> rows =
                    Pricing.price(call(100, years), FLAT, model, FFT).ladder(strikes);

            for (int i = 0; i < rows.size(); i++) {
                LadderRow row = rows.get(i);
                assertThat(row.errorEstimate()).as("%s, %s years", model, years).isLessThan(1e-6);
                assertThat(row.presentValue()).isBetween(Math.max(100 - row.strike(), 0), 100.0);
                if (i >= 2) {
                    LadderRow low = rows.get(i - 2);
                    double share = (strikes.get(i - 1) - low.strike()) / (row.strike() - low.strike());
                    assertThat(rows.get(i - 1).presentValue())
                            .as("%s, %s years", model, years)
                            .isLessThan(low.presentValue() + share * (row.presentValue() - low.presentValue()) + 1e-6);
                }
            }
        }
    }

    @Test
    void secondDifferencesStaySmoothAcrossAParameterRange() {
        MarketState market = Pricing.market(FLAT);
        double step = 1e-3;
        PricedTrade base = Pricing.price(call(105, 1), FLAT, heston(0.04, 1, 0.04, 0.8, -0.7), FFT);
        double[] values = IntStream.range(0, 400)
                .mapToDouble(i -> reprice(base, market, new Heston(0.04, 1, 0.04, 0.6 + i * step, -0.7, null))
                        .value())
                .toArray();

        // A fourth difference is the noise in a second one, which is about 2 here.
        for (int i = 4; i < values.length; i++) {
            double fourth = values[i] - 4 * values[i - 1] + 6 * values[i - 2] - 4 * values[i - 3] + values[i - 4];
            assertThat(fourth / (step * step)).isCloseTo(0, within(1e-3));
        }
    }

    @Test
    void anOptionForVarianceProductsIsDeclined() {
        assertThatThrownBy(() ->
                        Pricing.price(call(100, 1), FLAT, Pricing.HESTON, "{type:'FFT',discreteSampling:'ADJUSTMENT'}"))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContaining("discreteSampling");
    }

    private static String call(double strike, double years) {
        return "{type:'EUROPEAN',optionType:'CALL',strike:%s,expiryYears:%s,notional:1}".formatted(strike, years);
    }

    private static String heston(double v0, double kappa, double theta, double sigma, double rho) {
        return "{type:'HESTON',v0:%s,kappa:%s,theta:%s,sigma:%s,rho:%s}".formatted(v0, kappa, theta, sigma, rho);
    }

    private static double pick(SplittableRandom random, double... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
