package dev.cordillera.market.chain;

/** Reads a downloaded option chain. */
public final class ChainReader {
    private ChainReader() {}

    public static OptionChain read(byte[] file, ChainOptions options) {
        throw new UnsupportedOperationException("Chain files are not read yet");
    }
}
