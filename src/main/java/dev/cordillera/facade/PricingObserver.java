package dev.cordillera.facade;

import java.util.function.Consumer;

/** Hears of each trade that is priced, for metrics and logs. It cannot change an answer. */
@FunctionalInterface
public interface PricingObserver {
    PricingObserver NONE = () -> answer -> {};

    /** Called once a trade's model has been fitted. What it returns receives the answer, unless the trade is refused. */
    Consumer<TradeAnswer> started();
}
