package dev.cordillera.fuzz;

import dev.cordillera.failure.Failure;
import dev.cordillera.files.history.AssetHistory;
import dev.cordillera.files.history.HistoryOptions;
import dev.cordillera.files.history.HistoryReader;
import dev.cordillera.files.history.PriceHistories;
import dev.cordillera.files.table.DateOrder;
import dev.cordillera.files.table.DecimalMark;
import dev.cordillera.market.Asset;
import dev.cordillera.web.json.StrictJsonReader;
import dev.cordillera.web.json.WireWriter;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Any bytes, as a price history, are refused or give names and fixings that can be sent back in an asset. */
public final class HistoryTarget {
    private static final StrictJsonReader READER = new StrictJsonReader(1 << 26, (union, type) -> Optional.empty());

    private HistoryTarget() {}

    public static void fuzzerTestOneInput(byte[] file) {
        ExpectedRefusals.only(() -> read(file, new HistoryOptions(null, null, null, null)));
        ExpectedRefusals.only(
                () -> read(file, new HistoryOptions("ZZX", DateOrder.DAY_FIRST, DecimalMark.COMMA, null)));
    }

    private static void read(byte[] file, HistoryOptions options) {
        PriceHistories histories = HistoryReader.read(file, options);
        WireWriter.write(histories);
        for (AssetHistory history : histories.assets()) {
            String asset = "{\"spot\":1," + new String(WireWriter.write(history), StandardCharsets.UTF_8).substring(1);
            try {
                READER.read(new ByteArrayInputStream(asset.getBytes(StandardCharsets.UTF_8)), -1, Asset.class);
            } catch (Failure refusal) {
                throw new AssertionError("the service would refuse its own answer", refusal);
            }
        }
    }
}
