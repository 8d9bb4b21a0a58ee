package dev.cordillera.contract.cliquet;

import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.payoff.Payment;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.payoff.SinglePaymentPayoff;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A cliquet's runs of periods, each of which makes a coupon. Those already paid are left out, and need no fixings. */
final class CouponSchedule {
    private static final String POINTER = "/contract/periodsPerCoupon";

    private final CliquetContract contract;
    private final TimeAxis axis;
    private final ObservedAsset whole;
    private final boolean reinvested;

    private final List<ObservedAsset> runs = new ArrayList<>();
    private final List<Double> paymentTimes = new ArrayList<>();

    CouponSchedule(CliquetContract contract, MarketState market) {
        this.contract = contract;
        this.axis = market.axis();
        this.whole = ObservedAsset.of(contract, market, contract.observations(axis));
        this.reinvested = Boolean.TRUE.equals(contract.reinvestCoupons());
        int length = periodsPerCoupon(contract, whole.periods());
        boolean paysOnce = reinvested || length == whole.periods();
        Require.that(
                paysOnce || (contract.paymentDate() == null && contract.paymentYears() == null),
                contract.paymentDate() != null ? "/contract/paymentDate" : "/contract/paymentYears",
                "is one date, but each coupon is paid at the end of its own periods; remove it, or use paymentLagDays");
        double[] times = paysOnce ? null : contract.schedule().paymentTimes(contract.paymentLagDays(), axis);
        double lastPayment = contract.paymentTime(axis);
        for (int end = length; end <= whole.periods(); end += length) {
            if (times == null || axis.stillToValue(times[end])) {
                runs.add(whole.between(end - length, end));
                paymentTimes.add(times == null ? lastPayment : times[end]);
            }
        }
        whole.between(whole.periods() - length * runs.size(), whole.periods()).withEveryFixing();
    }

    static int periodsPerCoupon(CliquetContract contract, int periods) {
        Require.between(contract.periodsPerCoupon(), 1, Limits.PERIODS, POINTER);
        Require.that(
                contract.periodsPerCoupon() != null || !Boolean.TRUE.equals(contract.reinvestCoupons()),
                "/contract/reinvestCoupons",
                "has no coupons to reinvest; add periodsPerCoupon, or remove it");
        int length = Objects.requireNonNullElse(contract.periodsPerCoupon(), periods);
        Require.that(
                periods % length == 0, POINTER, "must divide the schedule's " + periods + " periods, was " + length);
        return length;
    }

    ResolvedContract resolve() {
        CliquetFormula formula = contract.formula(contract.ownStrike());
        ObservedAsset running = runs.stream()
                .filter(run -> run.periodsFixed() < run.periods())
                .findFirst()
                .orElse(runs.get(runs.size() - 1));
        ContractProgress progress = ContractProgress.of(whole.years())
                .withReturn(
                        running.periodsFixed() == 0
                                ? null
                                : CliquetPayoff.past(formula, running, false).value());
        List<Payment> rolledPast = IntStream.range(0, firstUnpaid())
                .mapToObj(i -> new Payment(
                        paymentTimes.get(i),
                        CliquetPayoff.of(formula, runs.get(i), false).amount(),
                        "/contract"))
                .toList();
        return ResolvedContract.onNotional(
                        contract.notional(), contract.ownStrike(), this::payoff, List.of(whole.asset()), progress)
                .withRolledPast(rolledPast);
    }

    /** A scenario's roll in time may have passed the first few. */
    private int firstUnpaid() {
        return (int) paymentTimes.stream().filter(years -> years < 0).count();
    }

    private Payoff payoff(double strike) {
        CliquetFormula formula = contract.formula(strike);
        List<SinglePaymentPayoff> coupons = runs.subList(firstUnpaid(), runs.size()).stream()
                .map(run -> CliquetPayoff.of(formula, run, false))
                .toList();
        if (contract.periodsPerCoupon() == null) {
            return coupons.get(0);
        }
        return CouponPayoff.of(
                coupons, reinvested ? List.of() : paymentTimes.subList(firstUnpaid(), runs.size()), whole);
    }
}
