package dev.cordillera.pricing.fourier;

import dev.cordillera.math.Execution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Chooses panels on which the integrand is resolved, out to where the rest of it does not matter. */
final class Subdivision {
    /** Only a law close to a lattice needs this many. Its price stands with the error that is left. */
    static final int MOST_PANELS = 512;

    private static final int MOST_ROUNDS = 60;
    private static final int PROBES = 8;
    /** The first panel ends here at the latest, so that it has a node below 1, where rare large moves show. */
    private static final double WIDEST_FIRST = 128;
    /** The end of the first panel, in natural units. */
    private static final double FIRST = 1.5;

    private static final double GROWTH = 2.5;
    /** Rounding leaves about this much, whatever the panels. */
    static final double ROUNDING = 1e-15;
    /** An error below this that splitting does not reduce is noise in the characteristic function. */
    private static final double NOISE = 1e-10;

    private Subdivision() {}

    /** Expansions on adjoining panels from zero, with a total error below the target if the limits allow. */
    static List<Expansion> of(LewisIntegrand integrand, double wanted, Execution execution) {
        double target = Math.max(wanted, ROUNDING);
        List<Expansion> expansions = integrand.explore(firstPanels(integrand, reach(integrand, target / 4)));
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && expansions.size() < MOST_PANELS; round++) {
            execution.checkpoint();
            double error = Expansion.totalError(expansions);
            if (error <= target || (error < NOISE && error > 0.7 * before)) {
                break;
            }
            before = error;
            expansions = refined(integrand, expansions, target);
        }
        return expansions;
    }

    /**
     * Probes at doubling frequencies for where the tail is below the target. Jumps of nearly one size make a modulus
     * fall to nothing and then return, so the search goes on wherever the fall slackens.
     */
    private static double reach(LewisIntegrand integrand, double target) {
        double farthest = 2 / (Math.PI * target);
        double frequency = Math.min(2 / integrand.deviation(), farthest);
        double reach = frequency;
        double previous = 0;
        double previousFall = 0;
        double[] probes = new double[PROBES];
        while (frequency <= 4 * reach && reach < farthest) {
            for (int i = 0; i < PROBES; i++) {
                probes[i] = frequency;
                frequency *= 2;
            }
            double[] logs = integrand.logAt(probes).re();
            for (int i = 0; i < PROBES; i++) {
                double fall = previous - logs[i];
                if (logs[i] > LewisIntegrand.NEGLIGIBLE && (fall < 0 || fall < previousFall / 2)) {
                    reach = 4 * probes[i];
                } else if (integrand.tail(probes[i], logs[i]) > target) {
                    reach = Math.max(reach, 2 * probes[i]);
                }
                previous = logs[i];
                previousFall = fall;
            }
        }
        return Math.min(reach, farthest);
    }

    private static List<Panel> firstPanels(LewisIntegrand integrand, double reach) {
        List<Panel> panels = new ArrayList<>();
        double from = 0;
        double to = Math.min(FIRST / integrand.deviation(), WIDEST_FIRST);
        while (from < reach) {
            panels.add(Panel.between(from, to));
            from = to;
            to *= GROWTH;
        }
        return panels;
    }

    /** Splits the worst panels, and adds one if the tail is among the worst errors. */
    private static List<Expansion> refined(LewisIntegrand integrand, List<Expansion> expansions, double target) {
        Expansion last = expansions.get(expansions.size() - 1);
        double worst = last.tail();
        for (Expansion expansion : expansions) {
            worst = Math.max(worst, expansion.error());
        }
        double threshold = Math.max(target / (expansions.size() + 1), worst / 100);
        int room = MOST_PANELS - expansions.size();
        List<Expansion> kept = new ArrayList<>();
        List<Panel> fresh = new ArrayList<>();
        if (last.tail() >= threshold) {
            fresh.add(Panel.between(last.panel().to(), GROWTH * last.panel().to()));
            room--;
        }
        for (Expansion expansion : expansions) {
            if (expansion.error() >= threshold && room > 0) {
                fresh.addAll(expansion.panel().split());
                room--;
            } else {
                kept.add(expansion);
            }
        }
        kept.addAll(integrand.explore(fresh));
        kept.sort(Comparator.comparingDouble(expansion -> expansion.panel().from()));
        return kept;
    }
}
