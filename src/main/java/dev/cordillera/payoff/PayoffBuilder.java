package dev.cordillera.payoff;

import dev.cordillera.market.TimeAxis;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Collects a contract's dated payments, and its early stop. Payments and stops come in the order in which they are decided. */
public final class PayoffBuilder {
    private final TimeAxis axis;
    private final NavigableMap<Double, Payment> payments = new TreeMap<>();
    private Expression running = Expression.ONE;

    public PayoffBuilder(TimeAxis axis) {
        this.axis = axis;
    }

    /** Pays on the paths that have not stopped. Amounts that fall at one time are added. */
    public void pay(double years, Expression amount, String pointer) {
        Expression paid = running.choose(amount, Expression.ZERO);
        if (axis.stillToValue(years) && !paid.isConstant(0)) {
            // Adding 0 turns -0.0, which would sort among the past, into 0.0.
            payments.merge(
                    years + 0.0,
                    new Payment(years, paid, pointer),
                    (first, second) -> new Payment(
                            years,
                            first.amount().plus(second.amount()),
                            commonPointer(first.pointer(), second.pointer())));
        }
    }

    /** Ends the contract on the paths where the condition holds. */
    public void stopIf(Expression condition) {
        running = running.choose(condition.not(), Expression.ZERO);
    }

    /** Whether it has ended on every path. */
    public boolean stopped() {
        return running.isConstant(0);
    }

    /** The payments from now on, earliest first. */
    public List<Payment> payments() {
        return List.copyOf(payments.tailMap(0.0, true).values());
    }

    /** The payments that a scenario's roll in time has passed. */
    public List<Payment> rolledPast() {
        return List.copyOf(payments.headMap(0.0, false).values());
    }

    /** The nearest field that holds both. */
    private static String commonPointer(String first, String second) {
        String common = first;
        while (!(second + "/").startsWith(common + "/")) {
            common = common.substring(0, common.lastIndexOf('/'));
        }
        return common;
    }
}
