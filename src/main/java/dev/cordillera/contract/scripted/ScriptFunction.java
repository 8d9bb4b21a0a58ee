package dev.cordillera.contract.scripted;

import java.util.Arrays;
import java.util.Optional;

/** What a node of a script's expression does. */
enum ScriptFunction {
    NUMBER("", Signature.LEAF, 0),
    VARIABLE("", Signature.LEAF, 0),
    PERIOD("period", Signature.LEAF, 0),
    PERIODS("periods", Signature.LEAF, 0),
    PRICE("price", Signature.PRICES, 3),
    PREVIOUS("previous", Signature.PRICES, 3),
    INITIAL("initial", Signature.PRICES, 1),
    PERFORMANCE("performance", Signature.PRICES, 4),
    LIST("", Signature.LEAF, 1),
    INDEX("_[_]", Signature.INDEX, 1),
    CHOOSE("_?_:_", Signature.CHOICE, 2),
    NEGATE("-_", Signature.UNARY, 1),
    ABS("abs", Signature.UNARY, 1),
    LN("ln", Signature.UNARY, 1),
    EXP("exp", Signature.UNARY, 1),
    SQRT("sqrt", Signature.UNARY, 1),
    ADD("_+_", Signature.BINARY, 1),
    SUBTRACT("_-_", Signature.BINARY, 1),
    MULTIPLY("_*_", Signature.BINARY, 1),
    DIVIDE("_/_", Signature.BINARY, 2),
    POW("pow", Signature.BINARY, 20),
    CLAMP("clamp", Signature.TERNARY, 3),
    MIN("min", Signature.EXTREME, 3),
    MAX("max", Signature.EXTREME, 3),
    SUM("sum", Signature.TOTAL, 1),
    MEAN("mean", Signature.TOTAL, 1),
    SORTED("sorted", Signature.SORT, 2),
    LESS("_<_", Signature.COMPARISON, 2),
    AT_MOST("_<=_", Signature.COMPARISON, 2),
    GREATER("_>_", Signature.COMPARISON, 2),
    AT_LEAST("_>=_", Signature.COMPARISON, 2),
    EQUAL("_==_", Signature.COMPARISON, 4),
    UNEQUAL("_!=_", Signature.COMPARISON, 4),
    NOT("!_", Signature.LOGIC, 1),
    AND("_&&_", Signature.LOGIC, 1),
    OR("_||_", Signature.LOGIC, 1);

    /** What it takes and gives. */
    enum Signature {
        LEAF,
        /** A list with a member for each underlying. */
        PRICES,
        INDEX,
        CHOICE,
        // These three act on each member of a list.
        UNARY,
        BINARY,
        TERNARY,
        /** One list, or several numbers. */
        EXTREME,
        TOTAL,
        SORT,
        COMPARISON,
        LOGIC
    }

    /** Its name in the parser's syntax tree. */
    final String spelling;

    final Signature signature;

    /** About how many nodes it adds to a graph, for each member of a list. */
    final int operations;

    ScriptFunction(String spelling, Signature signature, int operations) {
        this.spelling = spelling;
        this.signature = signature;
        this.operations = operations;
    }

    static Optional<ScriptFunction> spelled(String spelling) {
        return Arrays.stream(values())
                .filter(function -> function.spelling.equals(spelling))
                .findFirst();
    }

    /** Whether it is a value that a script reads by name. */
    boolean isName() {
        return signature == Signature.LEAF || signature == Signature.PRICES;
    }

    /** As a message shows it. */
    String shown() {
        return spelling.replace("_", "");
    }
}
