package dev.cordillera.validation;

import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The random choices of one trial, and its market: assets at 100 with one rate and one yield. */
final class TrialInputs {
    final int index;
    final double rate;
    final double dividendYield;
    private final SplittableRandom random;

    /** The same row and index give the same choices, whatever the study's size. */
    TrialInputs(String row, int index) {
        this.index = index;
        this.random = new SplittableRandom((long) row.hashCode() << 32 | index).split();
        this.rate = uniform(-0.01, 0.06);
        this.dividendYield = uniform(0, 0.04);
    }

    double uniform(double least, double most) {
        return random.nextDouble(least, most);
    }

    /** Uniform in the logarithm. */
    double spread(double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }

    int integer(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    @SafeVarargs
    final <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Now, or one time in three a forward start. */
    double start() {
        return oneIn(3) ? spread(0.05, 1) : 0;
    }

    /** The daily periods of half a year to three years. */
    int manyPeriods() {
        return (int) spread(126, 757);
    }

    double discount(double years) {
        return StrictMath.exp(-rate * years);
    }

    double carry() {
        return rate - dividendYield;
    }

    /** The forward over the spot. */
    double growth(double years) {
        return StrictMath.exp(carry() * years);
    }

    String market() {
        return market(1);
    }

    String market(int assets) {
        return IntStream.range(0, assets)
                .mapToObj(i -> "{name:'%s',spot:100,dividendYield:%s}".formatted(asset(i), dividendYield))
                .collect(Collectors.joining(",", "{rate:" + rate + ",assets:[", "]}"));
    }

    static String asset(int index) {
        return Character.toString('A' + index);
    }
}
