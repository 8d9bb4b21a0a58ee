package dev.cordillera.contract.cliquet;

import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.paths.Timeline;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.payoff.Payment;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.payoff.PeriodRun;
import dev.cordillera.payoff.SinglePaymentPayoff;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The coupons of a cliquet that are still to value.
 *
 * @param paymentTimes one for each coupon; none if they are reinvested
 */
public record CouponPayoff(List<SinglePaymentPayoff> coupons, List<Double> paymentTimes, Timeline timeline)
        implements PathPayoff {

    /** The coupons that an asset's whole schedule makes. */
    public static CouponPayoff of(List<SinglePaymentPayoff> coupons, List<Double> paymentTimes, ObservedAsset whole) {
        double[] years = Arrays.copyOfRange(whole.years(), whole.struck() ? 1 : 0, whole.periods() + 1);
        return new CouponPayoff(coupons, paymentTimes, Timeline.of(years, Timeline.PathFeature.RETURNS));
    }

    @Override
    public boolean approximatesDividends() {
        return coupons.stream().anyMatch(Payoff::approximatesDividends);
    }

    public boolean reinvested() {
        return paymentTimes.isEmpty();
    }

    @Override
    public List<Payment> payments(double lastYears) {
        if (reinvested()) {
            Expression growth = PeriodRun.Reduction.PRODUCT.of(
                    coupons.stream().map(coupon -> coupon.amount().plus(1)).toList());
            return List.of(new Payment(lastYears, growth.minus(1), "/contract"));
        }
        return IntStream.range(0, coupons.size())
                .mapToObj(i -> new Payment(paymentTimes.get(i), coupons.get(i).amount(), "/contract"))
                .toList();
    }
}
