package dev.cordillera.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.TaggedUnionMember;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.DividendStock;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Under every sample model, each exact method that accepts a trade with dividends agrees with a simulation that uses no control. */
class DividendConformanceTest {
    private static final List<String> METHODS = List.of(
            "{type:'CLOSED_FORM'}",
            "{type:'FFT'}",
            "{type:'REPLICATION'}",
            "{type:'DENSITY_QMC'}",
            "{type:'MONTE_CARLO',paths:2048,stepsPerYear:32}");
    private static final String SAMPLED =
            "schedule:{type:'UNIFORM',startYears:-0.125,endYears:0.875,periods:4},initialLevel:97}";
    private static final String CONTINUOUS = "schedule:{type:'CONTINUOUS',endYears:0.875}}";
    private static final String SWAP = "{type:'VARIANCE_SWAP',volatilityStrike:0.2,vegaNotional:1,";
    private static final List<String> CONTRACTS = List.of(
            QuotedMarkets.european("PUT", 85, 0.875),
            QuotedMarkets.european("CALL", 10, 0.875),
            "{type:'FORWARD_START',optionType:'PUT',strike:1,notional:100,startYears:0.3,expiryYears:0.875}",
            SWAP + SAMPLED,
            SWAP + "adjustForDividends:true," + SAMPLED,
            SWAP + CONTINUOUS,
            SWAP + "gammaWeighted:true," + CONTINUOUS,
            SWAP + "corridor:{lower:90}," + SAMPLED,
            "{type:'VARIANCE_OPTION',optionType:'PUT',volatilityStrike:0.22,vegaNotional:1," + CONTINUOUS,
            "{type:'VOLATILITY_AVERAGE_SWAP',volatilityStrike:0.2,vegaNotional:1," + CONTINUOUS,
            "{type:'CLIQUET',localFloor:-0.05,localCap:0.06,globalFloor:0,notional:100," + SAMPLED);

    static Stream<Arguments> cases() throws IOException {
        List<Arguments> cases = new ArrayList<>();
        for (Class<?> type : TaggedUnionMember.members(AssetModel.class)) {
            String name = TaggedUnionMember.typeOf(type);
            String model = Files.readString(Path.of("src/main/resources/samples/models", name + ".json"));
            cases.add(Arguments.of(name, "cash", DividendStock.HEAVY, model));
            cases.add(Arguments.of(name, "proportions", DividendStock.PROPORTIONAL, model));
        }
        return cases.stream();
    }

    static Stream<Arguments> withCash() throws IOException {
        return cases().filter(each -> each.get()[1].equals("cash"));
    }

    @ParameterizedTest(name = "{0}, {1}")
    @MethodSource("cases")
    void everyMethodThatAcceptsAgrees(String name, String kind, DividendStock stock, String model) {
        String market = stock.market(stock.quotes((k, years) -> 0.22 - 0.04 * Math.tanh(k), 0.3, 0.875));
        SoftAssertions softly = new SoftAssertions();
        int priced = 0;
        for (String contract : CONTRACTS) {
            Optional<Estimate> plain = price(
                    contract,
                    market,
                    model,
                    "{type:'MONTE_CARLO',paths:4096,stepsPerYear:32,controlVariates:false,seed:5}");
            for (String method : METHODS) {
                Optional<Estimate> other = price(contract, market, model, method);
                priced += other.isPresent() ? 1 : 0;
                if (plain.isPresent() && other.isPresent()) {
                    softly.assertThat(other.get().value())
                            .as("%s by %s", contract, method)
                            .isCloseTo(
                                    plain.get().value(),
                                    within(5
                                                    * Math.hypot(
                                                            plain.get().error(),
                                                            other.get().error())
                                            + 1e-12));
                }
            }
        }
        softly.assertThat(priced).as("trades priced").isGreaterThanOrEqualTo(2);
        softly.assertAll();
    }

    /** Below the floor a call is a forward, and in the minimal market it is still linear in its strike. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("withCash")
    void aCallStruckBelowTheFloorIsLinearInItsStrike(String name, String kind, DividendStock stock, String model) {
        String market = stock.market(stock.quotes((k, years) -> 0.22, 0.3, 0.875));
        PricedTrade low = Pricing.price(QuotedMarkets.european("CALL", 5, 0.875), market, model, Pricing.AUTO);

        assertThat(low.presentValue().value() - Pricing.value(QuotedMarkets.european("CALL", 15, 0.875), market, model))
                .isCloseTo(10 * low.trade().discountFactor(), within(1e-8));
        for (String method : List.of("{type:'EXPANSION'}", "{type:'EXPANSION',kind:'SHORT_DATED'}")) {
            price(QuotedMarkets.european("CALL", 5, 0.875), market, model, method)
                    .ifPresent(expanded -> assertThat(expanded.value())
                            .isCloseTo(low.presentValue().value(), within(1e-8)));
        }
        assertThat(Pricing.value(QuotedMarkets.european("PUT", 15, 0.875), market, model))
                .isZero();
    }

    private static Optional<Estimate> price(String contract, String market, String model, String method) {
        try {
            return Optional.of(Pricing.price(contract, market, model, method).presentValue());
        } catch (UnsupportedCombination declined) {
            return Optional.empty();
        }
    }
}
