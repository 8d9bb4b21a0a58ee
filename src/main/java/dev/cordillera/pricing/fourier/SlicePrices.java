package dev.cordillera.pricing.fourier;

import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;

/** Undiscounted prices at the strikes of a slice, in units of the forward, and within the no-arbitrage bounds. */
public final class SlicePrices {
    private final double[] strikes;
    private final double[] timeValues;
    private final double integralError;

    /**
     * Adds the control's prices to the corrections, in place.
     *
     * @param integralError the error of Lewis's integral, before the factor {@code sqrt(K)}
     */
    SlicePrices(double[] strikes, double controlDeviation, double[] corrections, double integralError) {
        this.strikes = strikes;
        this.timeValues = corrections;
        this.integralError = integralError + AdaptivePanelSubdivision.ROUNDING_ERROR;
        for (int i = 0; i < strikes.length; i++) {
            OptionType outOfTheMoney = strikes[i] < 1 ? OptionType.PUT : OptionType.CALL;
            double value = corrections[i] + Black.price(outOfTheMoney, 1, strikes[i], controlDeviation);
            timeValues[i] = Math.min(Math.max(value, 0), maxTimeValue(i));
        }
    }

    /** The price of the option that is out of the money: the put below the forward, and otherwise the call. */
    public double timeValue(int index) {
        return timeValues[index];
    }

    public double value(OptionType type, int index) {
        return type.payoff(1, strikes[index]) + timeValues[index];
    }

    /** An estimate of the absolute error, on the high side. */
    public double error(int index) {
        return Math.min(Math.sqrt(Math.max(strikes[index], 0)) * integralError, maxTimeValue(index));
    }

    private double maxTimeValue(int index) {
        return Math.min(Math.max(strikes[index], 0), 1);
    }
}
