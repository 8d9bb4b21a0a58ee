package dev.cordillera.support;

import java.util.List;
import java.util.Random;

/** Damages a comma-separated file at random, for property tests of the readers. */
public final class DamagedFiles {
    private DamagedFiles() {}

    /** The file with from one to {@code mostHits} of its fields and separators each replaced by a piece of damage. */
    public static String damaged(String file, List<String> damage, int mostHits, Random random) {
        String[] pieces = file.split("(?<=[,\n])|(?=[,\n])");
        for (int hits = 1 + random.nextInt(mostHits); hits > 0; hits--) {
            pieces[random.nextInt(pieces.length)] = damage.get(random.nextInt(damage.size()));
        }
        return String.join("", pieces);
    }
}
