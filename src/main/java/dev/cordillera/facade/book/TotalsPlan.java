package dev.cordillera.facade.book;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The groups and the levels of value at risk that a batch's totals are to have. Their size is known before any trade is priced. */
public final class TotalsPlan {
    /** A running {@link ScenarioTotal}, and the references to it. */
    private static final long SCENARIO_TOTAL_BYTES = 64;

    /** A {@link RiskContribution}, and the reference to it. */
    private static final long CONTRIBUTION_BYTES = 36;

    /** A group's empty sums, and an allowance for a few dozen rows of Greeks. */
    private static final long GROUP_BYTES = 8 << 10;

    /** Totals this small are not charged, so that an ordinary batch is never refused because of large ones. */
    private static final long FREE_BYTES = 256 << 10;

    private final List<TradeLabel> trades;
    private final List<String> groupBy;
    private final List<Double> levels;
    private final int scenarios;
    private final Map<Map<String, String>, Integer> groups = new LinkedHashMap<>();

    /** Refuses totals that are over the limits. */
    public TotalsPlan(
            List<TradeLabel> trades, List<String> groupBy, @Nullable ValueAtRiskRequest valueAtRisk, int scenarios) {
        this.trades = trades;
        this.groupBy = groupBy;
        this.levels = valueAtRisk == null ? List.of() : valueAtRisk.levels();
        this.scenarios = scenarios;
        Require.that(
                levels.isEmpty() || scenarios > 0,
                "/valueAtRisk",
                "has no losses to rank; add historicalScenarios or scenarios");
        Require.that(
                changesHeld() <= Limits.VALUE_AT_RISK_CHANGES,
                "/valueAtRisk",
                "holds every trade's change in every scenario, " + changesHeld() + " in all, and the limit is "
                        + Limits.VALUE_AT_RISK_CHANGES
                        + "; use fewer scenarios, or split the book and rank the sums of totals.scenarios");
        for (int i = 0; !groupBy.isEmpty() && i < trades.size(); i++) {
            groups.putIfAbsent(groupTags(i), groups.size());
            Require.that(
                    groups.size() <= Limits.GROUPS && (long) groups.size() * scenarios <= Limits.GROUP_SCENARIOS,
                    "/groupBy",
                    "may make " + Limits.GROUPS + " groups, and " + Limits.GROUP_SCENARIOS
                            + " groups times scenarios; group by fewer tags");
        }
    }

    private long changesHeld() {
        return levels.isEmpty() ? 0 : (long) trades.size() * scenarios;
    }

    private Map<String, String> groupTags(int trade) {
        Map<String, String> tags = new TreeMap<>(trades.get(trade).tags());
        tags.keySet().retainAll(groupBy);
        return tags;
    }

    /** The heap that the groups and the value at risk hold until the answer is sent. */
    public long heapBytes() {
        return Double.BYTES * changesHeld()
                + CONTRIBUTION_BYTES * trades.size() * levels.size()
                + groups.size() * (GROUP_BYTES + SCENARIO_TOTAL_BYTES * scenarios);
    }

    /** Whether that heap is to be charged to the request. */
    public boolean isLarge() {
        return heapBytes() > FREE_BYTES;
    }

    public List<TradeLabel> trades() {
        return trades;
    }

    List<Double> levels() {
        return levels;
    }

    public boolean isGrouped() {
        return !groupBy.isEmpty();
    }

    /** The tags of each group, in order of first appearance. */
    public List<Map<String, String>> groups() {
        return List.copyOf(groups.keySet());
    }

    public int groupOf(int trade) {
        return Objects.requireNonNull(groups.get(groupTags(trade)));
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        for (int i = 0; i < groupBy.size(); i++) {
            String tag = groupBy.get(i);
            if (groups.keySet().stream().noneMatch(tags -> tags.containsKey(tag))) {
                warnings.add(new Warning(
                        "NO_SUCH_TAG",
                        "/groupBy/" + i + " is " + tag
                                + ", which no trade has among its tags; check its spelling and case"));
            }
        }
        for (int i = 0; i < levels.size(); i++) {
            if (LossTail.isBeyondSample(levels.get(i), scenarios)) {
                warnings.add(
                        new Warning(
                                "FEW_SCENARIOS",
                                "/valueAtRisk/levels/" + i + " lies beyond the worst of " + scenarios
                                        + " scenarios, so both figures are that one loss, and likely too low; use more scenarios"));
            }
        }
        return warnings;
    }
}
