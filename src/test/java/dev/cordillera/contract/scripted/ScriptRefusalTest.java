package dev.cordillera.contract.scripted;

import static dev.cordillera.contract.scripted.Scripts.event;
import static dev.cordillera.contract.scripted.Scripts.over;
import static dev.cordillera.contract.scripted.Scripts.paying;
import static dev.cordillera.contract.scripted.Scripts.script;
import static dev.cordillera.contract.scripted.Scripts.uniform;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.failure.Limits;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Server;
import dev.cordillera.support.Server.HttpAnswer;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fault of a script is refused at its field, and each limit just beyond its value. */
class ScriptRefusalTest {
    private static final String STEP = "/contract/events/0/steps/0";
    private static final String PAYS_ONE = event(uniform(0, 1, 1), "{pay:'1'}");

    private static HttpAnswer post(String contract, int paths) {
        return Server.shared()
                .post(
                        "/v1/scripted-contracts/price",
                        "{contract:" + contract + ",market:" + Pricing.MARKET + ",model:" + Pricing.BLACK_SCHOLES
                                + ",method:" + Scripts.paths(paths) + "}");
    }

    private static HttpAnswer post(String contract) {
        return post(contract, 1024);
    }

    private static String invalid(String contract, String pointer) {
        return post(contract).problem(400, "INVALID_INPUT", pointer);
    }

    private static String copies(int count, String text) {
        return String.join(",", Collections.nCopies(count, text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1 + prise[0]             ; column 5  ; prise is not known
            1 +\\n  prise            ; line 2, column 3 ; prise is not known
            1 + * 2                  ; column 5  ; ''
            (1 + 2                   ; column 7  ; ''
            period // 2              ; column 8  ; divide with /
            period % 2               ; column 8  ; % is not known
            2 * log(3)               ; column 8  ; log is not known
            price.size()             ; column 11 ; size is not known
            price.first              ; column 6  ; no maps or fields
            1 + null                 ; column 5  ; a plain number
            1 + 2u                   ; column 5  ; a plain number
            1e999                    ; column 1  ; ''
            price                    ; column 1  ; take a member with [0]
            period > 1               ; column 8  ; write condition ? 1 : 0
            1 + (period > 1)         ; column 13 ; write condition ? 1 : 0
            x ? 1 : 0                ; column 1  ; compare it
            price > 1 ? 1 : 0        ; column 1  ; take a member with [0]
            x > 0 ? true : 1         ; column 7  ; a condition does not go with a number
            sum([1, 2] + [1, 2, 3])  ; column 12 ; a list of 2 does not go with a list of 3
            sum([])                  ; column 5  ; a list needs a member
            sum(x)                   ; column 5  ; a list is needed
            x[0]                     ; column 1  ; a list is needed
            price[1]                 ; column 6  ; from 0 to 0, and this is 1
            [1, 2][0.5]              ; column 7  ; from 0 to 1, and this is 0.5
            pow(2)                   ; column 4  ; pow takes 2 arguments, not 1
            max()                    ; column 4  ; one list or several numbers
            clamp(x, 0.05, -0.03)    ; column 6  ; write clamp(x, low, high)
            """)
    void aFaultInTheTextIsNamedWithItsColumn(String text, String place, String cure) {
        assertThat(invalid(paying(text), STEP + "/pay"))
                .as(text)
                .startsWith("at " + place + ": ")
                .contains(cure);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            {if:'x',pay:'1'}                    ; /if   ; a condition is needed
            {if:' ',pay:'1'}                    ; /if   ; not be blank
            {set:'x',to:'price'}                ; /to   ; a number is needed
            {set:'w',to:'1'}                    ; /set  ; names no variable
            {set:'x'}                           ; /to   ; is required
            {to:'1'}                            ; /set  ; is required
            {set:'x',to:'1',pay:'1'}            ; /pay  ; a step of its own
            {set:'x',to:'1',stop:true}          ; /stop ; a step of its own
            {if:'true'}                         ; /pay  ; must do something
            {pay:'[1, 2][period + 1]'}          ; /pay  ; one comes to 2
            {pay:'[1, 2][performance[0]]'}      ; /pay  ; depends on no price
            """)
    void aFaultInAStepIsNamed(String step, String field, String cure) {
        assertThat(invalid(over(0, 1, 1, step + ",{pay:'1'}"), STEP + field)).contains(cure);
    }

    @Test
    void aFaultInTheTermsIsNamed() {
        invalid(script("parameters:{price:1},", PAYS_ONE), "/contract/parameters/price");
        invalid(script("parameters:{'in':1},", PAYS_ONE), "/contract/parameters/in");
        invalid(script("parameters:{'true':1},", PAYS_ONE), "/contract/parameters/true");
        invalid(script("parameters:{'a b':1},", PAYS_ONE), "/contract/parameters");
        invalid(script("parameters:{k:1e16},", PAYS_ONE), "/contract/parameters/k");
        invalid(script("parameters:{k:null},", PAYS_ONE), "/contract/parameters/k");
        invalid(script("parameters:{x:1},", PAYS_ONE), "/contract/variables/x");
        invalid(script("initialLevels:[{asset:'Z',level:1}],", PAYS_ONE), "/contract/initialLevels/0/asset");
        invalid(script("paymentLagDays:261,", PAYS_ONE), "/contract/paymentLagDays");
        invalid(script("paymentLagDays:2,", PAYS_ONE), "/contract/paymentLagDays");
        invalid(script(""), "/contract/events");
        invalid(over(0, 1, 1, "{stop:true}"), "/contract/events");
        invalid(over(0, 1, 1, ""), "/contract/events/0/steps");
        invalid(script("", event("{type:'CONTINUOUS',endYears:1}", "{pay:'1'}")), "/contract/events/0/schedule/type");
        invalid(script("", PAYS_ONE, event(uniform(2, 1, 1), "{pay:'1'}")), "/contract/events/1/schedule/endYears");
        invalid(
                script("", event(uniform(0.5, 1, 1), "{pay:'1'}"), event(uniform(0, 1, 4), "{pay:'performance[0]'}")),
                "/contract/events/1/schedule");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 / x",
                "sqrt(-period)",
                "ln(performance[0] - 1)",
                "sqrt(min(performance[0] - 1, 0))",
                "clamp(ln(min(performance[0] - 1, 0)), -1, 1)",
                "ln(max(performance[0] - 1, 0))",
                "ln(performance[0] - 1) > 0 ? 1 : 0"
            })
    void aPaymentThatIsNoNumberOnSomePathIsRefused(String text) {
        assertThat(post(paying(text)).problem(422, "NO_CONVERGENCE", STEP + "/pay"))
                .contains("not a finite number");
    }

    @Test
    void noKindOfNestingOverflowsTheStack() {
        int deep = Limits.EXPRESSION_DEPTH + 5;
        post(paying("x+".repeat(Limits.EXPRESSION_DEPTH - 2) + "x")).ok();
        post(paying("abs(".repeat(Limits.EXPRESSION_DEPTH - 2) + "x" + ")".repeat(Limits.EXPRESSION_DEPTH - 2)))
                .ok();
        for (String text : List.of(
                "x+".repeat(999) + "x",
                "-".repeat(1999) + "x",
                "!".repeat(1990) + "true?1:0",
                "(".repeat(999) + "x" + ")".repeat(999),
                "[".repeat(999) + "x" + "]".repeat(999),
                "price" + "[0]".repeat(660),
                "abs(".repeat(deep) + "x" + ")".repeat(deep),
                "(".repeat(30) + "x" + ("+x".repeat(30) + ")").repeat(30),
                "x>0?1:".repeat(deep) + "0")) {
            assertThat(invalid(paying(text), STEP + "/pay"))
                    .as(text)
                    .contains("nested more than " + Limits.EXPRESSION_DEPTH);
        }
    }

    @Test
    void sizesAreAcceptedUpToTheirLimits() {
        String longest = "{pay:'1" + " ".repeat(Limits.EXPRESSION_LENGTH - 1) + "'}";
        int most = Limits.SCRIPT_LENGTH / Limits.EXPRESSION_LENGTH;
        post(over(0, 1, 1, copies(most, longest))).ok();
        invalid(over(0, 1, 1, copies(most, longest) + ",{pay:'1'}"), "/contract/events");
        invalid(over(0, 1, 1, longest.replace("1", "11")), STEP + "/pay");
        post(script("", copies(Limits.SCRIPT_EVENTS, PAYS_ONE))).ok();
        invalid(script("", copies(Limits.SCRIPT_EVENTS + 1, PAYS_ONE)), "/contract/events");
        post(over(0, 1, 1, copies(Limits.SCRIPT_ENTRIES, "{pay:'1'}"))).ok();
        invalid(over(0, 1, 1, copies(Limits.SCRIPT_ENTRIES + 1, "{pay:'1'}")), "/contract/events/0/steps");
        post(script(parameters(Limits.SCRIPT_ENTRIES), PAYS_ONE)).ok();
        invalid(script(parameters(Limits.SCRIPT_ENTRIES + 1), PAYS_ONE), "/contract/parameters");
        assertThat(invalid(
                        script("", event(uniform(0, 1, 6000), "{pay:'1'}"), event(uniform(1, 2, 6000), "{pay:'1'}")),
                        "/contract/events"))
                .contains("12001 different times");
    }

    private static String parameters(int count) {
        return IntStream.range(0, count).mapToObj(i -> "k" + i + ":1").collect(joining(",", "parameters:{", "},"));
    }

    @Test
    void operationsAreCountedBeforeTheGraphIsBuilt() {
        // A step is 3 operations, and a sum is 1.
        String four = "{pay:'x + 1'}";
        post(over(0, 1, Limits.SCRIPT_OPERATIONS / 200, copies(50, four))).ok();
        for (String contract : List.of(
                over(0, 1, Limits.SCRIPT_OPERATIONS / 200 + 1, copies(50, four)),
                over(0, 1, 10_000, "{pay:'[" + copies(900, "x") + "][0]'}"),
                over(0, 1, 10_000, "{pay:'pow(performance[0], 1023)'}"),
                script("", copies(500, event(uniform(0, 1, 10_000), "{pay:'1'}"))))) {
            assertThat(invalid(contract, "/contract/events")).contains("the limit is " + Limits.SCRIPT_OPERATIONS);
        }
    }

    @Test
    void aScriptsArithmeticCountsAgainstTheWorkLimit() {
        // Its 10 steps alone would be 0.2e9 path-steps, and its 6,000 operations are 6e9 more.
        String busy = over(
                0,
                1,
                10,
                copies(10, "{set:'x',to:'" + "abs(".repeat(30) + "x" + " - price[0])".repeat(30) + "'}")
                        + ",{pay:'x'}");

        post(busy, 1024).ok();
        post(busy, 1 << 24).problem(422, "WORK_LIMIT", "/method");
    }
}
