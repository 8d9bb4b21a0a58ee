package dev.cordillera.model.localvolatility;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/**
 * The tables of a simulation's steps, of 4 or 6 KB each. Each is built when first needed and shared by threads. A large basket on a long
 * schedule could fill the heap with them, so they are softly held and only so many are kept; any other is built again for each block.
 */
final class StepTables {
    private static final int KEPT = 8192;

    private final IntFunction<StepTable> build;
    private final AtomicReferenceArray<SoftReference<StepTable>> kept;

    StepTables(int count, IntFunction<StepTable> build) {
        this.build = build;
        kept = new AtomicReferenceArray<>(Math.min(count, KEPT));
    }

    StepTable get(int index) {
        SoftReference<StepTable> reference = index < kept.length() ? kept.get(index) : null;
        StepTable table = reference == null ? null : reference.get();
        if (table == null) {
            table = build.apply(index);
            if (index < kept.length()) {
                kept.set(index, new SoftReference<>(table));
            }
        }
        return table;
    }
}
