package dev.cordillera.contract.scripted;

import static dev.cordillera.contract.scripted.Scripts.accruing;
import static dev.cordillera.contract.scripted.Scripts.over;
import static dev.cordillera.contract.scripted.Scripts.paths;
import static dev.cordillera.contract.scripted.Scripts.paying;
import static dev.cordillera.support.Pricing.BLACK_SCHOLES;
import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.MARKET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.support.Pricing;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What may grow into a tail too heavy to sample is refused, and ordinary term sheets under ordinary fits are not. */
class ScriptTailTest {
    /** With a positive correlation, the price's second moment explodes within the five years. */
    private static final String HEAVY = "{type:'HESTON',v0:0.09,kappa:0.3,theta:0.09,sigma:1.5,rho:0.7}";

    private static final String RETURN = "price[0] / previous[0] - 1";

    static Stream<Arguments> ordinary() {
        List<String> sheets = List.of(
                Scripts.AUTOCALL_STEPS,
                accruing("x + min(" + RETURN + ", 0.03)", "max(x, 0)"),
                accruing("(1 + x) * (1 + clamp(" + RETURN + ", -0.03, 0.03)) - 1", "x"),
                accruing("(1 + x) * (1 + 0.5 * max(" + RETURN + ", 0)) - 1", "x"),
                accruing("x + mean(performance)", "max(x / periods - 1, 0)"),
                accruing("x + price[0]", "max(price[0] - x / periods, 0) / initial[0]"),
                accruing("x + ln(performance[0])", "max(exp(x / periods) - 1, 0)"),
                accruing("(period == 1 ? 1 : x) * performance[0]", "max(pow(x, 1 / periods) - 1, 0)"),
                accruing("max(x, max(performance))", "x - performance[0]"),
                accruing("max(x, price[0])", "max(1 - price[0] / x, 0)"),
                accruing("x + pow(ln(price[0] / previous[0]), 2)", "x / 3 - 0.04"),
                accruing("x + pow(ln(price[0] / previous[0]), 2)", "sqrt(x / 3) - 0.2"),
                accruing("x + ln(price / previous)[0] * sum(ln(price / previous))", "x / 3 - 0.02"));
        return Stream.of(
                        HESTON,
                        "{type:'HESTON',v0:0.03,kappa:2,theta:0.05,sigma:1,rho:-0.75}",
                        Scripts.BATES,
                        "{type:'LOG_OU',v0:0.0394,kappa:1.786,theta:0.0693,sigma:2.19,rho:-0.84}",
                        "{type:'BERGOMI',forwardVariances:[{endYears:3,variance:0.04}],kappa:2,sigma:2,rho:-0.7}",
                        "{type:'BLACK_SCHOLES',volatility:0.4}")
                .flatMap(model -> sheets.stream().map(steps -> Arguments.of(steps, model)));
    }

    @ParameterizedTest
    @MethodSource("ordinary")
    void ordinaryTermSheetsAreNotRefused(String steps, String model) {
        // The lognormal variance models join no basket.
        boolean alone = model.contains("LOG_OU") || model.contains("BERGOMI");
        String market = alone ? MARKET : Scripts.PAIR_MARKET;

        assertThat(Pricing.price(over(0, 3, 12, steps), market, alone ? model : Scripts.pair(model), paths(1024))
                        .presentValue()
                        .error())
                .isFinite();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exp(performance[0])",
                "1 / (performance[0] - 1)",
                "1 / ln(performance[0])",
                "pow(performance[0], 20)",
                "pow(performance[0], -20.5)",
                "pow(performance[0], performance[0])",
                "exp(10 * pow(ln(performance[0]), 2))",
                "ln(1 / (1 + exp(pow(performance[0], 20))))",
                "performance[0] > 1 ? exp(performance[0]) : 0",
                "min(-exp(performance[0]), 1)"
            })
    void whatOutgrowsALognormalTailIsRefused(String payment) {
        assertRefused(paying(payment), BLACK_SCHOLES);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{pay:'max(performance[0] - 1, 0)'}",
                "{pay:'-price[0]'}",
                "{if:'performance[0] > 2',pay:'performance[0]'}",
                "{set:'x',to:'performance[0]'},{if:'x < 1',set:'x',to:'0'},{pay:'x'}",
                "{if:'x > 1',stop:true},{set:'x',to:'performance[0]'},{pay:'x'}"
            })
    void whatGrowsWithAHeavyTailedPriceIsRefused(String steps) {
        assertRefused(over(0, 5, 1, steps), HEAVY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Scripts.AUTOCALL_STEPS,
                "{pay:'max(1 - performance[0], 0)'}",
                "{pay:'clamp(1 / (performance[0] - 1), -1, 1)'}",
                "{pay:'performance[0] < 1 ? performance[0] : 1'}",
                "{set:'x',to:'1 - performance[0]'},{if:'x > -(0.5)',pay:'x'}"
            })
    void whatIsBoundedIsPricedUnderAnyTail(String steps) {
        assertThat(Pricing.price(over(0, 5, 2, steps), MARKET, HEAVY, paths(2048))
                        .presentValue()
                        .error())
                .isLessThan(0.05);
    }

    private static void assertRefused(String contract, String model) {
        assertThatThrownBy(() -> Pricing.price(contract, MARKET, model, paths(1024)))
                .as(contract)
                .isInstanceOfSatisfying(
                        UnsupportedCombination.class,
                        refusal -> assertThat(refusal.pointer() + refusal.getMessage())
                                .contains("/contract/events/0/steps/"))
                .hasMessageContaining("a cap and a floor");
    }
}
