package dev.cordillera.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.math.Execution;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Trades;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RepricingBudgetTest {
    private static final String ANNAPURNA = "type:'ANNAPURNA',lowerBarrier:0.3,coupon:1,strike:1";

    private static ResolvedTrade hundredAssets(String terms, int periods) {
        return Pricing.ENGINE.resolve(
                Pricing.read(
                        "{" + terms + ",notional:1,schedule:" + Trades.uniform(0, 10, periods) + "}",
                        PayoffContract.class),
                Pricing.market("{rate:0,assets:" + hundred(i -> "{name:'A" + i + "',spot:100}") + "}"),
                Pricing.read(
                        "{type:'BASKET',marginals:"
                                + hundred(i -> "{asset:'A" + i + "',model:" + Pricing.BLACK_SCHOLES + "}") + "}",
                        ModelSpec.class),
                Execution.SERIAL);
    }

    private static List<String> hundred(IntFunction<String> item) {
        return IntStream.range(0, 100).mapToObj(item).toList();
    }

    private static void count(ResolvedTrade trade, String method, GreekName name) {
        double work = Pricing.ENGINE.leastWork(trade, Pricing.read(method, MethodSpec.class));
        Greeks.requireAffordable(trade, work, List.of(name), GreekEstimator.AUTO);
    }

    @ParameterizedTest
    @EnumSource(names = {"CORRELATION", "VEGA", "DELTA", "VANNA", "PARAMETERS", "FAIR_VEGA"})
    void greeksOverTheLimitAreRefusedBeforeThePriceIsSimulated(GreekName name) {
        assertThatThrownBy(() -> count(hundredAssets(ANNAPURNA, 10_000), GreeksFixtures.simulated(256), name))
                .isInstanceOfSatisfying(
                        WorkLimitExceeded.class, e -> assertThat(e.pointer()).isEqualTo("/greeks"));
    }

    @Test
    void autoIsCountedWhereItMustSimulate() {
        assertThatThrownBy(() -> count(hundredAssets(ANNAPURNA, 1_000), Pricing.AUTO, GreekName.DELTA))
                .isInstanceOf(WorkLimitExceeded.class);
    }

    @Test
    void deltasFromOnePassAreNotCountedAsRepricings() {
        ResolvedTrade everest = hundredAssets("type:'EVEREST'", 1);
        assertThatCode(() -> count(everest, GreeksFixtures.simulated(10_000_000), GreekName.DELTA))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> count(everest, GreeksFixtures.simulated(10_000_000), GreekName.GAMMA))
                .isInstanceOf(WorkLimitExceeded.class);
    }

    @Test
    void theLargestTradeIsMovedOneCopyAtATime() {
        assertThat(RepricingBudget.tradesInMemory(hundredAssets(ANNAPURNA, 10_000)))
                .isEqualTo(1);
        assertThat(RepricingBudget.tradesInMemory(hundredAssets(ANNAPURNA, 12))).isGreaterThan(32);
    }
}
