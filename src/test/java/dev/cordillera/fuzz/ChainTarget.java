package dev.cordillera.fuzz;

import dev.cordillera.failure.Failure;
import dev.cordillera.files.chain.ChainOptions;
import dev.cordillera.files.chain.ChainReader;
import dev.cordillera.files.chain.OptionChain;
import dev.cordillera.market.ExerciseStyle;
import dev.cordillera.market.Market;
import dev.cordillera.market.MarketState;
import dev.cordillera.web.json.StrictJsonReader;
import dev.cordillera.web.json.WireWriter;
import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.Optional;

/** Any bytes, as a chain file, are refused or give a market that can be written and sent back. */
public final class ChainTarget {
    private static final LocalDate DATE = LocalDate.of(2026, 12, 24);
    private static final StrictJsonReader READER = new StrictJsonReader(1 << 26, (union, type) -> Optional.empty());

    private ChainTarget() {}

    public static void fuzzerTestOneInput(byte[] file) {
        ExpectedRefusals.only(() ->
                read(file, new ChainOptions(DATE, null, null, null, null, null, null, null, null, null, null, null)));
        ExpectedRefusals.only(() ->
                read(file, new ChainOptions(DATE, "A", 100.0, 0.03, null, null, null, null, null, null, null, null)));
        ExpectedRefusals.only(() -> read(
                file,
                new ChainOptions(
                        DATE, null, null, 0.03, null, null, null, ExerciseStyle.AMERICAN, null, null, null, null)));
    }

    private static void read(byte[] file, ChainOptions options) {
        OptionChain chain = ChainReader.read(file, options);
        try {
            WireWriter.write(chain);
            byte[] market = WireWriter.write(chain.market());
            MarketState.of((Market) READER.read(new ByteArrayInputStream(market), -1, Market.class));
        } catch (Failure refusal) {
            throw new AssertionError("the service would refuse its own answer", refusal);
        }
    }
}
