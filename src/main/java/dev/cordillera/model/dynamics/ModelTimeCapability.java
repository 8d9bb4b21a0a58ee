package dev.cordillera.model.dynamics;

/**
 * A kind of capability that is handed out as the model wrote it, because it is the model's parameters or its paths. Its
 * times are model years, so whoever asks for it puts a contract's times through the market's {@link TradingClock}.
 */
public interface ModelTimeCapability extends Capability {}
