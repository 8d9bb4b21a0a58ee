package dev.cordillera.files.chain;

import dev.cordillera.files.table.Table;

/** A header that has been recognised, and so knows how to split the rows below it into options. */
interface ChainHeader {
    ChainTable read(Table table, ChainDiagnostics diagnostics);
}
