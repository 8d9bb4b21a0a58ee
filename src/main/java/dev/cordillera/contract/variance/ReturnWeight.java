package dev.cordillera.contract.variance;

import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.contract.fixings.ObservedPeriod;
import dev.cordillera.payoff.Bounds;
import dev.cordillera.payoff.Expression;
import org.jspecify.annotations.Nullable;

/** The weight of a squared return, from the prices at its period's ends. */
public sealed interface ReturnWeight {
    Expression of(ObservedAsset observed, ObservedPeriod period);

    /** Whether the strike scales with the periods counted. */
    default boolean conditional() {
        return false;
    }

    /** Every return counts once. */
    record Even() implements ReturnWeight {
        @Override
        public Expression of(ObservedAsset observed, ObservedPeriod period) {
            return Expression.ONE;
        }
    }

    /**
     * The closing price over the initial level.
     *
     * @param initialLevel absent until a forward start sets it
     */
    record Gamma(@Nullable Double initialLevel) implements ReturnWeight {
        @Override
        public Expression of(ObservedAsset observed, ObservedPeriod period) {
            return observed.performance(period);
        }
    }

    /** One while the tested prices lie in a closed range, whose ends may be 0 and infinity. */
    record InRange(
            double lower,
            double upper,
            CorridorTest test,
            @Override boolean conditional) implements ReturnWeight {
        @Override
        public Expression of(ObservedAsset observed, ObservedPeriod period) {
            Expression starts = test == CorridorTest.CURRENT ? Expression.ONE : holds(observed.previousPrice(period));
            return test == CorridorTest.PREVIOUS ? starts : starts.times(holds(observed.price(period)));
        }

        /** Whether a price lies in the range. */
        public Expression holds(Expression price) {
            return price.outside(new Bounds(lower, upper)).not();
        }
    }
}
