package dev.cordillera.failure;

/** The market lacks an asset, a fixing or quotes that the request depends on. */
public final class MissingMarketData extends Failure {
    private static final long serialVersionUID = 1;

    public MissingMarketData(String pointer, String message) {
        super("MISSING_MARKET_DATA", pointer, message);
    }
}
