package dev.cordillera.contract.fixings;

import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.PeriodRun;
import dev.cordillera.payoff.PeriodRun.Reduction;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One period of a schedule, or each of a run of future ones.
 *
 * @param end the index of the observation that ends it; -1 for a run
 */
public record ObservedPeriod(int end, @Nullable PeriodRun run) {
    public static ObservedPeriod endingAt(int observation) {
        return new ObservedPeriod(observation, null);
    }

    public static ObservedPeriod eachOf(PeriodRun run) {
        return new ObservedPeriod(-1, run);
    }

    /** Combines a total so far with a term for each period that ends at an observation from the first to the last. */
    public static Expression reduce(
            double[] years,
            int first,
            int last,
            Reduction reduction,
            Expression total,
            Function<ObservedPeriod, Expression> term) {
        return reduceAll(years, first, last, reduction, List.of(total), period -> List.of(term.apply(period)))
                .get(0);
    }

    /**
     * The same for several totals at once. The periods that are fixed fold into constants. The next one may start from a
     * fixing, so it has a term of its own, and the rest share one.
     */
    public static List<Expression> reduceAll(
            double[] years,
            int first,
            int last,
            Reduction reduction,
            List<Expression> totals,
            Function<ObservedPeriod, List<Expression>> terms) {
        Expression[] combined = totals.toArray(Expression[]::new);
        int end = first;
        for (; end <= last && (end == first || years[end - 1] <= 0); end++) {
            List<Expression> own = terms.apply(endingAt(end));
            Arrays.setAll(combined, i -> reduction.combine(combined[i], own.get(i)));
        }
        if (end <= last) {
            PeriodRun run = PeriodRun.of(years, end - 1, last);
            List<Expression> shared = terms.apply(eachOf(run));
            Arrays.setAll(combined, i -> run.reduce(reduction, combined[i], shared.get(i)));
        }
        return List.of(combined);
    }
}
