package dev.cordillera.risk.difference;

import static dev.cordillera.risk.GreekName.DELTA;
import static dev.cordillera.risk.GreekName.GAMMA;
import static dev.cordillera.risk.GreekName.RHO;
import static dev.cordillera.risk.GreekName.THETA;
import static dev.cordillera.risk.GreekName.VANNA;
import static dev.cordillera.risk.GreeksFixtures.assertHolds;
import static dev.cordillera.risk.GreeksFixtures.greek;
import static dev.cordillera.risk.GreeksFixtures.simulated;
import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.price;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.risk.Greek;
import dev.cordillera.support.QuotedMarkets;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Spots beside a strike or a floor that no diffusion has smoothed, so that a usual bump would cross it. */
class KinkGreeksTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();

    /** The first bump is 4e-4. At two thirds of it the fourth difference is blind to a kink. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 1e-5, 1e-4, 2.6667e-4, 4e-4, 7e-4, 1e-3, 1})
    void anOptionThatExpiresNowHasTheSlopeOfItsPayoff(double distance) {
        for (int side : List.of(-1, 1)) {
            PricedTrade price = call(0, 100 + side * distance, BLACK_SCHOLES, AUTO);

            assertHolds(greek(price, DELTA), side > 0 ? 1 : 0, 1e-5);
            assertThat(greek(price, GAMMA).value()).isZero();
        }
    }

    @Test
    void onTheStrikeTheErrorSpansBothSides() {
        PricedTrade price = call(0, 100, BLACK_SCHOLES, AUTO);

        assertThat(greek(price, DELTA).value()).isBetween(0.499, 0.501);
        assertThat(greek(price, DELTA).errorEstimate()).isBetween(0.499, 0.501);
        assertThat(greek(price, GAMMA).errorEstimate())
                .isGreaterThan(greek(price, GAMMA).value());
    }

    /** From a sixteenth of a second to five minutes, and a year with all but no volatility. */
    @ParameterizedTest
    @CsvSource({"2e-9,0.25", "2e-9,0.02", "1e-7,0.25", "1e-5,0.25", "1,1e-7"})
    void aNarrowSpreadGivesBlackScholesGreeks(double years, double volatility) {
        double deviation = volatility * Math.sqrt(years);
        String model = "{type:'BLACK_SCHOLES',volatility:" + volatility + "}";
        for (String method : List.of(AUTO, "{type:'FFT'}", simulated(16384))) {
            for (double d1 : new double[] {-1.5, 0, 0.3, 2.5}) {
                double spot = 100 * Math.exp(deviation * (d1 - deviation / 2));
                PricedTrade price = call(years, spot, model, method);
                double scale = 1 / (spot * deviation);

                assertHolds(greek(price, DELTA), NORMAL.cumulativeProbability(d1), 0.03);
                assertHolds(greek(price, GAMMA), NORMAL.density(d1) * scale, 0.05 * scale);
                double rho = 100 * years * NORMAL.cumulativeProbability(d1 - deviation);
                assertHolds(greek(price, RHO), rho, 3 * years + 1e-5);
                if (years < 1) {
                    assertHolds(
                            greek(price, VANNA), -NORMAL.density(d1) * (d1 - deviation) / volatility, 0.1 / volatility);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.1e-9, 1e-8, 2.5e-8, 9e-8, 1.1e-7, 3e-7, 1e-5})
    void thetaStopsShortOfAnExpiryMomentsAway(double years) {
        for (double d1 : new double[] {0, 1, 2, 50}) {
            double deviation = 0.25 * Math.sqrt(years);
            double spot = 100 * Math.exp(deviation * (d1 - deviation / 2));
            PricedTrade price = call(years, spot, BLACK_SCHOLES, AUTO);
            double scale = spot * deviation / (2 * years);

            assertHolds(greek(price, THETA), -scale * NORMAL.density(d1), 0.01 * scale);
        }
    }

    /** The return that fixes today is floored at 0. The next is struck at the spot, so it adds no delta. */
    @ParameterizedTest
    @ValueSource(doubles = {99, 99.99, 99.9999, 100.0001, 100.01, 101})
    void aFloorAppliedTodayLeavesTheSlopeOfTheSideThatTheSpotIsOn(double spot) {
        for (String method : List.of(AUTO, simulated(4096))) {
            PricedTrade price = cliquet(spot, method);

            assertHolds(greek(price, DELTA), spot > 100 ? 1 : 0, 0.01);
            assertHolds(greek(price, GAMMA), 0, 0.02 / Math.abs(spot - 100));
        }
    }

    @Test
    void onTheFloorTheErrorSpansBothSides() {
        for (String method : List.of(AUTO, simulated(4096))) {
            Greek delta = greek(cliquet(100, method), DELTA);

            assertHolds(delta, 0, 0.6);
            assertHolds(delta, 1, 0.6);
        }
    }

    private static PricedTrade cliquet(double spot, String method) {
        String cliquet = "{type:'CLIQUET',localFloor:0,localCap:0.08,globalFloor:0,notional:100,initialLevel:100,"
                + "schedule:{type:'LISTED',years:[-0.25,0,0.25,0.5]}}";
        return price(cliquet, market(spot), BLACK_SCHOLES, method);
    }

    private static PricedTrade call(double years, double spot, String model, String method) {
        return price(QuotedMarkets.european("CALL", 100, years), market(spot), model, method);
    }

    private static String market(double spot) {
        return "{rate:0,assets:[{name:'A',spot:" + spot + "}]}";
    }
}
