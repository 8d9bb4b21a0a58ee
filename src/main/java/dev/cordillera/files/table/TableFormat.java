package dev.cordillera.files.table;

import dev.cordillera.failure.InvalidInput;
import java.util.List;
import java.util.Optional;

/**
 * A kind of table that {@link TableFile} can find in a file.
 *
 * @param <H> what its header says
 * @param <T> what is read from it
 */
public interface TableFormat<H, T> {
    /**
     * The header among a table's first rows, if they hold one.
     *
     * @throws InvalidInput if a row is clearly meant as the header and cannot serve
     */
    Optional<H> header(List<TableRow> firstRows);

    T read(H header, Table table);

    /** The columns that a header must name, for the refusal of a file in which none was recognised. */
    String requiredColumns();
}
