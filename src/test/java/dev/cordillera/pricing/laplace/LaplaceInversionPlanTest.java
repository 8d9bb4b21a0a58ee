package dev.cordillera.pricing.laplace;

import static dev.cordillera.pricing.laplace.UnitVarianceTrades.BATES;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.FFT;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.SEASONED_MARKET;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.THREE_HALVES;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.continuous;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.heston;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.seasoned;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.uniform;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.varianceOption;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.volatilityOption;
import static dev.cordillera.pricing.laplace.UnitVarianceTrades.volatilitySwap;
import static dev.cordillera.support.Pricing.reprice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.market.MarketState;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.support.Pricing;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Finite differences of prices on a frozen plan give derivatives that do not depend on the bump. */
class LaplaceInversionPlanTest {
    private static final double SMALL_BUMP = 1e-4;

    static Stream<Arguments> trades() {
        String call = varianceOption("CALL", 0.04, seasoned(21));
        return Stream.of(
                Arguments.of(call, Pricing.HESTON, FFT),
                Arguments.of(volatilitySwap(0.15, "", seasoned(11)), BATES, FFT),
                Arguments.of(
                        volatilityOption("PUT", 0.2, uniform(0.02, 0.06, 1)), heston(0.04, 2, 0.04, 0.1, -0.5), FFT),
                Arguments.of(varianceOption("CALL", 0.04, seasoned(11)), heston(0.04, 1, 0.04, 0.6, -0.99), FFT),
                Arguments.of(call, Pricing.HESTON, "{type:'FFT',discreteSampling:'ADJUSTMENT'}"),
                Arguments.of(call, Pricing.HESTON, "{type:'FFT',discreteSampling:'COMPOSITION'}"),
                Arguments.of(call, Pricing.BLACK_SCHOLES, Pricing.AUTO),
                Arguments.of(varianceOption("CALL", 0.04, continuous(0.1, 0.15)), heston(0.04, 2, 0.04, 0.1, 0), FFT),
                Arguments.of(volatilityOption("CALL", 0.3, continuous(0.1, 1)), THREE_HALVES, FFT));
    }

    @ParameterizedTest
    @MethodSource("trades")
    void tinyBumpsGiveTheDerivativesThatLargerOnesDo(String contract, String model, String method) {
        PricedTrade price = Pricing.price(contract, SEASONED_MARKET, model, method);
        SoftAssertions softly = new SoftAssertions();
        moves(price).forEach((name, move) -> {
            Estimate base = move.apply(0);
            Estimate[] small = differences(move, base, SMALL_BUMP);
            Estimate[] large = differences(move, base, 10 * SMALL_BUMP);
            for (int order = 0; order < 2; order++) {
                // The larger bump's own truncation is under 0.2%. A vanishing derivative is held to a share of the
                // price.
                double allowed = 2e-3 * Math.abs(large[order].value()) + (order == 0 ? 1e-6 : 1e-3) * base.value();
                softly.assertThat(small[order].value())
                        .as(name + order)
                        .isCloseTo(large[order].value(), within(allowed));
            }
        });
        softly.assertAll();
    }

    @ParameterizedTest
    @MethodSource("trades")
    void aHeldPlanGivesTheFreshPriceAfterLargeMoves(String contract, String model, String method) {
        PricedTrade price = Pricing.price(contract, SEASONED_MARKET, model, method);
        ResolvedTrade base = price.trade();
        assertThat(reprice(price, base.market(), base.model()).value())
                .isEqualTo(price.presentValue().value());
        for (double factor : new double[] {0.96, 3}) {
            MarketState market = base.market()
                    .spotScaled(name -> true, 1 + (1 - factor) / 100)
                    .rolled(0.002);
            ModelSpec moved = scaled(base.model(), 0, factor);
            Estimate frozen = reprice(price, market, moved);
            Estimate fresh = Pricing.ENGINE
                    .price(base.contract(), market, moved, price.method(), Execution.SERIAL)
                    .presentValue();
            assertThat(frozen.error()).isLessThan(1e-5);
            assertThat(frozen.value()).isCloseTo(fresh.value(), within(frozen.error() + fresh.error()));
        }
    }

    /** Each takes a relative bump; the spot's is in units of 10%, and time's, which only runs forward, of ten days. */
    private static Map<String, DoubleFunction<Estimate>> moves(PricedTrade price) {
        MarketState market = price.trade().market();
        ModelSpec model = price.trade().model();
        Map<String, DoubleFunction<Estimate>> moves = new LinkedHashMap<>();
        moves.put("spot", bump -> reprice(price, market.spotScaled(name -> true, 1 + bump / 10), model));
        moves.put("rate", bump -> reprice(price, market.rateShifted(bump), model));
        moves.put("time", bump -> reprice(price, market.rolled((bump + 0.002) / 25.2), model));
        moves.put("v0", bump -> reprice(price, market, scaled(model, 0, 1 + bump)));
        if (((AssetModel) model).parameters().size() > 1) {
            moves.put("theta", bump -> reprice(price, market, scaled(model, 2, 1 + bump)));
            moves.put("rho", bump -> reprice(price, market, scaled(model, 4, 1 + bump)));
        }
        return moves;
    }

    private static Estimate[] differences(DoubleFunction<Estimate> move, Estimate base, double bump) {
        Estimate up = move.apply(bump);
        Estimate down = move.apply(-bump);
        return new Estimate[] {
            up.plus(-1, down).times(0.5 / bump), up.plus(1, down).plus(-2, base).times(1 / (bump * bump))
        };
    }

    private static ModelSpec scaled(ModelSpec model, int parameter, double factor) {
        AssetModel base = (AssetModel) model;
        double[] values = base.values();
        values[parameter] *= factor;
        return base.with(values);
    }
}
