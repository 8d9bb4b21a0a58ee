package dev.cordillera.pricing.method;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.jspecify.annotations.Nullable;

/**
 * Any transform method: Fourier or Laplace inversion, or convolution.
 *
 * @param discreteSampling for variance products on a discrete schedule; default EXACT
 */
@JsonTypeName("FFT")
public record Fft(@Nullable Double tolerance, @Nullable DiscreteSampling discreteSampling) implements MethodSpec {
    public Fft {
        MethodSpec.checkTolerance(tolerance);
    }

    /** Whether one of the approximations for discrete variance was asked for. */
    public boolean approximatesSampling() {
        return discreteSampling != null && discreteSampling != DiscreteSampling.EXACT;
    }
}
