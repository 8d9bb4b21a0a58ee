package dev.cordillera.files.chain;

import dev.cordillera.files.table.TableRow;
import java.util.List;

/**
 * A file split into the rows above its header and the options below it.
 *
 * @param layout that of the first option in a row
 * @param matrix whether the options are the cells of a grid of strikes and expiries
 */
record ChainTable(
        char separator, List<TableRow> titles, ColumnLayout layout, boolean matrix, List<RawOption> rawOptions) {}
