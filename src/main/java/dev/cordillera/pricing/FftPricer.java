package dev.cordillera.pricing;

import dev.cordillera.pricing.method.Fft;
import org.jspecify.annotations.Nullable;

/** A pricer that serves the method FFT. */
public interface FftPricer extends Pricer<Fft> {
    @Override
    default Class<Fft> method() {
        return Fft.class;
    }

    @Override
    default Fft defaults(@Nullable Double tolerance) {
        return new Fft(tolerance, null);
    }

    /** The method as an answer reports it, with its tolerance filled in. */
    static Fft resolved(PricingProblem problem, Fft method) {
        return new Fft(problem.currencyTolerance(method), method.discreteSampling());
    }
}
