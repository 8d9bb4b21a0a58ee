package dev.cordillera.market.smile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.market.MarketState;
import dev.cordillera.support.Pricing;
import org.junit.jupiter.api.Test;

class SmileFitCacheTest {
    @Test
    void everyMoveOfAnAssetSharesItsFits() {
        MarketState market = Pricing.market(
                "{rate:0,assets:[{name:'A',spot:100,quotes:["
                        + "{expiryYears:1,strike:90,impliedVolatility:0.22},{expiryYears:1,strike:110,impliedVolatility:0.2}]}]}");
        MarketState moved = market.spotScaled(name -> true, 1.1).rolled(0.5).quotesShifted(name -> true, expiry -> 0.1);

        SmileFit first = SmileFitCache.of(moved.underlying(null, "")).fit(0);

        assertThat(SmileFitCache.of(market.underlying(null, "")).fit(0)).isSameAs(first);
        assertThat(first.curve().values()).containsExactly(new double[] {0.22, 0.2}, within(1e-9));
    }
}
