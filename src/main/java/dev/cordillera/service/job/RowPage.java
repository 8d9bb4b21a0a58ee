package dev.cordillera.service.job;

import dev.cordillera.service.storage.Compression;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;

/**
 * A row for each of the trades from {@code first} up to {@code end}: their terms, or their results.
 *
 * @param content compressed; each row is its length, in four bytes, and then its bytes
 */
public record RowPage(int first, int end, byte[] content) {
    /** Takes the rows of a job in order. */
    public interface RowConsumer {
        void accept(int trade, byte[] row) throws IOException;
    }

    public static RowPage of(int first, List<byte[]> rows) {
        return new RowPage(first, first + rows.size(), Compression.compress(out -> {
            DataOutputStream data = new DataOutputStream(out);
            for (byte[] row : rows) {
                data.writeInt(row.length);
                data.write(row);
            }
        }));
    }

    /** Inflates one row at a time, and hands on those from one trade up to another. Returns the trade after the last of them. */
    int forEach(int from, int to, RowConsumer consumer) {
        return Compression.inflate(content, in -> {
            DataInputStream data = new DataInputStream(in);
            int stop = Math.min(to, end);
            for (int trade = first; trade < stop; trade++) {
                byte[] row = new byte[data.readInt()];
                data.readFully(row);
                if (trade >= from) {
                    consumer.accept(trade, row);
                }
            }
            return stop;
        });
    }
}
