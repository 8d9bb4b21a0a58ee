package dev.cordillera.files.chain;

import dev.cordillera.files.table.Exclusions.LikelyCause;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Abandons the parsing of one option. That is common in real files, so it records no stack trace. */
final class UnusableOption extends Exception {
    private static final long serialVersionUID = 1;

    final String reason;

    /** Null where the option was read correctly, and is of no use. */
    final transient @Nullable LikelyCause likelyCause;

    UnusableOption(String reason, @Nullable LikelyCause likelyCause) {
        super(reason, null, false, false);
        this.reason = reason;
        this.likelyCause = likelyCause;
    }

    static void check(boolean holds, @Nullable LikelyCause likelyCause, Supplier<String> reason) throws UnusableOption {
        if (!holds) {
            throw new UnusableOption(reason.get(), likelyCause);
        }
    }
}
