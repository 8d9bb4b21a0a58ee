package dev.cordillera.contract.scripted;

import java.util.List;

/** A checked expression of a script. Within a script, equal ones are the same object. */
final class ScriptTerm {
    // A type is one of these, or the length of a list.
    static final int CONDITION = -1;
    static final int NUMBER = 0;

    // No power up to this takes more operations than that.
    private static final int LOW_POWER = 16;
    private static final int LOW_POWER_OPERATIONS = 8;

    /**
     * What makes two terms equal.
     *
     * @param number a constant's value, or a variable's place among the variables
     */
    record TermKey(ScriptFunction function, List<ScriptTerm> arguments, double number, int type) {}

    final ScriptFunction function;
    final List<ScriptTerm> arguments;
    final double number;
    final int type;
    final boolean readsVariables;

    /** Those of one evaluation, its arguments' included. */
    final long operations;

    ScriptTerm(TermKey key) {
        this.function = key.function;
        this.arguments = key.arguments;
        this.number = key.number;
        this.type = key.type;
        this.readsVariables =
                function == ScriptFunction.VARIABLE || arguments.stream().anyMatch(argument -> argument.readsVariables);
        this.operations = operationsOfEach() * members()
                + arguments.stream().mapToLong(argument -> argument.operations).sum();
    }

    /** A whole power takes up to two multiplications for each of its binary digits. */
    private long operationsOfEach() {
        boolean lowPower = function == ScriptFunction.POW
                && arguments.get(1).function == ScriptFunction.NUMBER
                && Math.abs(arguments.get(1).number) <= LOW_POWER;
        return lowPower ? LOW_POWER_OPERATIONS : function.operations;
    }

    /** How often its function is applied. A sorting network makes under {@code n log2(n)^2 / 2} comparisons. */
    private long members() {
        long widest = Math.max(
                1, arguments.stream().mapToInt(argument -> argument.type).reduce(type, Math::max));
        long levels = (long) Long.SIZE - Long.numberOfLeadingZeros(widest);
        return switch (function.signature) {
            case INDEX -> 1;
            case EXTREME -> Math.max(widest, arguments.size());
            case SORT -> widest * levels * levels / 2;
            default -> widest;
        };
    }

    static String describe(int type) {
        return type == CONDITION ? "a condition" : type == NUMBER ? "a number" : "a list of " + type;
    }
}
