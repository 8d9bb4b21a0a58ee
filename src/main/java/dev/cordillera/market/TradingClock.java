package dev.cordillera.market;

/** The time on which models and surfaces run, seen from now. */
public final class TradingClock {
    public static final TradingClock CALENDAR = new TradingClock();

    private TradingClock() {}

    /** The model years that pass from now to a time in calendar years from now. It never falls, and may stand still. */
    public double at(double years) {
        return years;
    }
}
