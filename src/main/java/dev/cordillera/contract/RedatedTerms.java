package dev.cordillera.contract;

import dev.cordillera.contract.schedule.ContinuousSchedule;
import dev.cordillera.contract.schedule.UniformSchedule;
import dev.cordillera.contract.variance.DispersionLeg;
import dev.cordillera.contract.variance.DispersionSwap;
import dev.cordillera.failure.Failure;
import dev.cordillera.failure.RelocatedFailure;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.YearFractions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The terms of one trade, as they are written on two valuation dates. */
public final class RedatedTerms {
    private static final Set<String> FINAL_LEVELS = Set.of("finalLevel", "finalLevels");

    private RedatedTerms() {}

    /** The same dates, seen from a valuation date so many years later. Every term whose name ends in "years" is such a time. */
    public static Contract seenAfter(Contract contract, double years) {
        return years == 0 ? contract : (Contract) seenAfter((Record) contract, years, "/contract");
    }

    private static Object seenAfter(Object node, double years, String pointer) {
        if (node instanceof List<?> entries) {
            return IntStream.range(0, entries.size())
                    .mapToObj(i -> seenAfter(entries.get(i), years, pointer + "/" + i))
                    .toList();
        }
        if (node instanceof ContinuousSchedule schedule
                && YearFractions.before(Objects.requireNonNullElse(schedule.startYears(), 0.0), years)) {
            throw new UnsupportedCombination(
                    pointer,
                    "samples continuously from before the later market's date, and fixings cannot tell past continuous variance;"
                            + " use a CALENDAR schedule");
        }
        if (!(node instanceof Record terms)) {
            return node;
        }
        // A schedule's start defaults to the valuation date, which must stay the earlier one.
        boolean startsNow = terms instanceof UniformSchedule uniform && uniform.startYears() == null;
        try {
            return ContractFields.copy(terms, field -> {
                String name = field.getName();
                Object value = ContractFields.value(terms, field);
                if (value == null) {
                    return startsNow && name.equals("startYears") ? -years : null;
                }
                return name.equals("years") || name.endsWith("Years")
                        ? earlier(value, years)
                        : seenAfter(value, years, pointer + "/" + name);
            });
        } catch (Failure failure) {
            throw failure.pointer().startsWith("/")
                    ? failure
                    : new RelocatedFailure(failure, pointer + "/" + failure.pointer());
        }
    }

    private static Object earlier(Object times, double years) {
        return times instanceof List<?> listed
                ? listed.stream().map(time -> earlier(time, years)).toList()
                : (Double) times - years;
    }

    /** The contract without any final level that is not yet known on an axis. */
    public static Contract withoutFutureLevels(Contract contract, TimeAxis axis) {
        if (contract instanceof DispersionSwap swap) {
            List<DispersionLeg> legs = new ArrayList<>();
            for (DispersionLeg leg : swap.legs()) {
                try {
                    legs.add((DispersionLeg) withoutFutureLevels(leg, axis));
                } catch (Failure failure) {
                    throw RelocatedFailure.moved(failure, "/contract", "/contract/legs/" + legs.size());
                }
            }
            return new DispersionSwap(legs, swap.position(), swap.currency());
        }
        double[] observations = ((PayoffContract) contract).observations(axis);
        return YearFractions.future(observations[observations.length - 1]) ? withFinalLevels(contract, null) : contract;
    }

    /** The contract with the final levels of another of its type. */
    public static PayoffContract withFinalLevelsOf(PayoffContract contract, PayoffContract settled) {
        return (PayoffContract) withFinalLevels(contract, (Record) settled);
    }

    private static Contract withFinalLevels(Contract contract, @Nullable Record source) {
        Record terms = (Record) contract;
        return (Contract) ContractFields.copy(terms, field -> {
            Record from = FINAL_LEVELS.contains(field.getName()) ? source : terms;
            return from == null ? null : ContractFields.value(from, field);
        });
    }
}
