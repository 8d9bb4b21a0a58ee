package dev.cordillera.contract;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares the unit of a contract's term, so that {@link SuspectUnits} can warn of a value that is likely in another. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Unit {
    UnitKind value();

    /** What a term measures. */
    enum UnitKind {
        /** A price in currency, in today's shares. */
        PRICE_TODAY,
        /** A price in currency, in the shares of the first observation; or a list of {@link AssetLevel}. */
        PRICE_AT_START,
        /** The same in the shares of the last observation. */
        PRICE_AT_END,
        /** A return over one period, as a decimal. */
        PERIOD_RETURN,
        /** A return over the contract's life, as a decimal. */
        LIFE_RETURN,
        /** A multiple of the initial level. */
        PERFORMANCE,
        /** A performance that should lie below 1. */
        LOWER_BARRIER,
        /** A performance that should lie above 1. */
        UPPER_BARRIER,
        /** A level of a volatility index: 100 times a volatility. */
        INDEX_POINTS,
        VARIANCE
    }
}
