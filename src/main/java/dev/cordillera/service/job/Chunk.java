package dev.cordillera.service.job;

/**
 * The trades of a job from {@code first} up to {@code end}, which have no results yet. A chunk of no trades stands after the last,
 * and adds up the totals.
 *
 * @param tries how often a worker has started on these trades and has not come back
 */
record Chunk(String job, int first, int end, int tries) {
    boolean isTotals() {
        return first == end;
    }

    int size() {
        return end - first;
    }

    Chunk upTo(int trade) {
        return new Chunk(job, first, trade, tries);
    }

    Chunk from(int trade) {
        return new Chunk(job, trade, end, tries);
    }
}
