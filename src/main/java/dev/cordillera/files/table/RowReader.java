package dev.cordillera.files.table;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import org.jspecify.annotations.Nullable;

/** The rows of a delimited text or of a worksheet, one at a time. */
interface RowReader {
    /** The next row that has a field, or null at the end. */
    @Nullable
    TableRow next();

    static void requireWithinLimit(int line) {
        if (line > Limits.CHAIN_LINES) {
            throw new InvalidInput(
                    "", "the file has more than " + Limits.CHAIN_LINES + " lines; remove those not needed");
        }
    }
}
