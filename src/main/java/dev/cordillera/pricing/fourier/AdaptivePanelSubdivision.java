package dev.cordillera.pricing.fourier;

import dev.cordillera.math.Execution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Adaptively chooses the frequency panels for Lewis's integral, out to where its tail is negligible. */
final class AdaptivePanelSubdivision {
    /** Only a near-lattice distribution needs this many. Its price is returned with the error that remains. */
    static final int MAX_PANELS = 512;

    private static final int MAX_REFINEMENTS = 60;

    /** The number of frequencies probed in one call of the characteristic function. */
    private static final int PROBES_PER_BATCH = 8;
    /** The first panel ends here at the latest, so that it has a node below 1, where rare large moves show. */
    private static final double MAX_FIRST_PANEL_END = 128;
    /** The end of the first panel, times the control's standard deviation. */
    private static final double FIRST_PANEL_END = 1.5;

    /** The ratio of a new panel's upper end to its lower end. */
    private static final double PANEL_GROWTH = 2.5;
    /** The rounding error of the integral, whatever the panels. */
    static final double ROUNDING_ERROR = 1e-15;
    /** An error below this that splitting does not reduce is noise in the characteristic function. */
    private static final double NOISE_THRESHOLD = 1e-10;

    /** A round that leaves more than this fraction of the error has not reduced it. */
    private static final double STALL_RATIO = 0.7;

    /** The first panels extend to where the tail is this many times below the target. */
    private static final double TAIL_ERROR_DIVISOR = 4;

    /** A round splits only the panels whose error is within this factor of the worst. */
    private static final double WORST_ERROR_DIVISOR = 100;

    private AdaptivePanelSubdivision() {}

    /** Expansions on adjoining panels from zero, with a total error below the target if the limits allow. */
    static List<PanelExpansion> of(LewisIntegrand integrand, double wanted, Execution execution) {
        double target = Math.max(wanted, ROUNDING_ERROR);
        List<PanelExpansion> expansions =
                integrand.expandNewPanels(firstPanels(integrand, cutoff(integrand, target / TAIL_ERROR_DIVISOR)));
        double previousError = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MAX_REFINEMENTS && expansions.size() < MAX_PANELS; round++) {
            execution.checkpoint();
            double error = PanelExpansion.totalError(expansions);
            if (error <= target || (error < NOISE_THRESHOLD && error > STALL_RATIO * previousError)) {
                break;
            }
            previousError = error;
            expansions = refined(integrand, expansions, target);
        }
        return expansions;
    }

    /**
     * The frequency beyond which the tail is below the target, found by probing at doubling frequencies. Jumps of
     * nearly one size make the modulus fall to almost zero and then recover, so the search continues wherever the decay
     * slows.
     */
    private static double cutoff(LewisIntegrand integrand, double target) {
        double farthest = 2 / (Math.PI * target);
        double frequency = Math.min(2 / integrand.controlDeviation(), farthest);
        double cutoff = frequency;
        double previous = 0;
        double previousDecay = 0;
        double[] probes = new double[PROBES_PER_BATCH];
        while (frequency <= 4 * cutoff && cutoff < farthest) {
            for (int i = 0; i < PROBES_PER_BATCH; i++) {
                probes[i] = frequency;
                frequency *= 2;
            }
            double[] logs = integrand.logAt(probes).re();
            for (int i = 0; i < PROBES_PER_BATCH; i++) {
                double decay = previous - logs[i];
                if (logs[i] > LewisIntegrand.NEGLIGIBLE_LOG_MODULUS && (decay < 0 || decay < previousDecay / 2)) {
                    cutoff = 4 * probes[i];
                } else if (integrand.tailBound(probes[i], logs[i]) > target) {
                    cutoff = Math.max(cutoff, 2 * probes[i]);
                }
                previous = logs[i];
                previousDecay = decay;
            }
        }
        return Math.min(cutoff, farthest);
    }

    private static List<FrequencyPanel> firstPanels(LewisIntegrand integrand, double cutoff) {
        List<FrequencyPanel> panels = new ArrayList<>();
        double from = 0;
        double to = Math.min(FIRST_PANEL_END / integrand.controlDeviation(), MAX_FIRST_PANEL_END);
        while (from < cutoff) {
            panels.add(FrequencyPanel.between(from, to));
            from = to;
            to *= PANEL_GROWTH;
        }
        return panels;
    }

    /** Splits the worst panels, and adds one if the tail is among the worst errors. */
    private static List<PanelExpansion> refined(
            LewisIntegrand integrand, List<PanelExpansion> expansions, double target) {
        PanelExpansion last = expansions.get(expansions.size() - 1);
        double worst = last.tail();
        for (PanelExpansion expansion : expansions) {
            worst = Math.max(worst, expansion.error());
        }
        double threshold = Math.max(target / (expansions.size() + 1), worst / WORST_ERROR_DIVISOR);
        int panelsLeft = MAX_PANELS - expansions.size();
        List<PanelExpansion> kept = new ArrayList<>();
        List<FrequencyPanel> fresh = new ArrayList<>();
        if (last.tail() >= threshold) {
            fresh.add(FrequencyPanel.between(
                    last.panel().to(), PANEL_GROWTH * last.panel().to()));
            panelsLeft--;
        }
        for (PanelExpansion expansion : expansions) {
            if (expansion.error() >= threshold && panelsLeft > 0) {
                fresh.addAll(expansion.panel().split());
                panelsLeft--;
            } else {
                kept.add(expansion);
            }
        }
        kept.addAll(integrand.expandNewPanels(fresh));
        kept.sort(Comparator.comparingDouble(expansion -> expansion.panel().from()));
        return kept;
    }
}
