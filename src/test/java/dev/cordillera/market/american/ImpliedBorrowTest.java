package dev.cordillera.market.american;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.facade.PreparedMarket;
import dev.cordillera.facade.PriceResult;
import dev.cordillera.facade.PricingFacade;
import dev.cordillera.facade.PricingObserver;
import dev.cordillera.facade.Trade;
import dev.cordillera.facade.fits.FitSource;
import dev.cordillera.facade.fits.StoredFit;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Market;
import dev.cordillera.market.OptionType;
import dev.cordillera.math.Execution;
import dev.cordillera.support.FacadeRequests;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.TrinomialTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The borrow where calls are near exercise, and what requests make of a solved one. American prices come from a tree. */
class ImpliedBorrowTest {
    private static final String PUT = "{type:'EUROPEAN',optionType:'PUT',strike:100,expiryYears:1,notional:1}";
    private static final String FLAT = "{type:'BLACK_SCHOLES',volatility:0.25}";
    private static final String FITTED = "{type:'FIT_TO_QUOTES',family:'BLACK_SCHOLES'}";

    private static final TrinomialTree STOCK = TrinomialTree.flat(0.04, 0.02, Map.of(), 0.25);
    private static final List<String> PAIRS = pairs(STOCK, 1, 95, 100, 105);

    /** Its call is worth what exercise pays. */
    private static final List<String> EXERCISED = List.of(quote("CALL", 0.5, 80, 20), quote("PUT", 0.5, 80, 1));

    private final List<StoredFit> fits = new ArrayList<>();
    private final PricingFacade facade = new PricingFacade(
            Pricing.ENGINE,
            new FitSource() {
                @Override
                public FitLookup get(String id, Function<Execution, StoredFit> work, Execution caller) {
                    fits.add(work.apply(caller));
                    return new FitLookup(fits.get(fits.size() - 1), false);
                }

                @Override
                public StoredFit find(String id, String pointer) {
                    return fits.get(0);
                }
            },
            PricingObserver.NONE);

    private static List<String> pairs(TrinomialTree tree, double years, double... strikes) {
        return Arrays.stream(strikes)
                .boxed()
                .flatMap(strike -> Stream.of(OptionType.values()).map(type -> tree.quote(type, years, strike)))
                .toList();
    }

    private static String quote(String type, double years, double strike, double price) {
        return "{expiryYears:%s,strike:%s,optionType:'%s',exercise:'AMERICAN',price:%s}"
                .formatted(years, strike, type, price);
    }

    private static List<String> joined(List<String> some, List<String> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }

    private static PreparedMarket prepared(String market) {
        return PreparedMarket.of(Pricing.read(market, Market.class));
    }

    private PriceResult price(String model, PreparedMarket market, Execution execution) {
        return facade.price(Pricing.read("{contract:" + PUT + ",model:" + model + "}", Trade.class), market, execution)
                .result();
    }

    private PriceResult price(String model, String market) {
        return price(model, prepared(market), Execution.SERIAL);
    }

    @ParameterizedTest
    @CsvSource({"0.03,0.1,0.01,7,0.1", "0.05,0.2,0.003,1,1"})
    void strikesNearTheSpotGiveTheForwardWhenCallsNearItAreExercised(
            double rate, double borrow, double exYears, double dividend, double years) {
        TrinomialTree tree = TrinomialTree.flat(rate, borrow, Map.of(exYears, dividend), 0.15);
        String market = tree.market("", pairs(tree, years, 90, 93, 94, 95, 96, 97, 100, 102));

        assertThat(Pricing.market(market).underlying(null, "").forward(years))
                .isCloseTo(tree.forward(years), within(0.02));
    }

    @Test
    void pairsThatGiveNoForwardAreRefusedUnlessABorrowIsStated() {
        assertThat(FacadeRequests.refusal(
                        "/market/assets/0/dividendYield", () -> price(FLAT, STOCK.market("", EXERCISED))))
                .contains("dividendYield or forwards");
        assertThat(price(FLAT, STOCK.market("dividendYield:0,", EXERCISED)).warnings())
                .isEmpty();
    }

    @Test
    void anExpiryThatGivesNoForwardWarnsOnceUnderAnyModel() {
        for (String model : List.of(FLAT, FITTED, "{type:'IMPLIED_SURFACE'}")) {
            assertThat(price(model, STOCK.market("", joined(PAIRS, EXERCISED))).warnings())
                    .filteredOn(warning -> warning.code().equals("FORWARD_ASSUMED"))
                    .singleElement()
                    .extracting(Warning::message)
                    .asString()
                    .contains("first at 0.5 years");
        }
        assertThat(fits.get(0).calibration().warnings())
                .extracting(Warning::code)
                .contains("FORWARD_ASSUMED");
    }

    /** Only so many expiries are solved for, and here the others have another borrow. */
    @Test
    void aCallerWhoLeftOutTheBorrowIsNotToldTo() {
        List<String> quotes = new ArrayList<>();
        for (int day = 100; day < 210; day++) {
            quotes.addAll(List.of(quote("CALL", day / 365.0, 100, 6), quote("PUT", day / 365.0, 100, 5 + day % 2)));
        }

        assertThat(price(FITTED, STOCK.market("", quotes)).warnings())
                .extracting(Warning::message)
                .anyMatch(message ->
                        message.contains("differ by about") && message.endsWith("give a dividendYield or forwards"))
                .noneMatch(message -> message.contains("leave out"));
    }

    @Test
    void aStoppedSolveLeavesTheMarketFitForOtherTrades() {
        // No other test has this spot, so no cache holds its borrow.
        PreparedMarket market = prepared(STOCK.market("", PAIRS).replace("spot:100", "spot:100.0001"));
        Execution stopped = new Execution(
                () -> {
                    throw new CancellationException();
                },
                Runnable::run,
                1);

        assertThatThrownBy(() -> price(FLAT, market, stopped)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> market.state().under(stopped).rateShifted(0.01).underlying(null, ""))
                .as("the stopped trade had not solved it")
                .isInstanceOf(CancellationException.class);
        assertThat(price(FLAT, market, Execution.SERIAL).presentValue())
                .isCloseTo(
                        price(FLAT, STOCK.market("dividendYield:0.02,", List.of()))
                                .presentValue(),
                        within(0.005));
    }

    @Test
    void aFitUnderASolvedBorrowNeedsABorrowToBeUsedAgain() {
        double fitted = price(FITTED, STOCK.market("", PAIRS)).presentValue();
        String earlier = "{type:'CALIBRATED',calibrationId:'" + fits.get(0).id() + "'}";

        assertThat(price(earlier, STOCK.market("", PAIRS)).presentValue()).isEqualTo(fitted);
        assertThat(price(earlier, STOCK.market("dividendYield:0.02,", List.of()))
                        .presentValue())
                .isCloseTo(fitted, within(0.005));
        assertThat(FacadeRequests.refusal("/model/calibrationId", () -> price(earlier, STOCK.market("", List.of()))))
                .contains("send those quotes, or a dividendYield or forwards");
    }

    /** The spot is 2% above the level of options that expire in three days. */
    @Test
    void warningsOfSolvedForwardsPointAtFieldsOfTheRequest() {
        String market = TrinomialTree.flat(0.04, 0, Map.of(0.5, 1.0), 0.25)
                .market("", List.of(quote("CALL", 0.008, 100, 1), quote("PUT", 0.008, 100, 3)));

        assertThat(price(FLAT, market).warnings())
                .extracting(warning -> warning.message().split(" ", 2)[0])
                .containsExactly("/market/assets/0/spot", "/market/assets/0/quotes");
    }

    @Test
    void dividendsThatOverflowUnderASolvedBorrowAreRefusedInWords() {
        String market = TrinomialTree.flat(0.04, 0, Map.of(0.5, 1.0), 0.25)
                .market("", List.of(quote("CALL", 1e-5, 100, 1), quote("PUT", 1e-5, 100, 20)));

        assertThat(FacadeRequests.refusal("/market/assets/0/dividends", () -> price(FLAT, market)))
                .contains("far more than the spot");
    }
}
