package dev.cordillera.files.chain;

import dev.cordillera.market.Market;
import dev.cordillera.math.Execution;

/** Reads a downloaded option chain as a market. Any bytes give either a market or a refusal. */
public final class ChainReader {
    private ChainReader() {}

    public static OptionChain read(byte[] file, ChainOptions options) {
        return read(file, options, Execution.SERIAL);
    }

    public static OptionChain read(byte[] file, ChainOptions options, Execution execution) {
        ChainDiagnostics diagnostics = new ChainDiagnostics();
        ChainListing listing = ChainListing.read(file, options, diagnostics);
        Market market = ChainMarket.of(listing.slices(), options, listing.details(), diagnostics, execution);
        diagnostics.requireMostKept();
        return new OptionChain(market, diagnostics.excluded(), diagnostics.warnings());
    }
}
