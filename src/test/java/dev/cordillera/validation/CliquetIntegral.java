package dev.cordillera.validation;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** The mean payoff of a cliquet on a few independent returns, by one nested integral for each return but the last. */
record CliquetIntegral(double localFloor, double localCap, double globalFloor, double globalCap) {
    String terms() {
        return "localFloor:%s,localCap:%s,globalFloor:%s,globalCap:%s"
                .formatted(localFloor, localCap, globalFloor, globalCap);
    }

    double boundLocally(double value) {
        return Math.min(Math.max(value, localFloor), localCap);
    }

    /** Given the sum of the bounded returns before it, the last return is worth a spread of puts. */
    double mean(List<GrossReturnLaw> laws, double accrued) {
        GrossReturnLaw law = laws.get(0);
        if (laws.size() == 1) {
            double low = boundGlobally(accrued + localFloor);
            double high = boundGlobally(accrued + localCap);
            return low == high ? high : high + law.put(1 + low - accrued) - law.put(1 + high - accrued);
        }
        List<GrossReturnLaw> later = laws.subList(1, laws.size());
        DoubleUnaryOperator given = value -> mean(later, accrued + value);
        DoubleStream kinks = sumsOfBreakpoints(later)
                .flatMap(sum -> DoubleStream.of(globalFloor - accrued - sum, globalCap - accrued - sum));
        double[] edges = DoubleStream.concat(breakpoints(law), kinks.map(this::boundLocally))
                .toArray();
        double peak = law.peak() - 1;
        return (1 - law.above(1 + localFloor)) * given.applyAsDouble(localFloor)
                + law.above(1 + localCap) * given.applyAsDouble(localCap)
                + (peak > localFloor && peak <= localCap ? law.massAtPeak() * given.applyAsDouble(peak) : 0)
                + ReferenceFormulas.integral(value -> law.density(1 + value) * given.applyAsDouble(value), edges);
    }

    double boundGlobally(double value) {
        return Math.min(Math.max(value, globalFloor), globalCap);
    }

    private DoubleStream breakpoints(GrossReturnLaw law) {
        return DoubleStream.concat(
                DoubleStream.of(localFloor, localCap), law.breakpoints().map(level -> boundLocally(level - 1)));
    }

    private DoubleStream sumsOfBreakpoints(List<GrossReturnLaw> laws) {
        return laws.isEmpty()
                ? DoubleStream.of(0)
                : sumsOfBreakpoints(laws.subList(1, laws.size()))
                        .flatMap(sum -> breakpoints(laws.get(0)).map(point -> sum + point));
    }
}
