package dev.cordillera.model.localvolatility;

import dev.cordillera.math.CoefficientGradient;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.SingleAssetShocks;
import dev.cordillera.paths.adjoint.ReversibleStepper;
import dev.cordillera.paths.adjoint.Tape;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The adjoint of a {@link LocalVolatilityStepper}. With g the relative curvature and {@code c = g s}, its return is
 * {@code s (B z + g (z^2 - 1) - s / 2)}, where {@code B^2 = (1 - 2c)(1 - g^2 P(c))} and P is the logarithm's series.
 */
final class ReversibleLocalVolatilityStepper implements ReversibleStepper {
    private final StepTables tables;
    private final boolean needsVariation;
    private final LocalVolatilityStepper forward;
    private final TableAdjoints sums;
    private final Tape tape;
    private final double[] onLevel = PathRows.create();
    private final double[] onReturn = PathRows.create();
    private final double[][] onColumns = PathRows.create(2);

    private final double[] series = PathRows.create();
    private final double[] onSquare = PathRows.create();
    private final double[] onCurvature = PathRows.create();

    ReversibleLocalVolatilityStepper(StepTables tables, boolean needsVariation, TableAdjoints sums, Tape tape) {
        this.tables = tables;
        this.needsVariation = needsVariation;
        forward = new LocalVolatilityStepper(tables, needsVariation);
        this.sums = sums;
        this.tape = tape;
    }

    @Override
    public void reset(AssetPaths[] assets) {
        forward.reset(assets);
    }

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        tape.push(forward.level());
        tape.push(shocks.spot(0));
        forward.advance(step, shocks, assets);
        tape.push(forward.deviation());
        tape.push(forward.relativeCurvature());
        tape.push(forward.slope());
    }

    @Override
    public void reverse(int step, AssetPaths[] adjoints, double[] surprise, @Nullable SingleAssetShocks shocks) {
        double[] slope = tape.pop();
        double[] relative = tape.pop();
        double[] deviation = tape.pop();
        double[] normals = tape.pop();
        double[] level = tape.pop();

        PathRows.combine(onReturn, 1, onLevel, 1, adjoints[0].logReturn());
        reverseReturn(normals, deviation, relative, slope);
        reverseSlope(deviation, relative);
        if (shocks != null) {
            writeNormalAdjoints(normals, deviation, relative, slope, shocks.spot(0));
        }
        if (needsVariation) {
            reverseVariation(
                    normals, deviation, relative, adjoints[0].variation(), shocks == null ? series : shocks.spot(0));
        }
        sums.reverseRead(step, tables.get(step), level, onColumns, series);
        PathRows.add(onLevel, series, 0);
        if (step == 0) {
            Arrays.fill(onLevel, 0);
        }
    }

    // The loops are short, so that the compiler vectorises each.
    private void reverseReturn(double[] z, double[] s, double[] g, double[] slope) {
        double[] onReturn = this.onReturn;
        double[] onDeviation = onColumns[0];
        double[] onRelative = onColumns[1];
        double[] onSquare = this.onSquare;
        for (int p = 0; p < PathRows.SIZE; p++) {
            onDeviation[p] = onReturn[p] * (slope[p] * z[p] + g[p] * (z[p] * z[p] - 1) - s[p]);
        }
        for (int p = 0; p < PathRows.SIZE; p++) {
            double scaled = onReturn[p] * s[p];
            onRelative[p] = scaled * (z[p] * z[p] - 1);
            onSquare[p] = 0.5 * scaled * z[p] / slope[p];
        }
    }

    private void reverseSlope(double[] s, double[] g) {
        double[] series = this.series;
        double[] onCurvature = this.onCurvature;
        double[] onSquare = this.onSquare;
        double[] onRelative = onColumns[1];
        for (int p = 0; p < PathRows.SIZE; p++) {
            double c = g[p] * s[p];
            series[p] = (2 + c * (8.0 / 3 + c * (4 + c * 6.4))) * (1 - 2 * c);
        }
        for (int p = 0; p < PathRows.SIZE; p++) {
            // The derivative of (1 - 2c) P(c), multiplied out.
            double c = g[p] * s[p];
            onCurvature[p] = onSquare[p] * (g[p] * g[p] * (4.0 / 3 + c * (8.0 / 3 + c * (4.8 + c * 51.2))) - 2);
        }
        for (int p = 0; p < PathRows.SIZE; p++) {
            onRelative[p] += onCurvature[p] * s[p] - 2 * onSquare[p] * g[p] * series[p];
        }
        PathRows.addProduct(onColumns[0], onCurvature, g);
    }

    private void writeNormalAdjoints(double[] z, double[] s, double[] g, double[] slope, double[] out) {
        double[] onReturn = this.onReturn;
        for (int p = 0; p < PathRows.SIZE; p++) {
            out[p] = onReturn[p] * s[p] * (slope[p] + 2 * g[p] * z[p]);
        }
    }

    private void reverseVariation(double[] z, double[] s, double[] g, double[] onVariation, double[] onNormal) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double inverse = 1 / (1 + g[p] * g[p]);
            double bracket = 1 + g[p] * z[p];
            double onRoot = 2 * onVariation[p] * s[p] * bracket * inverse;
            onColumns[0][p] += onRoot * bracket;
            onColumns[1][p] += onRoot * s[p] * (z[p] - g[p] * bracket * inverse);
            onNormal[p] += onRoot * s[p] * g[p];
        }
    }

    @Override
    public List<CoefficientGradient> gradient() {
        return sums.gradient();
    }
}
