package dev.cordillera.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.cordillera.facade.PreparedMarket;
import dev.cordillera.facade.PriceResult;
import dev.cordillera.facade.PricingFacade;
import dev.cordillera.facade.Trade;
import dev.cordillera.facade.fits.FitSource;
import dev.cordillera.facade.fits.ResolvedModel;
import dev.cordillera.facade.fits.ScenarioFits;
import dev.cordillera.failure.Failure;
import dev.cordillera.market.Market;
import dev.cordillera.math.Execution;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.risk.scenario.ResolvedScenario;
import dev.cordillera.risk.scenario.Scenario;
import dev.cordillera.risk.scenario.ScenarioOutcome;
import dev.cordillera.risk.scenario.ScenarioOutcome.ScenarioValue;
import dev.cordillera.risk.scenario.ScenarioRepricer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Whole requests through the facade, and the shorthand that the tests of contract terms share. */
public final class FacadeRequests {
    private static final PricingFacade FACADE = new PricingFacade(Pricing.ENGINE, FitSource.UNCACHED, () -> done -> {});

    private FacadeRequests() {}

    /** Prices a trade; {@code more} holds its further fields, if any. */
    public static PriceResult answer(String contract, String market, String model, String more) {
        String trade = "{contract:" + contract + ",model:" + model + (more.isEmpty() ? "" : "," + more) + "}";
        return FACADE.price(
                        Pricing.read(trade, Trade.class),
                        PreparedMarket.of(Pricing.read(market, Market.class)),
                        Execution.SERIAL)
                .result();
    }

    /** The message of what must be refused at this pointer. */
    public static String refusal(String pointer, ThrowingCallable request) {
        Failure failure = catchThrowableOfType(Failure.class, request);
        assertThat(failure).as("a refusal at %s", pointer).isNotNull();
        assertThat(failure.pointer()).as(failure.getMessage()).isEqualTo(pointer);
        return failure.getMessage();
    }

    public static ScenarioValue scenario(PricedTrade price, String moves) {
        return (ScenarioValue) scenarios(price, moves).get(0);
    }

    /** A price under given parameters in some scenarios, each written as its moves. */
    public static List<ScenarioOutcome> scenarios(PricedTrade price, String... moves) {
        List<Scenario> scenarios = Stream.of(moves)
                .map(each -> Pricing.read("{name:'s'," + each + "}", Scenario.class))
                .toList();
        ResolvedModel given = new ResolvedModel(price.trade().model(), List.of(), Map.of());
        return ScenarioRepricer.of(
                price,
                ResolvedScenario.allOf(scenarios, price.trade().market()),
                new ScenarioFits().of(given, Execution.SERIAL));
    }

    /** An asset with fixings a year apart, the first at a given time. */
    public static String history(String name, double spot, double firstYears, double... fixings) {
        return IntStream.range(0, fixings.length)
                .mapToObj(i -> "{fixingYears:" + (firstYears + i) + ",price:" + fixings[i] + "}")
                .collect(Collectors.joining(",", "{name:'" + name + "',spot:" + spot + ",fixings:[", "]}"));
    }

    /** A plain simulation, which owes nothing to a control's known mean. */
    public static String paths(int count) {
        return "{type:'MONTE_CARLO',controlVariates:false,paths:" + count + "}";
    }

    /** Black's undiscounted call. */
    public static double blackCall(double forward, double strike, double deviation) {
        double d1 = Math.log(forward / strike) / deviation + deviation / 2;
        return (forward * Erf.erfc(-d1 / Math.sqrt(2)) - strike * Erf.erfc((deviation - d1) / Math.sqrt(2))) / 2;
    }
}
