package dev.cordillera.files.chain;

import dev.cordillera.files.table.NumberParser;
import dev.cordillera.files.table.TableCell;
import dev.cordillera.files.table.TableFile;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** What a chain file lists: its underlying, and its usable options by expiry. */
record ChainListing(UnderlyingDetails details, List<ChainSlice> slices) {
    static ChainListing read(byte[] file, ChainOptions options, ChainDiagnostics diagnostics) {
        ChainTable table = TableFile.read(
                file, options.sheet(), options.decimalMark(), new ChainFormat(options.valuationDate(), diagnostics));
        ExpiryParser.requireSome(table, options);
        OptionRoots roots = new OptionRoots(table.rawOptions(), options.settlement(), diagnostics);
        List<RawOption> rows = RowSelection.of(table, options, diagnostics);
        NumberParser numbers = NumberParser.infer(numericCells(rows), table.separator(), options.decimalMark());
        ExpiryParser expiries = new ExpiryParser(table.layout(), rows, numbers, options, diagnostics);
        List<OptionTerms> written = new OptionTermsParser(numbers, expiries, diagnostics).parseAll(rows);

        UnderlyingDetails details = UnderlyingDetails.of(table, written, numbers);
        OptionalDouble spot = options.spot() == null ? details.spot() : OptionalDouble.of(options.spot());
        List<OptionTerms> terms = StrikeScale.inCurrency(table, written, spot, options, diagnostics);
        boolean volatilities = QuotedValuesCheck.holdVolatilities(table, terms, spot, options.values(), diagnostics);
        List<ListedOption> listedOptions = new ListedOptionParser(terms, numbers, volatilities, diagnostics).parseAll();

        List<ChainSlice> slices = ChainSlice.of(listedOptions, roots, diagnostics);
        if (slices.isEmpty()) {
            throw diagnostics.noUsableQuote();
        }
        diagnostics.requireMostKept();
        return new ChainListing(
                details,
                slices.stream()
                        .map(slice -> VolatilitySpreads.asPrices(slice, options))
                        .toList());
    }

    private static List<TableCell> numericCells(List<RawOption> rawOptions) {
        return rawOptions.stream()
                .flatMap(rawOption -> Stream.of(
                                rawOption.strikeColumn(),
                                rawOption.valueColumn(),
                                ChainColumn.ASK,
                                ChainColumn.FORWARD,
                                ChainColumn.YEARS)
                        .map(rawOption::cell))
                .filter(cell -> !cell.isBlank())
                .toList();
    }
}
