package dev.cordillera.market.american;

import dev.cordillera.market.ExDividend;
import dev.cordillera.market.TradingClock;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The time steps from one expiry back to now, with what exercise pays on each. Rates, the borrow and dividends enter an American
 * price only here, since the equation is that of the martingale X of {@link ForwardCurve}.
 */
final class ExerciseSchedule {
    /** The share of a step that the first stage of TR-BDF2 covers. With it both stages have one matrix. */
    static final double FIRST_STAGE = 2 - Math.sqrt(2);

    /** Steps over an option's life. With {@link ExerciseGrid}'s nodes they give a volatility to about a basis point. */
    private static final int STEPS = 20;

    /** The fewest steps between two ex-dates, which smooth the kink that exercise leaves at the later one. */
    private static final int MIN_STEPS = 3;

    /** So many ex-dates, those that pay most, end a step. The rest only lower the price, which bounds the work. */
    private static final int MAX_EX_DATES = 24;

    /**
     * The price at one time, {@code slope X + floor}.
     *
     * @param growth what a payment then has grown to by the expiry
     */
    record Exercise(double slope, double floor, double growth) {
        double price(double martingale) {
            return slope * martingale + floor;
        }
    }

    /**
     * One step back in time.
     *
     * @param from its earlier end, on the trading clock
     * @param to its later end
     * @param cumDividend just before the later end, if that is an ex-date
     * @param stage where the first stage ends
     * @param start at the earlier end
     */
    record ExerciseStep(double from, double to, @Nullable Exercise cumDividend, Exercise stage, Exercise start) {}

    private final Underlying asset;
    private final double years;
    private final List<ExerciseStep> steps = new ArrayList<>();

    ExerciseSchedule(Underlying asset, double years) {
        this.asset = asset;
        this.years = years;
        double later = years;
        Exercise cumDividend = null;
        for (ExDividend dividend : largestDividends()) {
            addSteps(dividend.years(), later, cumDividend);
            later = dividend.years();
            Exercise after = at(later);
            cumDividend = new Exercise(
                    after.slope() / dividend.drop().kept(), dividend.drop().before(after.floor()), after.growth());
        }
        addSteps(0, later, cumDividend);
    }

    /** Latest first. */
    private List<ExDividend> largestDividends() {
        return asset.forwards().dividendsIn(0, years).stream()
                .sorted(Comparator.comparingDouble(dividend -> dividend.drop().after(asset.spot())))
                .limit(MAX_EX_DATES)
                .sorted(Comparator.comparingDouble(ExDividend::years).reversed())
                .toList();
    }

    /** Steps are shortest at the later end, where the exercise boundary moves as the square root of time. */
    private void addSteps(double earlier, double later, @Nullable Exercise cumDividend) {
        if (!YearFractions.before(earlier, later) && earlier > 0) {
            return;
        }
        int count = Math.max((int) Math.ceil(STEPS * (later - earlier) / years), MIN_STEPS);
        TradingClock clock = asset.axis().clock();
        double to = later;
        for (int i = 1; i <= count; i++) {
            double share = (double) i / count;
            double from = i == count ? earlier : later - (later - earlier) * share * Math.sqrt(share);
            steps.add(new ExerciseStep(
                    clock.at(from),
                    clock.at(to),
                    i == 1 ? cumDividend : null,
                    at(to - FIRST_STAGE * (to - from)),
                    at(from)));
            to = from;
        }
    }

    private Exercise at(double time) {
        return new Exercise(
                asset.forwards().pureForward(time),
                asset.forwards().floor(time),
                FastMath.exp(asset.rates().between(time, years)));
    }

    Exercise atExpiry() {
        return at(years);
    }

    /** Latest first. */
    List<ExerciseStep> steps() {
        return steps;
    }

    /** The expiry on the trading clock. */
    double time() {
        return asset.axis().clock().at(years);
    }
}
