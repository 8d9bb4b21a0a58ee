package dev.cordillera.model.dynamics;

/** A capability that takes calendar times and follows the market's {@link TradingClock} itself, as quotes do. */
public interface CalendarTimeCapability extends Capability {}
