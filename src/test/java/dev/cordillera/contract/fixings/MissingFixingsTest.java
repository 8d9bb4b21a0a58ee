package dev.cordillera.contract.fixings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Trades;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissingFixingsTest {
    /** A lacks the observations at -2 and -1, and B those at -3 and -1. B is below 70% at -2, if it started at 100. */
    private static final String MARKET = """
            {rate:0,assets:[{name:'A',spot:100,fixings:[{fixingYears:-3,price:100}]},
            {name:'B',spot:100,fixings:[{fixingYears:-2,price:60}]},
            {name:'C',spot:100,fixings:[{fixingYears:-3,price:100},{fixingYears:-2,price:100},{fixingYears:-1,price:100}]}]}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            type:'CLIQUET',notional:1,underlying:'B'                 | 1 | B has no fixing at -3 years, -1 years | all 2
            type:'CLIQUET',notional:1,underlying:'B',initialLevel:90 | 1 | B has no fixing at -1 years           | it
            type:'VARIANCE_SWAP',volatilityStrike:0.2,vegaNotional:1,annualizationFactor:1,underlying:'A' \
            | 0 | A has no fixing at -2 years, -1 years | all 2
            type:'EVEREST',notional:1 | 1 | B has no fixing at -3 years | it
            type:'HIMALAYA',notional:1,aggregation:'SUM' \
            | 0 | A has no fixing at -2 years, -1 years; B has no fixing at -3 years, -1 years | all 4
            type:'ANNAPURNA',notional:1,strike:1,lowerBarrier:0.7 \
            | 0 | A has no fixing at -2 years, -1 years; B has no fixing at -3 years, -1 years | all 4
            type:'ANNAPURNA',notional:1,strike:1,lowerBarrier:0.7,initialLevels:[{asset:'B',level:100}] \
            | 0 | A has no fixing at -2 years | it
            """)
    void oneRefusalNamesEveryFixingThatIsNeeded(String terms, int asset, String list, String count) {
        MissingMarketData refusal =
                refusal("{" + terms + ",schedule:{type:'LISTED',years:[-3,-2,-1,1]}}", MARKET, List.of("A", "B", "C"));

        assertThat(refusal.pointer()).isEqualTo("/market/assets/" + asset + "/fixings");
        assertThat(refusal).hasMessage(list + ", which the contract observes; add " + count);
    }

    @Test
    void longGapsAreRangesAndAssetsThatShareThemAreJoined() {
        assertThat(refusalOfBasket(2, ""))
                .hasMessageStartingWith("S0, S1 have no fixing at the 900 times from -9 years to -0.01 years, which");
    }

    @Test
    void theMessageFitsInAProblemAndKeepsTheCount() {
        assertThat(refusalOfBasket(100, "{fixingYears:-%s.%s5,price:100}").getMessage())
                .hasSizeLessThan(2_000)
                .endsWith("add all 89900");
    }

    private static MissingMarketData refusalOfBasket(int assets, String fixing) {
        List<String> names = IntStream.range(0, assets).mapToObj(i -> "S" + i).toList();
        String market = IntStream.range(0, assets)
                .mapToObj(i -> "{name:'S%s',spot:100,fixings:[%s]}".formatted(i, fixing.formatted(i / 20, i % 10)))
                .collect(Collectors.joining(",", "{rate:0,assets:[", "]}"));
        String contract = "{type:'ANNAPURNA',notional:1,strike:1,lowerBarrier:0.7,schedule:%s}";
        return refusal(contract.formatted(Trades.uniform(-9, 1, 1000)), market, names);
    }

    private static MissingMarketData refusal(String contract, String market, List<String> assets) {
        return catchThrowableOfType(
                MissingMarketData.class,
                () -> Pricing.read(contract, PayoffContract.class).resolve(Pricing.market(market), assets));
    }
}
