package dev.cordillera.model.heston;

import dev.cordillera.paths.Rows;
import dev.cordillera.paths.Shocks;

/**
 * The normals of one Heston asset in a basket, correlated with the other assets only as far as {@link JointStepTable}
 * allows. The asset's own law stays as it is.
 *
 * <p>With S the spot's whole increment, Z the asset's own, and {@code r = sqrt(1 - rho^2)}, the basket supplies {@code
 * rho S + r Z} for the variance and {@code r S - rho Z} for the spot. They are rotated until the first holds {@code rho
 * l} of S, where l is the variance's loading. A part of the second then moves the spot, and the rest of the spot's
 * independent variance is left to a normal that no other asset shares.
 */
final class BasketShocks {
    /**
     * The next variance's variance, over its squared mean, above which the exponential branch is used. Andersen's value
     * is needed here: towards 2 the quadratic becomes an even function of its normal, and so correlates with nothing.
     */
    static final double EXPONENTIAL_FROM = 1.5;

    private final double rho;
    private final double sigmaSquared;

    // By the table's columns; the last entry repeats the one before it.
    private final double[] sines = new double[JointStepTable.CELLS + 2];
    private final double[] parts = new double[JointStepTable.CELLS + 2];

    private final double[] factor = Rows.create();
    private final double[] part = Rows.create();
    private final double[] spot = Rows.create();

    private double pull = -1;
    private double perVariance;

    BasketShocks(HestonProcess process) {
        this.rho = process.rho();
        this.sigmaSquared = process.sigma() * process.sigma();
    }

    /**
     * Prepares a step.
     *
     * @param newPull kappa theta
     * @param decay {@code exp(-kappa dt)}
     * @param weight its integral over the step
     */
    void prepare(double newPull, double decay, double weight) {
        perVariance = 4 * decay / ((sigmaSquared + 4 * newPull) * weight + QuadraticExponentialStepper.TINY);
        if (newPull == pull) {
            return;
        }
        pull = newPull;
        double dimension = sigmaSquared > 0 ? 4 * pull / sigmaSquared : Double.POSITIVE_INFINITY;
        double rest = Math.sqrt(1 - rho * rho);
        for (int i = 0; i < sines.length; i++) {
            JointStepTable.Loading loading = JointStepTable.at(dimension, Math.min(i, JointStepTable.CELLS));
            // Together the two normals can hold no more than the whole of S.
            double onSpot = rest * Math.min(loading.spot(), 1);
            double onWhole =
                    Math.copySign(Math.min(Math.abs(rho) * loading.variance(), Math.sqrt(1 - onSpot * onSpot)), rho);
            double onOwn = Math.sqrt(1 - onWhole * onWhole);
            sines[i] = onWhole * rest - onOwn * rho;
            parts[i] = onOwn > 0 ? rest * loading.spot() / onOwn : 0;
        }
    }

    /** Rotates this step's normals, given the variance at its start, and returns the one that moves the variance. */
    double[] rotate(double[] variance, Shocks shocks) {
        double[] sine = spot;
        double perVariance = this.perVariance;
        for (int p = 0; p < Rows.SIZE; p++) {
            factor[p] = JointStepTable.position(perVariance * variance[p]);
        }
        for (int p = 0; p < Rows.SIZE; p++) {
            int cell = (int) factor[p];
            double share = factor[p] - cell;
            sine[p] = sines[cell] + share * (sines[cell + 1] - sines[cell]);
            part[p] = parts[cell] + share * (parts[cell + 1] - parts[cell]);
        }
        rotate(shocks.brownian(1), shocks.brownian(0), factor, sine);
        return factor;
    }

    /** The sines arrive in the spot's row. */
    private static void rotate(double[] plainFactor, double[] plainSpot, double[] factor, double[] spot) {
        for (int p = 0; p < Rows.SIZE; p++) {
            double sine = spot[p];
            double cosine = Math.sqrt(1 - sine * sine);
            factor[p] = cosine * plainFactor[p] + sine * plainSpot[p];
            spot[p] = cosine * plainSpot[p] - sine * plainFactor[p];
        }
    }

    /**
     * Moves the spot by the shared part of its independent noise, and takes that part's variance off what is owed. On
     * leaving zero variance it is more than the whole, and the next steps make that good.
     *
     * @param share the independent noise's variance over the integrated variance
     */
    void moveSpot(double[] logReturn, double[] integrated, double share, double[] owed) {
        double[] part = this.part;
        double[] spot = this.spot;
        for (int p = 0; p < Rows.SIZE; p++) {
            double deviation = part[p] * Math.sqrt(share * integrated[p]);
            logReturn[p] += deviation * spot[p];
            owed[p] -= deviation * deviation;
        }
    }
}
