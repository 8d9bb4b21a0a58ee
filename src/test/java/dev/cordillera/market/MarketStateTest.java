package dev.cordillera.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.support.Pricing;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class MarketStateTest {
    private static final Offset<Double> ROUNDING = within(1e-12);
    private static final MarketState CURVES = Pricing.market("""
            {rateCurve:[{maturityYears:2,zeroRate:0.04},{maturityYears:1,zeroRate:0.02}],
             assets:[{name:'A',spot:100,forwards:[{expiryYears:1,forward:110},{expiryYears:2,forward:99}]}]}""");

    @Test
    void discountFactorsAreLogLinearWithAFlatZeroRateOutside() {
        assertThat(CURVES.discountFactor(0.5)).isCloseTo(Math.exp(-0.01), ROUNDING);
        assertThat(CURVES.discountFactor(1.5)).isCloseTo(Math.exp(-0.05), ROUNDING);
        assertThat(CURVES.discountFactor(5)).isCloseTo(Math.exp(-0.2), ROUNDING);
    }

    @Test
    void forwardsAreLogLinearFromTheSpotWithTheLastCarryContinued() {
        Underlying asset = CURVES.underlying(null, "");
        assertThat(asset.forward(0.5)).isCloseTo(Math.sqrt(100 * 110), ROUNDING);
        assertThat(asset.forward(3)).isCloseTo(99 * 0.9, ROUNDING);
    }

    @Test
    void movesScaleForwardsAndKeepForwardRatesOnTheirDates() {
        MarketState moved =
                CURVES.spotScaled(name -> true, 1.1).rateShifted(0.01).rolled(1);
        assertThat(moved.underlying("A", "").forward(1)).isCloseTo(110 * 0.9 * Math.exp(0.01), ROUNDING);
        assertThat(moved.discountFactor(1)).isCloseTo(Math.exp(-0.07), ROUNDING);
    }

    @Test
    void nowObservesItsFixingOrElseTheSpotAndLaterFixingsAreIgnored() {
        String market = "{rate:0,assets:[{name:'A',spot:100,fixings:[%s]}]}";
        Underlying fixed =
                Pricing.market(market.formatted("{fixingYears:0,price:98}")).underlying("A", "");
        Underlying rolled = Pricing.market(market.formatted("{fixingYears:0.1,price:98}"))
                .rolled(0.1)
                .underlying("A", "");
        assertThat(fixed.observed(0)).isEqualTo(98);
        assertThat(rolled.observed(0)).isEqualTo(100);
        assertThatThrownBy(() -> fixed.observed(-0.1)).isInstanceOf(MissingMarketData.class);
    }

    @Test
    void aFixingGivenAsADateAndInYearsIsADuplicate() {
        assertThatThrownBy(() -> Pricing.market("""
                        {valuationDate:'2026-01-02',rate:0,assets:[{name:'A',spot:100,
                         fixings:[{fixingDate:'2025-01-02',price:1},{fixingYears:-1,price:1}]}]}"""))
                .isInstanceOfSatisfying(
                        InvalidInput.class, e -> assertThat(e.pointer()).isEqualTo("/market/assets/0/fixings/1"));
    }

    @Test
    void assetsInTwoCurrenciesNeedTheMarketToNameItsOwn() {
        assertThatThrownBy(() -> Pricing.market(
                        "{rate:0,assets:[{name:'A',spot:1,currency:'EUR'},{name:'B',spot:1,currency:'USD'}]}"))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContaining("market.currency");
    }
}
