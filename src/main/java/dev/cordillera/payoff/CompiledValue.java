package dev.cordillera.payoff;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value of a graph while it is compiled: when it is computed, until when it is needed, and its row. */
final class CompiledValue {
    /** The time of what is known before the first observation. Other times are the indices of observations. */
    static final int START = -1;

    /** What makes two nodes the same value, so that it is computed once. Operands are compared by identity. */
    record ValueKey(
            Operation operation,
            List<CompiledValue> operands,
            double p,
            double q,
            @Nullable Object detail,
            @Nullable PeriodRun periods) {}

    final ValueKey key;
    final int time;

    /** The input row that the paths write it to; -1 if it is computed. */
    final int input;

    int lastUseTime;
    int usesLeft;
    int row = -1;

    CompiledValue(ValueKey key, int time, int input) {
        this.key = key;
        this.time = time;
        this.input = input;
        this.lastUseTime = time;
    }

    boolean isConstant() {
        return key.operation == Operation.CONSTANT;
    }

    void usedAt(int useTime) {
        lastUseTime = Math.max(lastUseTime, useTime);
        usesLeft++;
    }
}
