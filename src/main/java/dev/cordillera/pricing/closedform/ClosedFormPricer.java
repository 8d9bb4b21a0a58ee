package dev.cordillera.pricing.closedform;

import dev.cordillera.pricing.Pricer;
import dev.cordillera.pricing.method.ClosedForm;
import org.jspecify.annotations.Nullable;

/** A pricer for the method CLOSED_FORM. */
public interface ClosedFormPricer extends Pricer<ClosedForm> {
    @Override
    default Class<ClosedForm> method() {
        return ClosedForm.class;
    }

    @Override
    default ClosedForm defaults(@Nullable Double tolerance) {
        return new ClosedForm();
    }
}
