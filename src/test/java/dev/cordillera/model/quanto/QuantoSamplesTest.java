package dev.cordillera.model.quanto;

import static dev.cordillera.support.FacadeRequests.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.contract.ContractFields;
import dev.cordillera.contract.PayoffContract;
import dev.cordillera.facade.samples.SampleTrade;
import dev.cordillera.facade.samples.SampleTrades;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.Asset;
import dev.cordillera.market.ForeignCurrency;
import dev.cordillera.market.Market;
import dev.cordillera.market.MarketState;
import dev.cordillera.math.Execution;
import dev.cordillera.payoff.ForwardVariancePayoff;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.support.Pricing;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The sample contracts and models of the capabilities page, as quantos. */
class QuantoSamplesTest {
    private static Stream<SampleTrade> samples() {
        return SampleTrades.all().stream().filter(sample -> sample.contract() instanceof PayoffContract);
    }

    @Test
    void everySampleThatSimulatesIsOfferedAsAQuantoOrRefusedForItsTail() {
        Engine engine = Pricing.ENGINE;
        for (SampleTrade sample : samples().toList()) {
            boolean simulates = sample.methods(engine).contains("MONTE_CARLO");
            try {
                ResolvedTrade trade = asQuanto(sample, 0.2);
                if (trade.problem().payoff() instanceof ForwardVariancePayoff || !simulates) {
                    continue;
                }
                if (!engine.methodsFor(trade.contract(), trade.market(), trade.model())
                        .contains("MONTE_CARLO")) {
                    assertThat(refusal("/model", () -> engine.price(trade, Auto.DEFAULT)))
                            .contains("quanto", "can be priced");
                }
            } catch (UnsupportedCombination refused) {
                assertThat(simulates).as(refused.getMessage()).isFalse();
            }
        }
    }

    static Stream<SampleTrade> oneCliquetUnderEachModel() {
        Set<String> models = new HashSet<>();
        return samples()
                .filter(sample -> sample.contract().type().equals("CLIQUET")
                        && models.add(sample.model().type()));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("oneCliquetUnderEachModel")
    void withNoCorrelationAQuantoIsTheDomesticTrade(SampleTrade sample) {
        MethodSpec method = Pricing.read("{type:'MONTE_CARLO',paths:32768}", MethodSpec.class);
        ResolvedTrade quanto = asQuanto(sample, 0);
        if (!sample.methods(Pricing.ENGINE).contains("MONTE_CARLO")) {
            assertThat(refusal("/model", () -> Pricing.ENGINE.price(quanto, Auto.DEFAULT)))
                    .contains("quanto", "path");
            return;
        }
        Estimate domestic = Pricing.ENGINE
                .price(
                        (PayoffContract) sample.contract(),
                        sample.market().state(),
                        sample.model(),
                        method,
                        Execution.SERIAL)
                .presentValue();

        Estimate price = Pricing.ENGINE.price(quanto, method).presentValue();

        assertThat(price.error()).isLessThan(0.02 * domestic.value());
        assertThat(price.value()).isCloseTo(domestic.value(), within(4 * Math.hypot(price.error(), domestic.error())));
    }

    private static ResolvedTrade asQuanto(SampleTrade sample, double fxCorrelation) {
        Market own = sample.market().market();
        List<Asset> assets = own.assets().stream()
                .map(asset -> ContractFields.with(
                        Asset.class,
                        ContractFields.with(Asset.class, asset, "/currency", "EUR"),
                        "/fxCorrelation",
                        fxCorrelation))
                .toList();
        Market market = new Market(
                own.valuationDate(),
                "USD",
                own.rate(),
                null,
                assets,
                null,
                List.of(new ForeignCurrency("EUR", own.rate(), null, 1.1, 0.1)));
        return Pricing.ENGINE.resolve(
                ContractFields.with(PayoffContract.class, (PayoffContract) sample.contract(), "/currency", "USD"),
                MarketState.of(market),
                sample.model(),
                Execution.SERIAL);
    }
}
