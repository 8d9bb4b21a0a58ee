package dev.cordillera.contract.cliquet;

import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.ReturnContract;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.TimeAxis;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A contract on the simple returns R of one asset's periods. It pays notional times an amount. */
public sealed interface CliquetContract extends ReturnContract permits Cliquet, ReverseCliquet, SwingCliquet, Napoleon {
    /** Amount in currency. */
    double notional();

    /** Applies the formula to each run of this many periods, and pays at the run's end. It must divide the periods; default all of them. */
    @Nullable
    Integer periodsPerCoupon();

    /** With periodsPerCoupon, pays once at the end instead: the product of (1 + coupon), less 1; default false. */
    @Nullable
    Boolean reinvestCoupons();

    /** What it pays for one run of periods, with this strike if it has one. */
    CliquetFormula formula(double strike);

    default double ownStrike() {
        return 0;
    }

    @Override
    default ResolvedContract resolve(MarketState market, List<String> modelAssets) {
        return new CouponSchedule(this, market).resolve();
    }

    @Override
    default double[] resets(TimeAxis axis) {
        return observations(axis);
    }
}
