package dev.cordillera.contract.fixings;

import static java.util.stream.Collectors.joining;

import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.Underlying;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the fixings that a contract observes and the market lacks, so that one refusal names them all. */
public final class MissingFixings {
    /** Above this many times, consecutive observations are named as a range. These fit in the longest list. */
    private static final int MOST_SPELLED_OUT = 80;

    /** Characters in the list, which keeps the message within the 2,000 of a problem. */
    private static final int LONGEST_LIST = 1_800;

    private final double[] years;
    private final Map<String, BitSet> observationsByAsset = new LinkedHashMap<>();
    private @Nullable Underlying firstLacking;

    public MissingFixings(double[] years) {
        this.years = years;
    }

    /** Whether the level at an observation is known or still to come. If it is neither, it is noted as missing. */
    public boolean check(ObservedAsset observed, int observation) {
        if (!observed.lacksFixing(observation)) {
            return true;
        }
        if (firstLacking == null) {
            firstLacking = observed.asset();
        }
        observationsByAsset
                .computeIfAbsent(observed.asset().name(), name -> new BitSet())
                .set(observation);
        return false;
    }

    boolean any() {
        return firstLacking != null;
    }

    /** Refuses if any was noted, pointing at the first asset that lacks one. Assets that lack the same are joined. */
    public void requireNone() {
        if (firstLacking == null) {
            return;
        }
        TimeAxis axis = firstLacking.axis();
        Map<BitSet, List<String>> groups = new LinkedHashMap<>();
        observationsByAsset.forEach((name, missing) ->
                groups.computeIfAbsent(missing, same -> new ArrayList<>()).add(name));
        boolean ranges = groups.keySet().stream().mapToInt(BitSet::cardinality).sum() > MOST_SPELLED_OUT;
        StringBuilder list = new StringBuilder();
        groups.forEach((missing, names) -> {
            if (list.length() <= LONGEST_LIST) {
                list.append(list.isEmpty() ? "" : "; ")
                        .append(String.join(", ", names))
                        .append(names.size() == 1 ? " has" : " have")
                        .append(" no fixing at ")
                        .append(times(missing, ranges, axis));
            }
        });
        int count = observationsByAsset.values().stream()
                .mapToInt(BitSet::cardinality)
                .sum();
        throw new MissingMarketData(
                firstLacking.pointer() + "/fixings",
                (list.length() > LONGEST_LIST ? list.substring(0, list.lastIndexOf(" ", LONGEST_LIST)) + " ..." : list)
                        + ", which the contract observes; add " + (count == 1 ? "it" : "all " + count));
    }

    private String times(BitSet missing, boolean ranges, TimeAxis axis) {
        return missing.stream()
                .filter(first -> !ranges || first == 0 || !missing.get(first - 1))
                .limit(LONGEST_LIST)
                .mapToObj(first -> {
                    int last = ranges ? missing.nextClearBit(first) - 1 : first;
                    return last == first
                            ? axis.describe(years[first])
                            : "the " + (last - first + 1) + " times from " + axis.describe(years[first]) + " to "
                                    + axis.describe(years[last]);
                })
                .collect(joining(", "));
    }
}
