package dev.cordillera.pricing.fourier;

import static dev.cordillera.math.simd.Simd.KERNELS;
import static dev.cordillera.pricing.fourier.FilonRule.NODES;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * Lewis's formula with a Black-Scholes control. With a forward of 1 and a strike {@code K = exp(k)}, an option is worth
 * Black's price plus {@code sqrt(K)} times the integral over positive u of
 *
 * <pre>Re exp(-i u k) (exp(-w (u^2 + 1/4) / 2) - phi(u - i/2)) / (pi (u^2 + 1/4)).</pre>
 *
 * <p>The control's variance w makes this vanish at zero. The control also cancels the poles at {@code u = +-i/2}.
 */
final class LewisIntegrand {
    /** A log modulus below this counts as a value of zero, whatever its phase. */
    static final double NEGLIGIBLE_LOG_MODULUS = -600;

    /** A floor on the control's variance, since frequencies are scaled by the inverse of its root. */
    private static final double MIN_VARIANCE = 1e-30;
    /**
     * The phase slope is averaged from a panel's first node to this one, since the integrand is larger at its start.
     */
    private static final int LAST_CHORD_NODE = 10;
    /** A rise in log modulus between adjacent nodes above this means that the nodes do not resolve the integrand. */
    private static final double MAX_RESOLVED_RISE = 5;

    /** The probe of {@link #phaseSlope} lies at most this many half-widths of the panel below its first node. */
    private static final double PROBE_OFFSET_IN_RADII = 0.005;

    /** Nor is the probe further away than this over the control's standard deviation. */
    private static final double PROBE_OFFSET_IN_NATURAL_UNITS = 0.1;

    private final CharacteristicFunction characteristic;
    private final double start;
    private final double expiry;
    private final double controlVariance;

    LewisIntegrand(CharacteristicFunction characteristic, double start, double expiry) {
        this.characteristic = characteristic;
        this.start = start;
        this.expiry = expiry;
        this.controlVariance = Math.max(-8 * logAt(new double[1]).re()[0], MIN_VARIANCE);
    }

    /** The control's standard deviation. Its inverse is the natural unit of frequency. */
    double controlDeviation() {
        return Math.sqrt(controlVariance);
    }

    /** The points {@code u - i/2}. */
    static ComplexArray contour(double[] frequencies) {
        double[] shift = new double[frequencies.length];
        Arrays.fill(shift, -0.5);
        return new ComplexArray(frequencies, shift);
    }

    /** {@code ln phi(u - i/2)}, always finite. */
    ComplexArray logAt(double[] frequencies) {
        return logAt(characteristic, start, expiry, frequencies);
    }

    static ComplexArray logAt(
            CharacteristicFunction characteristic, double start, double expiry, double[] frequencies) {
        ComplexArray log = characteristic.logAt(start, expiry, contour(frequencies));
        for (int i = 0; i < frequencies.length; i++) {
            if (log.re()[i] < NEGLIGIBLE_LOG_MODULUS) {
                log.re()[i] = NEGLIGIBLE_LOG_MODULUS;
                log.im()[i] = 0;
            } else if (!Double.isFinite(log.re()[i] + log.im()[i])) {
                throw new NoConvergence(
                        "/model", "the characteristic function overflowed; check the parameters and the maturity");
            }
        }
        return log;
    }

    /** The nodes of the panels, in order. */
    static double[] nodes(List<FrequencyPanel> panels) {
        double[] nodes = new double[panels.size() * NODES];
        for (int p = 0; p < panels.size(); p++) {
            FrequencyPanel panel = panels.get(p);
            for (int j = 0; j < NODES; j++) {
                nodes[p * NODES + j] = panel.node(j);
            }
        }
        return nodes;
    }

    /** Measures the phase slope of each new panel, and expands the integrand on it. */
    List<PanelExpansion> expandNewPanels(List<FrequencyPanel> panels) {
        int count = panels.size() * NODES;
        double[] nodes = Arrays.copyOf(nodes(panels), count + panels.size());
        for (int p = 0; p < panels.size(); p++) {
            nodes[count + p] = nodes[p * NODES]
                    - Math.min(
                            PROBE_OFFSET_IN_RADII * panels.get(p).halfWidth(),
                            PROBE_OFFSET_IN_NATURAL_UNITS / controlDeviation());
        }
        ComplexArray log = logAt(nodes);
        List<FrequencyPanel> withSlopes = new ArrayList<>(panels.size());
        for (int p = 0; p < panels.size(); p++) {
            FrequencyPanel panel = panels.get(p);
            withSlopes.add(
                    new FrequencyPanel(panel.from(), panel.to(), phaseSlope(nodes, log.im(), p * NODES, count + p)));
        }
        return expand(withSlopes, nodes, log);
    }

    /**
     * Unwraps the phase, which is known only modulo 2 pi. The slope is first measured between the first node and a
     * probe too close for a whole turn to fit between them. Each estimate then unwraps the phase over a longer chord.
     */
    private static double phaseSlope(double[] nodes, double[] phases, int first, int probe) {
        double gap = nodes[first] - nodes[probe];
        double slope = gap > 0 ? FilonRule.reduceAngle(phases[first] - phases[probe]) / gap : 0;
        for (int j = 1; j <= LAST_CHORD_NODE; j += 3) {
            double chord = nodes[first + j] - nodes[first];
            slope += FilonRule.reduceAngle(phases[first + j] - phases[first] - slope * chord) / chord;
        }
        return slope;
    }

    /** Expands the integrand on panels, given their nodes and {@link #logAt} there. */
    List<PanelExpansion> expand(List<FrequencyPanel> panels, double[] nodes, ComplexArray log) {
        ComplexArray values = modelPart(panels, nodes, log);
        ComplexArray control = ComplexArray.zeros(values.length());
        for (int i = 0; i < control.length(); i++) {
            control.re()[i] = logControl(nodes[i]);
        }
        ComplexArray controlPart = modelPart(panels, nodes, control);
        for (int i = 0; i < values.length(); i++) {
            values.re()[i] -= controlPart.re()[i];
            values.im()[i] -= controlPart.im()[i];
        }
        List<PanelExpansion> expansions = new ArrayList<>(panels.size());
        for (int p = 0; p < panels.size(); p++) {
            expansions.add(expansion(panels.get(p), values, log.re(), p * NODES));
        }
        return expansions;
    }

    /**
     * The integrand's term in phi at each node, with the panel's linear phase removed, times the panel's half-width.
     */
    static ComplexArray modelPart(List<FrequencyPanel> panels, double[] nodes, ComplexArray log) {
        int count = panels.size() * NODES;
        double[] size = new double[count];
        double[] cos = new double[count];
        double[] sin = new double[count];
        KERNELS.exp(log.re(), size, count);
        for (int p = 0; p < panels.size(); p++) {
            FrequencyPanel panel = panels.get(p);
            double weight = -panel.halfWidth() / Math.PI;
            double middle = panel.middle();
            for (int i = p * NODES; i < (p + 1) * NODES; i++) {
                size[i] *= weight / (nodes[i] * nodes[i] + 0.25);
                sin[i] = FilonRule.reduceAngle(log.im()[i] - panel.phaseSlope() * (nodes[i] - middle));
            }
        }
        KERNELS.sinCos(sin, sin, cos, count);
        for (int i = 0; i < count; i++) {
            cos[i] *= size[i];
            sin[i] *= size[i];
        }
        return new ComplexArray(cos, sin);
    }

    /** The integrand at a strike of 1, before its real part is taken. */
    ComplexArray at(double[] frequencies) {
        int count = frequencies.length;
        ComplexArray log = logAt(frequencies);
        ComplexArray values = ComplexArray.zeros(count);
        double[] control = new double[count];
        Arrays.setAll(control, i -> logControl(frequencies[i]));
        KERNELS.exp(control, control, count);
        double[] size = log.re();
        KERNELS.exp(size, size, count);
        KERNELS.sinCos(log.im(), values.im(), values.re(), count);
        for (int i = 0; i < count; i++) {
            double weight = 1 / (Math.PI * (frequencies[i] * frequencies[i] + 0.25));
            values.re()[i] = weight * (control[i] - size[i] * values.re()[i]);
            values.im()[i] *= -weight * size[i];
        }
        return values;
    }

    /** A bound on the integral beyond a frequency, from a bound on {@code ln |phi|} there. */
    double tailBound(double frequency, double logModulus) {
        return (FastMath.exp(logModulus) + FastMath.exp(logControl(frequency))) / (Math.PI * frequency);
    }

    /**
     * The tail bound uses the last node's modulus if the moduli fall throughout the panel, and otherwise the largest.
     * Where they rise steeply, a peak may lie between two nodes, and a bound on its integral is added to the error.
     */
    private PanelExpansion expansion(FrequencyPanel panel, ComplexArray values, double[] logModuli, int first) {
        double[] series = new double[FilonRule.SERIES_LENGTH];
        FilonRule.expand(values, first, series, 0);
        double maxLogModulus = logModuli[first];
        double maxRise = 0;
        for (int i = first + 1; i < first + NODES; i++) {
            if (logModuli[i] > logModuli[i - 1]) {
                maxLogModulus = Math.max(maxLogModulus, logModuli[i]);
                maxRise = Math.max(maxRise, logModuli[i] - logModuli[i - 1]);
            }
        }
        double error = FilonRule.error(series);
        if (maxRise > MAX_RESOLVED_RISE) {
            double peak = FastMath.exp(Math.min(maxLogModulus + maxRise, 0));
            error += peak * 2 * panel.halfWidth() / (Math.PI * (panel.from() * panel.to() + 0.25));
        }
        return new PanelExpansion(
                panel,
                series,
                error,
                tailBound(panel.to(), maxRise > 0 ? maxLogModulus : logModuli[first + NODES - 1]));
    }

    private double logControl(double frequency) {
        double log = -controlVariance * (frequency * frequency + 0.25) / 2;
        return log < NEGLIGIBLE_LOG_MODULUS ? NEGLIGIBLE_LOG_MODULUS : log;
    }
}
