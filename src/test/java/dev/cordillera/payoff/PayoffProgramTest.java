package dev.cordillera.payoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.paths.PathRows;
import dev.cordillera.payoff.PeriodRun.Reduction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiled graphs against plain loops over one path. Tolerances allow for rounding alone. */
class PayoffProgramTest {
    private static double[] years(int first, int last) {
        return IntStream.rangeClosed(first, last).mapToDouble(i -> i / 8.0).toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 6, 7, 8, 11, 16, 17, 33, 100})
    void theNetworkSortsEveryPath(int assets) {
        GivenPaths paths = new GivenPaths(new double[] {1}, assets, new Random(assets));
        // The cap makes ties.
        double[][] sorted = paths.evaluate(Sorting.ascending(IntStream.range(0, assets)
                .mapToObj(asset -> Observables.logReturn(asset, 0, 1).atMost(0.1))
                .toList()));

        IntStream.range(0, PathRows.SIZE)
                .forEach(path -> assertThat(Arrays.stream(sorted)
                                .mapToDouble(row -> row[path])
                                .toArray())
                        .isEqualTo(IntStream.range(0, assets)
                                .mapToDouble(asset -> Math.min(paths.logReturn(asset, 0, path), 0.1))
                                .sorted()
                                .toArray()));
    }

    /** Each starts from, and reads in every period, a result that is known by its start: often another reduction's. */
    @Test
    void reductionsOverOverlappingRunsKeepTheirOwnBuffers() {
        Random random = new Random(3);
        for (int trial = 0; trial < 60; trial++) {
            GivenPaths paths = new GivenPaths(years(1, 8), 2, random);
            List<Expression> values = new ArrayList<>(List.of(Expression.constant(0.7)));
            List<double[]> truths = new ArrayList<>(List.of(row(path -> 0.7)));
            List<Integer> knownAt = new ArrayList<>(List.of(0));
            for (int i = 0; i < 12; i++) {
                int first = random.nextInt(8);
                int last = random.nextInt(first + 1, 9);
                int asset = random.nextInt(2);
                int[] known = IntStream.range(0, values.size())
                        .filter(each -> knownAt.get(each) <= first)
                        .toArray();
                int start = known[random.nextInt(known.length)];
                int read = known[random.nextInt(known.length)];
                Reduction reduction = List.of(Reduction.values()).get(random.nextInt(4));
                PeriodRun run = PeriodRun.of(years(0, 8), first, last);
                Expression term = run.plusTerm(Observables.logReturn(asset, run), (from, to) -> from * to)
                        .times(values.get(read))
                        .max(Observables.logLevel(1 - asset, run))
                        .abs()
                        .atMost(1.5);
                values.add(run.reduce(reduction, values.get(start), term));
                truths.add(row(path -> {
                    double total = truths.get(start)[path];
                    for (int end = first + 1; end <= last; end++) {
                        double scaled = (paths.logReturn(asset, end - 1, path) + (end - 1) * end / 64.0)
                                * truths.get(read)[path];
                        double each =
                                Math.min(Math.abs(Math.max(scaled, paths.logLevel(1 - asset, end / 8.0, path))), 1.5);
                        total = switch (reduction) {
                            case SUM -> total + each;
                            case PRODUCT -> total * each;
                            case MINIMUM -> Math.min(total, each);
                            case MAXIMUM -> Math.max(total, each);
                        };
                    }
                    return total;
                }));
                values.add(Observables.logReturn(asset, first / 8.0, last / 8.0));
                truths.add(row(
                        path -> paths.logLevel(asset, last / 8.0, path) - paths.logLevel(asset, first / 8.0, path)));
                knownAt.addAll(List.of(last, last));
            }

            double[][] found = paths.evaluate(values);
            for (int i = 0; i < found.length; i++) {
                Bounds range = values.get(i).range();
                assertThat(found[i]).containsExactly(truths.get(i), within(1e-11));
                assertThat(Arrays.stream(found[i]).allMatch(x -> Math.abs(range.clamp(x) - x) < 1e-11))
                        .isTrue();
            }
        }
    }

    private static double[] row(IntToDoubleFunction ofPath) {
        return IntStream.range(0, PathRows.SIZE).mapToDouble(ofPath).toArray();
    }

    @Test
    void aLongChainNeedsNeitherStackNorMoreBuffersThanAShortOne() {
        int periods = 10_000;
        GivenPaths paths = new GivenPaths(years(1, periods), 1, new Random(1));
        List<Expression> totals = new ArrayList<>(List.of(Expression.ZERO));
        for (int i = 0; i < periods; i++) {
            totals.add(totals.get(i)
                    .plus(Observables.logReturn(0, i / 8.0, (i + 1) / 8.0).squared()));
        }

        assertThat(paths.compile(List.of(totals.get(periods))).buffers())
                .isEqualTo(paths.compile(List.of(totals.get(3))).buffers())
                .isEqualTo(2);
        assertThat(paths.evaluate(List.of(totals.get(periods)))[0][5])
                .isCloseTo(
                        IntStream.range(0, periods)
                                .mapToDouble(i -> paths.logReturn(0, i, 5) * paths.logReturn(0, i, 5))
                                .sum(),
                        within(1e-10));
    }

    @Test
    void aNarrowRangeIsNotMistakenForRounding() {
        Expression tiny =
                Observables.logReturn(0, 0, 1).clamp(new Bounds(-1, 1)).times(1e-13);

        assertThat(tiny.atLeast(0).isConstant()).isFalse();
        assertThat(tiny.atMost(0).isConstant()).isFalse();
    }

    @Test
    void theHighestPriceLessItselfIsExactlyZero() {
        GivenPaths paths = new GivenPaths(new double[] {1}, 2, new Random(2));
        Expression high = Observables.logReturn(0, 0, 1).exp().times(6812.3);
        Expression highest = high.max(Observables.logReturn(1, 0, 1).exp().times(45.6));

        double[][] found = paths.evaluate(List.of(highest.minus(high), high.over(highest)));

        assertThat(found[0]).containsOnly(0);
        assertThat(found[1]).containsOnly(1);
    }
}
