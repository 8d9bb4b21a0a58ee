package dev.cordillera.contract;

import static dev.cordillera.support.FacadeRequests.history;
import static dev.cordillera.support.Trades.uniform;
import static dev.cordillera.support.Trades.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.contract.cliquet.CliquetFormula;
import dev.cordillera.contract.cliquet.CliquetPayoff;
import dev.cordillera.contract.cliquet.CouponPayoff;
import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.payoff.PayoffProgram;
import dev.cordillera.payoff.SinglePaymentPayoff;
import dev.cordillera.support.Pricing;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Transforms read a payoff's recognised form, and simulation reads its graph. On random paths after random histories, the
 * form's own description must pay what the graph does.
 */
class RecognisedFormTest {
    private static final int TRIALS = 25;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type:'CLIQUET',notional:1,localFloor:-0.1,localCap:0.15,globalFloor:0,coupon:0.02",
                "type:'CLIQUET',notional:1,accumulation:'COMPOUND',localCap:0.15,initialLevel:95",
                "type:'CLIQUET',notional:1,localCap:0.15,globalFloor:0,periodsPerCoupon:1,initialLevel:95",
                "type:'REVERSE_CLIQUET',notional:1,coupon:0.5,periodsPerCoupon:3",
                "type:'NAPOLEON',notional:1,coupon:0.3,periodsPerCoupon:2,reinvestCoupons:true",
                "type:'SWING_CLIQUET',notional:1,strike:0.1,globalCap:0.2,periodsPerCoupon:1",
                "type:'VOLATILITY_AVERAGE_SWAP',vegaNotional:1,volatilityStrike:0.2,adjustForDividends:true",
                "type:'VARIANCE_SWAP',vegaNotional:1,volatilityStrike:0.2,initialLevel:95",
                "type:'VARIANCE_SWAP',vegaNotional:1,volatilityStrike:0.15,capMultiple:1.2,adjustForDividends:true",
                "type:'VOLATILITY_SWAP',vegaNotional:1,volatilityStrike:0.15,capMultiple:1.2,expectedReturns:7",
                "type:'VARIANCE_OPTION',vegaNotional:1,volatilityStrike:0.17,optionType:'CALL'",
                "type:'VOLATILITY_OPTION',vegaNotional:1,volatilityStrike:0.2,optionType:'PUT'"
            })
    void theFormPaysWhatTheGraphDoes(String terms) {
        SplittableRandom random = new SplittableRandom(terms.hashCode());
        for (int trial = 0; trial < TRIALS; trial++) {
            double start = random.nextInt(-22, 4) / 4.0;
            double[] fixings = random.doubles(Math.max((int) Math.ceil(-start), 0), 80, 125)
                    .toArray();
            String market =
                    "{rate:0.04,assets:[" + with(history("A", 103, start, fixings), "dividendYield:0.07") + "]}";
            PathPayoff payoff = (PathPayoff)
                    Pricing.read("{" + terms + ",schedule:" + uniform(start, start + 6, 6) + "}", PayoffContract.class)
                            .resolve(Pricing.market(market), List.of())
                            .payoff();
            double[] years = payoff.timeline().years();
            double[] moves = random.doubles(years.length, -0.3, 0.3).toArray();
            DoubleUnaryOperator logLevel = time -> IntStream.range(0, years.length)
                    .mapToDouble(i -> years[i] <= time ? moves[i] : 0)
                    .sum();
            List<SinglePaymentPayoff> forms =
                    payoff instanceof CouponPayoff coupons ? coupons.coupons() : List.of((SinglePaymentPayoff) payoff);
            for (SinglePaymentPayoff form : forms) {
                double paid = onPath(form.amount(), years, moves);
                if (form instanceof CliquetPayoff cliquet) {
                    checkCliquet(cliquet, returns(cliquet.periods(), logLevel), paid);
                } else if (form instanceof VariancePayoff variance) {
                    checkVariance(variance, returns(variance.realized().periods(), logLevel), paid);
                } else {
                    assertThat(form.amount().isConstant()).isTrue();
                }
            }
        }
    }

    private static double[] returns(OpenPeriods periods, DoubleUnaryOperator logLevel) {
        return IntStream.range(0, periods.count())
                .mapToDouble(i -> periods.drifts()[i]
                        + logLevel.applyAsDouble(periods.years()[i + 1])
                        - logLevel.applyAsDouble(periods.years()[i]))
                .toArray();
    }

    private static void checkCliquet(CliquetPayoff payoff, double[] logReturns, double paid) {
        CliquetFormula formula = payoff.formula();
        double aggregate = payoff.past();
        for (double logReturn : logReturns) {
            double counted = formula.periodReturn().count(Math.expm1(logReturn));
            aggregate = switch (formula.aggregation()) {
                case SUM -> aggregate + counted;
                case COMPOUND -> (1 + aggregate) * (1 + counted) - 1;
                case MINIMUM -> Math.min(aggregate, counted);
            };
        }
        assertThat(formula.pay(aggregate)).isCloseTo(paid, within(1e-13));
        if (payoff.singlePeriod()) {
            // The forward and the puts replicate it. Their forward is the mean ratio, so it is moved to this path's.
            CliquetPayoff certain = new CliquetPayoff(
                    formula, payoff.past(), new OpenPeriods(payoff.periods().years(), logReturns), payoff.aggregate());
            assertThat(certain.singlePeriodMean(strike -> Math.max(strike - Math.exp(logReturns[0]), 0)))
                    .isCloseTo(paid, within(1e-13));
        }
    }

    private static void checkVariance(VariancePayoff payoff, double[] logReturns, double paid) {
        double x = payoff.measure()
                .of(payoff.realized().accrued()
                        + payoff.realized().factor()
                                * Arrays.stream(logReturns).map(r -> r * r).sum());
        VariancePayoff.PutDecomposition parts = payoff.parts();

        assertThat(parts.constant() + parts.linear() * x + parts.puts() * Math.max(parts.putStrike() - x, 0))
                .isCloseTo(paid, within(1e-13));
    }

    private static double onPath(Expression amount, double[] years, double[] moves) {
        PayoffAccumulator accumulator = PayoffProgram.compile(
                        List.of(new PayoffProgram.ProgramOutput(amount, BlockOutcome.PAYOFF, 1, -1)), years, 1)
                .accumulator();
        BlockOutcome outcome = new BlockOutcome(
                PathRows.create(),
                PathRows.create(),
                new double[0][],
                new double[0][],
                PathRows.create(),
                new double[0]);
        AssetPaths[] asset = {AssetPaths.create()};
        accumulator.reset(outcome);
        for (int i = 0; i < years.length; i++) {
            Arrays.fill(asset[0].logReturn(), moves[i]);
            accumulator.observe(i, asset, outcome);
        }
        accumulator.settle(outcome);
        return outcome.payoff()[0];
    }
}
