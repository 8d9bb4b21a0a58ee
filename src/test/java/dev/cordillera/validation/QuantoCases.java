package dev.cordillera.validation;

import dev.cordillera.support.Trades;
import dev.cordillera.validation.ReferenceModel.ReferenceHeston;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Quantos, whose drift under Heston is {@code -fxCorrelation fxVolatility sqrt(v)} and has no transform. */
final class QuantoCases {
    /** The coarser of the equation's two grids. */
    private static final int NODES = 300;

    private static final int STEPS = 200;

    private QuantoCases() {}

    static List<CaseFamily> families() {
        return List.of(
                family("Heston", ReferenceHeston::heston),
                family("Heston far from Feller", ReferenceHeston::farFromFeller),
                family("crisis Heston", ReferenceHeston::crisisHeston));
    }

    private static CaseFamily family(String name, Function<TrialInputs, ReferenceHeston> model) {
        return new CaseFamily(
                "Quanto forwards and variance swaps, " + name,
                "PDE",
                inputs -> trial(inputs, model.apply(inputs)),
                StudiedMethod.SOBOL);
    }

    private static ReferenceCase trial(TrialInputs inputs, ReferenceHeston model) {
        double years = inputs.spread(0.25, 2);
        double fxVolatility = inputs.uniform(0.05, 0.25);
        double fxCorrelation = inputs.uniform(-0.8, 0.8);
        boolean swap = inputs.oneIn(2);
        String market = Trades.with(
                inputs.market().replace("name:'A'", "name:'A',currency:'EUR',fxCorrelation:" + fxCorrelation),
                "currency:'USD',currencies:[{currency:'EUR',rate:%s,fxRate:1.1,fxVolatility:%s}]"
                        .formatted(inputs.rate, fxVolatility));
        String contract =
                swap ? Trades.onVariance("SWAP", 0, Trades.continuous(0, years)) : Trades.vanilla("CALL", 0, 0, years);
        double coarse = mean(model, -fxCorrelation * fxVolatility, years, swap, 1);
        double fine = mean(model, -fxCorrelation * fxVolatility, years, swap, 2);
        double unit = inputs.discount(years) * (swap ? 1 / years : inputs.growth(years));
        return new ReferenceCase(
                Trades.with(contract, "currency:'USD'"),
                market,
                model.json(),
                unit * fine,
                unit * Math.abs(fine - coarse));
    }

    /** The mean of the integral of v, or of the price over its forward, extrapolated from two lengths of implicit step. */
    private static double mean(ReferenceHeston model, double drift, double years, boolean swap, int refinement) {
        return 2 * solve(model, drift, years, swap, refinement * NODES, 2 * refinement * STEPS)
                - solve(model, drift, years, swap, refinement * NODES, refinement * STEPS);
    }

    /** Feynman and Kac's equation in v. The price's mean is that of {@code exp(drift integral of sqrt(v))} with the asset as numeraire. */
    private static double solve(ReferenceHeston model, double drift, double years, boolean swap, int nodes, int steps) {
        double sigma = model.sigma();
        double reach = Math.max(
                40 * Math.max(model.v0(), model.theta()), 6 * sigma * sigma * years / (1 + model.kappa() * years));
        // The nodes are cubes, which crowd at zero, and one of them is v0.
        int start = (int) Math.ceil(NODES * Math.cbrt(model.v0() / reach)) * (nodes / NODES);
        double[] v = IntStream.rangeClosed(0, nodes)
                .mapToDouble(i -> model.v0() * Math.pow((double) i / start, 3))
                .toArray();
        double dt = years / steps;
        ComplexBandMatrix matrix = new ComplexBandMatrix(nodes + 1, 1);
        for (int i = 0; i <= nodes; i++) {
            double pull = model.kappa() * (model.theta() - v[i])
                    + model.rho() * sigma * (drift * Math.sqrt(v[i]) + (swap ? 0 : v[i]));
            double below = i > 0 ? v[i] - v[i - 1] : 0;
            double above = i < nodes ? v[i + 1] - v[i] : 0;
            double diffusion = sigma * sigma * v[i];
            double down = i == 0
                    ? 0
                    : i == nodes ? Math.max(-pull, 0) / below : (diffusion - pull * above) / (below * (below + above));
            double up = i == nodes ? 0 : i == 0 ? pull / above : (diffusion + pull * below) / (above * (below + above));
            matrix.add(i, Math.max(i - 1, 0), -dt * down, 0);
            matrix.add(i, Math.min(i + 1, nodes), -dt * up, 0);
            matrix.add(i, i, 1 + dt * (down + up - (swap ? 0 : drift * Math.sqrt(v[i]))), 0);
        }
        matrix.factor();
        double[] values = new double[nodes + 1];
        double[] imaginary = new double[nodes + 1];
        Arrays.fill(values, swap ? 0 : 1);
        for (int step = 0; step < steps; step++) {
            Arrays.setAll(values, i -> values[i] + (swap ? dt * v[i] : 0));
            matrix.solve(values, imaginary);
        }
        return values[start];
    }
}
