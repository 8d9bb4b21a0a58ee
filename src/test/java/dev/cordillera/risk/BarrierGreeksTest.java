package dev.cordillera.risk;

import static dev.cordillera.risk.GreekName.DELTA;
import static dev.cordillera.risk.GreekName.GAMMA;
import static dev.cordillera.risk.GreeksFixtures.assertHolds;
import static dev.cordillera.risk.GreeksFixtures.basket;
import static dev.cordillera.risk.GreeksFixtures.greek;
import static dev.cordillera.risk.GreeksFixtures.greeks;
import static dev.cordillera.risk.GreeksFixtures.market;
import static dev.cordillera.risk.GreeksFixtures.range;
import static dev.cordillera.risk.GreeksFixtures.simulated;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.price;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.Pricing;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ladders of spots across a barrier and a change of ranking, under the default method and tolerance. */
class BarrierGreeksTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();

    /** Independent assets watched once, and a call too far out to pay: the value is a product of two digitals. */
    @ParameterizedTest
    @ValueSource(doubles = {70, 74, 78, 79.5, 80, 80.5, 82, 86, 90, 100})
    void anAltiplanosDeltaAndGammaFollowTheClosedForm(double spot) {
        String altiplano = range("type:'ALTIPLANO',lowerBarrier:0.8,coupon:1,strike:5", 0.25, 1);
        PricedTrade price =
                price(altiplano, market(0, spot, 100), basket(BLACK_SCHOLES, BLACK_SCHOLES, ""), Pricing.AUTO);
        double deviation = 0.125;
        double d = Math.log(spot / 80) / deviation - deviation / 2;
        double delta = NORMAL.cumulativeProbability(Math.log(1.25) / deviation - deviation / 2)
                * NORMAL.density(d)
                / (spot * deviation);

        // 2% of the largest delta, and 10% of the largest gamma.
        assertHolds(greek(price, DELTA), delta, 8e-4);
        assertHolds(greek(price, GAMMA), -delta / spot * (1 + d / deviation), 3e-4);
    }

    /**
     * Along the ladder, Simpson's rule on the deltas gives the change of value, and on the gammas the change of delta.
     */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "type:'ALTIPLANO',lowerBarrier:0.8,coupon:0.3,strike:1|12|74",
                "type:'HIMALAYA',aggregation:'SUM',localFloor:0|2|92"
            })
    void deltasAndGammasHedgeAlongALadder(String terms, int periods, double from) {
        String model =
                basket(BLACK_SCHOLES, "{type:'BLACK_SCHOLES',volatility:0.35}", ",correlation:[[1,0.5],[0.5,1]]");
        List<PricedTrade> prices = IntStream.rangeClosed(0, 8)
                .mapToObj(i ->
                        price(range(terms, 1, periods), market(0.03, from + 2 * i, 100), model, simulated(1 << 17)))
                .toList();
        List<List<Greek>> rows = prices.stream()
                .map(price -> greeks(price, GreekEstimator.AUTO, DELTA, GAMMA))
                .toList();
        double[] values = prices.stream()
                .mapToDouble(price -> price.presentValue().value())
                .toArray();
        double[] deltas = rows.stream().mapToDouble(row -> row.get(0).value()).toArray();
        double[] gammas = rows.stream().mapToDouble(row -> row.get(2).value()).toArray();
        double largestDelta = Arrays.stream(deltas).map(Math::abs).max().orElseThrow();

        for (int i = 1; i < 8; i += 2) {
            assertThat(simpson(deltas, i)).isCloseTo(values[i + 1] - values[i - 1], within(0.02 * 4 * largestDelta));
            assertThat(simpson(gammas, i)).isCloseTo(deltas[i + 1] - deltas[i - 1], within(0.04 * largestDelta));
        }
    }

    /** Today's observation is the spot, so the value drops to 0 just below it. The slope is that of the last digital. */
    @ParameterizedTest
    @ValueSource(doubles = {80, 80.01, 80.5})
    void aBarrierWatchedTodayLeavesTheSlopeOfTheSideThatTheSpotIsOn(double spot) {
        String annapurna = "{type:'ANNAPURNA',lowerBarrier:0.8,coupon:1,strike:5,notional:1,"
                + "schedule:{type:'LISTED',years:[-0.25,0,0.25]},"
                + "initialLevels:[{asset:'A',level:100},{asset:'B',level:100}]}";
        PricedTrade price =
                price(annapurna, market(0, spot, 400), basket(BLACK_SCHOLES, BLACK_SCHOLES, ""), simulated(1 << 16));

        double deviation = 0.125;
        double d = Math.log(spot / 80) / deviation - deviation / 2;
        double delta = NORMAL.density(d) / (spot * deviation);
        assertHolds(greek(price, DELTA), delta, 8e-4);
        assertHolds(greek(price, GAMMA), -delta / spot * (1 + d / deviation), 3e-4);
    }

    /** A is only just the best and is locked in today, for 0.1 and a delta of 0.01; B then pays a call. */
    @Test
    void aRankingMadeTodayStands() {
        String himalaya = "{type:'HIMALAYA',aggregation:'SUM',localFloor:0,notional:1,"
                + "schedule:{type:'LISTED',years:[-0.25,0,0.25]},"
                + "initialLevels:[{asset:'A',level:100},{asset:'B',level:100}]}";
        PricedTrade price =
                price(himalaya, market(0, 110.01, 110), basket(BLACK_SCHOLES, BLACK_SCHOLES, ""), simulated(1 << 16));

        List<Greek> deltas = greeks(price, GreekEstimator.AUTO, DELTA);

        assertHolds(deltas.get(0), 0.01, 1e-4);
        assertHolds(deltas.get(1), 0.01 * NORMAL.cumulativeProbability(Math.log(1.1) / 0.125 + 0.0625), 1e-4);
    }

    /** One period, counted because it starts in range: the value is that of a plain swap, whatever the spot. */
    @Test
    void aCorridorEnteredTodayHasNoDeltaFromItsEdge() {
        String swap = "{type:'VARIANCE_SWAP',underlying:'A',volatilityStrike:0.2,vegaNotional:1,corridor:{lower:95},"
                + "schedule:{type:'UNIFORM',endYears:0.1,periods:1}}";

        assertHolds(greek(price(swap, market(0, 95.01, 100), BLACK_SCHOLES, simulated(4096)), DELTA), 0, 0.05);
    }

    private static double simpson(double[] slopes, int middle) {
        return 2 * (slopes[middle - 1] + 4 * slopes[middle] + slopes[middle + 1]) / 3;
    }
}
