package dev.cordillera.contract.scripted;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One action: set and to, or pay, or stop, or pay with stop.
 *
 * @param condition an expression; the step runs only where it is true. Default always
 * @param set the name of a variable
 * @param to an expression for that variable's new value
 * @param pay an expression for the amount paid at this observation, as a multiple of the notional
 * @param stop whether the contract ends here, so that nothing later runs
 */
public record ScriptStep(
        @JsonProperty("if") @Nullable String condition,
        @Nullable String set,
        @Nullable String to,
        @Nullable String pay,
        @Nullable Boolean stop) {

    private static final Pattern PRICES = Pattern.compile("\\b(price|previous|initial)\\b");

    public ScriptStep {
        checkLength(condition, "if");
        checkLength(to, "to");
        checkLength(pay, "pay");
        Require.name(set, "set");
        Require.that(
                (set == null) == (to == null),
                set == null ? "set" : "to",
                "is required: set names a variable, and to gives its value");
        boolean paysOrStops = pay != null || Boolean.TRUE.equals(stop);
        Require.that(
                set == null || !paysOrStops,
                pay != null ? "pay" : "stop",
                "cannot share a step with set; make it a step of its own");
        Require.that(set != null || paysOrStops, "pay", "a step must do something; give set and to, pay, or stop");
    }

    private static void checkLength(@Nullable String expression, String field) {
        Require.that(
                expression == null || (!expression.isBlank() && expression.length() <= Limits.EXPRESSION_LENGTH),
                field,
                "must have from 1 to " + Limits.EXPRESSION_LENGTH
                        + " characters and not be blank; a variable can hold a part of it");
    }

    private Stream<String> expressions() {
        return Stream.of(condition, to, pay).filter(Objects::nonNull);
    }

    int length() {
        return expressions().mapToInt(String::length).sum();
    }

    boolean readsPrices() {
        return expressions().anyMatch(expression -> PRICES.matcher(expression).find());
    }
}
