package dev.cordillera.model.heston;

import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import org.apache.commons.math3.util.MathArrays;

/**
 * The normals of one Heston asset in a basket, with their correlation to other assets reduced by the loadings of
 * {@link BasketLoadingTable}. The asset's marginal law is unchanged.
 *
 * <p>With S the spot's total increment, Z an independent normal, and {@code r = sqrt(1 - rho^2)}, the basket supplies
 * {@code rho S + r Z} for the variance and {@code r S - rho Z} for the spot. They are rotated so that the first has
 * correlation {@code rho l} with S, where l is the variance's loading. A fraction of the second then moves the spot,
 * and the rest of the spot's independent variance comes from a normal that no other asset shares.
 */
final class HestonBasketShocks {
    /**
     * Andersen's switching level: the exponential branch is used when psi, the next variance's variance over its
     * squared mean, exceeds it. A basket needs 1.5, since towards 2 the quadratic branch becomes an even function of
     * its normal, and so correlates with nothing.
     */
    static final double CRITICAL_PSI = 1.5;

    private final HestonProcess process;
    private final double rho;
    private final double sigmaSquared;

    // Indexed by the table's column. The last entry repeats the one before it, for interpolation.
    private final double[] sines = new double[BasketLoadingTable.CELLS + 2];
    private final double[] sharedFractions = new double[BasketLoadingTable.CELLS + 2];

    private final double[] factor = PathRows.create();
    private final double[] sharedFraction = PathRows.create();
    private final double[] spot = PathRows.create();

    private double kappaTheta = -1;
    private double perVariance;

    HestonBasketShocks(HestonProcess process) {
        this.process = process;
        this.rho = process.rho();
        this.sigmaSquared = process.sigma() * process.sigma();
    }

    /** What turns a variance into the argument of {@link BasketLoadingTable#position}. */
    static double perVariance(HestonProcess process, QuadraticExponentialStep step) {
        return 4
                * step.decay()
                / ((process.sigma() * process.sigma() + 4 * (process.kappa() * step.theta())) * step.decayIntegral()
                        + QuadraticExponentialStepper.TINY);
    }

    void prepare(QuadraticExponentialStep step) {
        perVariance = perVariance(process, step);
        double newKappaTheta = process.kappa() * step.theta();
        if (newKappaTheta == kappaTheta) {
            return;
        }
        kappaTheta = newKappaTheta;
        double dimension = sigmaSquared > 0 ? 4 * kappaTheta / sigmaSquared : Double.POSITIVE_INFINITY;
        double rhoComplement = Math.sqrt(1 - rho * rho);
        for (int i = 0; i < sines.length; i++) {
            BasketLoadingTable.StepLoadings loading =
                    BasketLoadingTable.at(dimension, Math.min(i, BasketLoadingTable.CELLS));
            // The squares of the two normals' loadings on S may sum to at most 1.
            double onSpot = rhoComplement * Math.min(loading.spot(), 1);
            double onTotalShock =
                    Math.copySign(Math.min(Math.abs(rho) * loading.variance(), Math.sqrt(1 - onSpot * onSpot)), rho);
            double onOwn = Math.sqrt(1 - onTotalShock * onTotalShock);
            sines[i] = onTotalShock * rhoComplement - onOwn * rho;
            sharedFractions[i] = onOwn > 0 ? rhoComplement * loading.spot() / onOwn : 0;
        }
    }

    /** Rotates this step's normals, given the variance at its start, and returns the one that moves the variance. */
    double[] rotate(double[] variance, Shocks shocks) {
        double[] sine = spot;
        double perVariance = this.perVariance;
        for (int p = 0; p < PathRows.SIZE; p++) {
            factor[p] = BasketLoadingTable.position(perVariance * variance[p]);
        }
        for (int p = 0; p < PathRows.SIZE; p++) {
            int cell = (int) factor[p];
            double share = factor[p] - cell;
            sine[p] = sines[cell] + share * (sines[cell + 1] - sines[cell]);
            sharedFraction[p] = sharedFractions[cell] + share * (sharedFractions[cell + 1] - sharedFractions[cell]);
        }
        rotate(shocks.factor(0), shocks.spot(0), factor, sine);
        return factor;
    }

    /** On entry {@code spot} holds the sine of each path's rotation. */
    private static void rotate(double[] plainFactor, double[] plainSpot, double[] factor, double[] spot) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double sine = spot[p];
            double cosine = Math.sqrt(1 - sine * sine);
            factor[p] = cosine * plainFactor[p] + sine * plainSpot[p];
            spot[p] = cosine * plainSpot[p] - sine * plainFactor[p];
        }
    }

    /**
     * Moves the spot by the shared part of its independent noise, and subtracts that part's variance from the variance
     * still to be drawn. When v leaves zero the shared part exceeds the total, and later steps make up the deficit.
     *
     * @param share the independent noise's variance over the integrated variance
     */
    void moveSpot(double[] logReturn, double[] integrated, double share, double[] pendingVariance) {
        double[] sharedFraction = this.sharedFraction;
        double[] spot = this.spot;
        for (int p = 0; p < PathRows.SIZE; p++) {
            double deviation = sharedFraction[p] * Math.sqrt(share * integrated[p]);
            logReturn[p] += deviation * spot[p];
            pendingVariance[p] -= deviation * deviation;
        }
    }

    /** The table of the prepared step: the sines of the rotation, and then the shared fractions. */
    double[] table() {
        return MathArrays.concatenate(sines, sharedFractions);
    }
}
