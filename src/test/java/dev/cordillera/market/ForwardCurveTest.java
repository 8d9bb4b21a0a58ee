package dev.cordillera.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.market.checks.ContinuedBorrowCheck;
import dev.cordillera.support.DividendStock;
import dev.cordillera.support.FacadeRequests;
import dev.cordillera.support.Pricing;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ForwardCurveTest {
    private static ForwardCurve curve(String market) {
        return Pricing.market(market).underlying(null, "").forwards();
    }

    @Test
    void theForwardFallsByEachDividendAndTheFloorIsWhatIsStillOwed() {
        for (DividendStock stock : List.of(DividendStock.TYPICAL, DividendStock.HEAVY)) {
            ForwardCurve curve = curve(stock.market(""));
            for (double years : new double[] {0, 0.1249, 0.125, 0.25, 0.7, 1.125, 2.9, 3, 10}) {
                assertThat(curve.forward(years)).isCloseTo(stock.forward(years), within(1e-11));
                assertThat(curve.floor(years)).isCloseTo(stock.floor(years), within(1e-11));
            }
        }
    }

    @Test
    void statedForwardsStandAndGiveBackTheBorrow() {
        DividendStock stock = DividendStock.HEAVY;
        String forwards =
                "forwards:[{expiryYears:0.1,forward:%s},{expiryYears:0.5,forward:%s},{expiryYears:2,forward:%s}]"
                        .formatted(stock.forward(0.1), stock.forward(0.5), stock.forward(2));
        ForwardCurve curve = curve(stock.market("").replace("dividendYield:0.005", forwards));

        for (double years : new double[] {0.1, 0.3, 0.5, 0.8, 2, 4}) {
            assertThat(curve.forward(years)).isCloseTo(stock.forward(years), within(1e-10));
            assertThat(curve.floor(years)).isCloseTo(stock.floor(years), within(1e-10));
        }
    }

    @Test
    void dividendsInAnyOrderThatShareADateArePaidOnOnePrice() {
        ForwardCurve curve = curve("{valuationDate:'2026-06-12',rate:0,assets:[{name:'A',spot:100,dividends:["
                + "{exDate:'2026-09-01',proportion:0.1},{exDate:'2026-06-12',amount:7},{exDate:'2026-07-01',amount:2},"
                + "{exDate:'2026-07-01',proportion:0.01},{exDate:'2026-07-01',proportion:0.02}]}]}");

        assertThat(curve.forward(1)).isCloseTo((100 * 0.97 - 2) * 0.9, within(1e-12));
    }

    @Test
    void anOptionThatSettlesAtTheOpenOfAnExDateIsWithoutTheDividend() {
        ForwardCurve curve = curve(
                "{valuationDate:'2026-06-12',rate:0,assets:[{name:'A',spot:100,dividends:[{exDate:'2026-07-17',amount:2}],"
                        + "quotes:[{expiryDate:'2026-07-17',settlement:'AM',strike:100,impliedVolatility:0.25}]}]}");

        assertThat(curve.forward((35 - 6.5 / 24) / 365)).isEqualTo(98);
        assertThat(curve.forward(34.0 / 365)).isEqualTo(100);
    }

    @Test
    void aShortForwardsBorrowThatRevaluesYearsOfDividendsWarns() {
        String dividends = IntStream.range(0, 20)
                .mapToObj(i -> "{exYears:" + (0.045 + i / 4.0) + ",amount:1}")
                .collect(Collectors.joining(","));
        String market = "{rate:0.04,assets:[{name:'A',spot:100,dividends:[" + dividends
                + "],forwards:[{expiryYears:0.02,forward:100.07},{expiryYears:0.04,forward:%s}]}]}";

        assertThat(ContinuedBorrowCheck.of(
                                Pricing.market(market.formatted(100.14)).underlying(null, ""))
                        .warning())
                .isEmpty();
        assertThat(ContinuedBorrowCheck.of(
                                Pricing.market(market.formatted(99.6)).underlying(null, ""))
                        .warning()
                        .orElseThrow()
                        .message())
                .contains("borrow of 28%");
    }

    @Test
    void dividendsThatTheShareCannotPayAreRefused() {
        String market = "{rate:0.04,assets:[{name:'A',spot:100,dividends:[%s]}]}";

        assertThat(FacadeRequests.refusal(
                        "/market/assets/0/dividends",
                        () -> curve(market.formatted("{exYears:1,amount:60},{exYears:2,amount:50}"))))
                .contains("not below the spot", "proportion");
        FacadeRequests.refusal(
                "/market/assets/0/dividends/1/proportion",
                () -> curve(market.formatted("{exYears:1,proportion:0.6},{exYears:1,proportion:0.6}")));
        FacadeRequests.refusal(
                "/market/assets/0/dividends",
                () -> curve(
                        market.formatted(
                                "{exYears:1,proportion:0.99},{exYears:2,proportion:0.99},{exYears:3,proportion:0.99},{exYears:4,proportion:0.5}")));
        FacadeRequests.refusal("amount", () -> curve(market.formatted("{exYears:1}")));
    }
}
