package dev.cordillera.risk;

import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Pricing.price;
import static dev.cordillera.support.Pricing.read;
import static dev.cordillera.support.Pricing.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.pricing.engine.Price;
import dev.cordillera.support.Quotes;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScenariosTest {
    private static final String SWAP =
            "{type:'VARIANCE_SWAP',schedule:{type:'LISTED',years:[-0.1,0.1,0.2,0.4]},annualizationFactor:6,"
                    + "initialLevel:95,volatilityStrike:0.2,varianceNotional:1,paymentYears:0.6}";

    private static List<Stressed> stress(Price price, String... scenarios) {
        return Scenarios.of(
                price,
                Stream.of(scenarios)
                        .map(moves -> read("{name:'s'," + moves + "}", Scenario.class))
                        .toList());
    }

    private static Stressed.Valued valued(Price price, String moves) {
        return (Stressed.Valued) stress(price, moves).get(0);
    }

    @Test
    void movesMatchTheMovedRequest() {
        Price price = price(Quotes.european("PUT", 95, 1), MARKET, HESTON, AUTO);
        double level = Math.pow(Math.sqrt(0.0348) + 0.1, 2);
        double truth = value(
                Quotes.european("PUT", 95, 0.8),
                "{rate:0.02,assets:[{name:'A',spot:80,dividendYield:0.01}]}",
                "{type:'HESTON',v0:%s,kappa:1.15,theta:%s,sigma:0.39,rho:-0.64}".formatted(level, level));

        assertAgrees(
                valued(price, "spotShift:-0.2,volatilityShift:0.1,rateShift:-0.01,daysForward:73")
                        .presentValue(),
                truth,
                1e-5);
    }

    @Test
    void observationsThatTimeCrossesFixAtTheShiftedSpot() {
        String later = SWAP.replace("-0.1,0.1,0.2,0.4", "-0.4,-0.2,-0.1,0.1").replace("0.6}", "0.3}");
        String market =
                "{rate:0.03,assets:[{name:'A',spot:90,dividendYield:0.01,fixings:[{fixingYears:-0.2,price:90},{fixingYears:-0.1,price:90}]}]}";

        for (String method : List.of(AUTO, Risks.simulated(8192))) {
            assertAgrees(
                    valued(price(SWAP, MARKET, HESTON, method), "spotShift:-0.1,daysForward:109.5")
                            .presentValue(),
                    value(later, market, HESTON),
                    1);
        }
    }

    @Test
    void aPaymentCountsOnItsDayAndIsCashAfterIt() {
        Price price = price(SWAP, MARKET, HESTON, AUTO);
        double payment = 1e4 * (2 * Math.pow(Math.log(110 / 95.0), 2) - 0.04);
        Stressed.Valued due = valued(price, "spotShift:0.1,daysForward:219");
        Stressed.Valued paid = valued(price, "spotShift:0.1,daysForward:220");

        assertThat(due.presentValue().value()).isCloseTo(payment, within(1e-9));
        assertThat(due.cashPaid()).isZero();
        assertThat(paid.presentValue().value()).isZero();
        assertThat(paid.cashPaid()).isCloseTo(payment, within(1e-9));
        assertThat(paid.change()).isCloseTo(payment - price.presentValue().value(), within(1e-9));
    }

    @Test
    void anImpossibleMoveFailsAloneAndNoMoveChangesNothing() {
        String contract = Risks.range("type:'EVEREST'", 1, 1);
        String model = Risks.basket(BLACK_SCHOLES, BLACK_SCHOLES, ",correlation:[[1,0.8],[0.8,1]]");
        Price price = price(contract, Risks.market(0.03, 100, 100), model, Risks.simulated(4096));
        List<Stressed> results = stress(
                price,
                "correlationShift:0.3",
                "volatilityShift:-0.3",
                "spotShift:0",
                "spotShift:-0.1,correlationShift:0.3,assets:['B']");

        assertThat(((Stressed.Failed) results.get(0)).failure().pointer()).isEqualTo("/scenarios/0/correlationShift");
        assertThat(((Stressed.Failed) results.get(1)).failure().pointer()).isEqualTo("/scenarios/1/volatilityShift");
        assertThat(((Stressed.Valued) results.get(2)).change()).isZero();
        assertThat(((Stressed.Valued) results.get(3)).presentValue().value())
                .isCloseTo(
                        price(contract, Risks.market(0.03, 100, 90), model, Risks.simulated(4096))
                                .presentValue()
                                .value(),
                        within(1e-12));
    }
}
