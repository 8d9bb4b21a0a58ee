package dev.cordillera.contract.cliquet;

import dev.cordillera.contract.payoff.Bounds;
import java.util.Arrays;

/** Every cliquet pays the coupon plus its joined legs, between global bounds. */
public record CliquetFormula(PeriodReturn periodReturn, ReturnAggregation aggregation, double coupon, Bounds global) {
    /** How the legs g are joined. */
    public enum ReturnAggregation {
        SUM,
        /** The product of 1 + g, less 1. */
        COMPOUND,
        MINIMUM;

        public double identity() {
            return this == MINIMUM ? Double.POSITIVE_INFINITY : 0;
        }

        public double apply(double joined, double leg) {
            return switch (this) {
                case SUM -> joined + leg;
                case COMPOUND -> joined + leg + joined * leg;
                case MINIMUM -> Math.min(joined, leg);
            };
        }
    }

    /** The joined legs of some simple returns. */
    public double accumulate(double[] returns) {
        return Arrays.stream(returns).map(periodReturn::count).reduce(aggregation.identity(), aggregation::apply);
    }

    /** The least and the most that the coupon and the legs can come to, before the global bounds. */
    public Bounds reach(double past, int periodsLeft) {
        Bounds legs = periodReturn.range();
        return new Bounds(
                coupon + repeated(past, legs.floor(), periodsLeft), coupon + repeated(past, legs.cap(), periodsLeft));
    }

    /** Joins the same leg several times. Every join rises with each leg, so equal legs give the extremes. */
    private double repeated(double past, double counted, int times) {
        return switch (aggregation) {
            case SUM -> past + times * counted;
            case COMPOUND -> (1 + past) * StrictMath.pow(1 + counted, times) - 1;
            case MINIMUM -> Math.min(past, counted);
        };
    }

    public double pay(double joined) {
        return global.clamp(coupon + joined);
    }
}
