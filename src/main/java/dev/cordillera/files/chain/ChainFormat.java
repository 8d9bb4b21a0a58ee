package dev.cordillera.files.chain;

import dev.cordillera.files.table.DateParser;
import dev.cordillera.files.table.Table;
import dev.cordillera.files.table.TableFormat;
import dev.cordillera.files.table.TableRow;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** A chain is a list of options, or a matrix of volatilities. */
record ChainFormat(LocalDate valuationDate, ChainDiagnostics diagnostics)
        implements TableFormat<ChainHeader, ChainTable> {
    @Override
    public Optional<ChainHeader> header(List<TableRow> firstRows) {
        return OptionListHeader.find(firstRows, new DateParser(valuationDate))
                .or(() -> MatrixHeader.find(firstRows, valuationDate));
    }

    @Override
    public ChainTable read(ChainHeader header, Table table) {
        return header.read(table, diagnostics);
    }

    @Override
    public String requiredColumns() {
        return "columns named expiry and strike, with type, bid and ask, or type and price, or volatility; or, for a"
                + " matrix of volatilities, the expiries one way and the strikes or moneyness the other";
    }
}
