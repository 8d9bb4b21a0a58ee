package dev.cordillera.files.history;

import dev.cordillera.failure.Require;
import dev.cordillera.files.table.DateOrder;
import dev.cordillera.files.table.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * What a price history file does not say.
 *
 * @param name name of the file's one asset, or the only one to read of several; by default the file's names, or UNDERLYING
 * @param dateOrder order of day and month in dates such as 03/04/2026; needed only where the file leaves it open
 * @param decimalMark the mark before the decimals in numbers such as 5,000; needed only where the file leaves it open
 * @param sheet name of the workbook's sheet to read; needed only where several hold a history
 */
public record HistoryOptions(
        @Nullable String name,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable String sheet) {
    public HistoryOptions {
        Require.name(name, "/name");
        Require.name(sheet, "/sheet");
    }
}
