package dev.cordillera.contract.cliquet;

import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.contract.fixings.ObservedPeriod;
import dev.cordillera.payoff.Bounds;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.Observables;
import dev.cordillera.payoff.PeriodRun;
import dev.cordillera.payoff.PeriodRun.Reduction;

/** Every cliquet pays the coupon plus the aggregate of its counted returns, between global bounds. */
public record CliquetFormula(PeriodReturn periodReturn, ReturnAggregation aggregation, double coupon, Bounds global) {

    /** How the counted returns g are aggregated. */
    public enum ReturnAggregation {
        SUM(Reduction.SUM, 0),
        /** The product of 1 + g, less 1. */
        COMPOUND(Reduction.PRODUCT, 1),
        MINIMUM(Reduction.MINIMUM, 0);

        private final Reduction reduction;
        private final double offset;

        ReturnAggregation(Reduction reduction, double offset) {
            this.reduction = reduction;
            this.offset = offset;
        }

        /** The aggregate of no returns. */
        public double identity() {
            return reduction.identity().value() - offset;
        }
    }

    /** The aggregate of the periods that end at observations from the first to the last, and of those before. */
    Expression aggregate(Expression before, ObservedAsset observed, boolean withDividends, int first, int last) {
        return ObservedPeriod.reduce(
                        observed.years(),
                        first,
                        last,
                        aggregation.reduction,
                        before.plus(aggregation.offset),
                        period -> term(observed.ratio(period, withDividends)))
                .minus(aggregation.offset);
    }

    /** An aggregate after one more period, whose price ratio is known. */
    double aggregate(double before, double ratio) {
        return aggregation
                .reduction
                .combine(Expression.constant(before + aggregation.offset), term(Expression.constant(ratio)))
                .minus(aggregation.offset)
                .value();
    }

    private Expression term(Expression ratio) {
        return periodReturn.count(ratio.minus(1)).plus(aggregation.offset);
    }

    public Expression pay(Expression aggregate) {
        return aggregate.plus(coupon).clamp(global);
    }

    public double pay(double aggregate) {
        return pay(Expression.constant(aggregate)).value();
    }

    /** The most that it can pay over so many periods. */
    double mostPaid(int periods) {
        PeriodRun run = new PeriodRun(0, 1, periods, 1);
        Expression term = term(Observables.logReturn(0, run).exp());
        return pay(run.reduce(aggregation.reduction, aggregation.reduction.identity(), term)
                        .minus(aggregation.offset))
                .range()
                .cap();
    }
}
