package dev.cordillera.validation;

import dev.cordillera.risk.GreekName;

/** A contract whose value is known after a small move too, so that differences give its Greeks. */
interface BumpableCase {
    /** Far below the engine's bumps, so that a kink is seldom within reach; when one is, the doubt shows it. */
    double NARROW_BUMP = 1e-6;

    /** Wider, since a price by transform is noisier than the study's own, and a second difference divides noise twice. */
    double VOLATILITY_BUMP = 2e-4;

    /** A fifth of the shortest wait for the next fixing, which twice the bump must not reach. */
    double TIME_BUMP = 4e-5;

    /** On a spot of 100. */
    double SPOT_BUMP = 1e-3;

    /** Today's request, with the value that it has after the move. */
    ReferenceCase at(TrialShifts move);

    default ReferenceCase today() {
        return at(TrialShifts.NONE);
    }

    default ReferenceCase greek(GreekName name) {
        return switch (name) {
            case DELTA -> derivative(TrialShifts.SPOT);
            case VEGA -> derivative(TrialShifts.VOLATILITY);
            case VANNA -> derivative(TrialShifts.VOLATILITY, TrialShifts.SPOT);
            case VOLGA -> derivative(TrialShifts.VOLATILITY, TrialShifts.VOLATILITY);
            case THETA -> derivative(TrialShifts.TIME);
            case RHO -> derivative(TrialShifts.RATE);
            case CORRELATION -> derivative(TrialShifts.CORRELATION);
            default -> throw new IllegalArgumentException("The study has no move for " + name);
        };
    }

    default ReferenceCase toParameter(String name) {
        return derivative(name).forParameter(name);
    }

    /** Richardson's extrapolation of two central differences. Its doubt is its own correction, and that of the values. */
    private ReferenceCase derivative(String... factors) {
        BumpableCase narrow = this;
        BumpableCase wide = this;
        for (String factor : factors) {
            narrow = narrow.centralDifference(factor, bump(factor));
            wide = wide.centralDifference(factor, 2 * bump(factor));
        }
        ReferenceCase slope = narrow.today();
        double correction = (slope.truth() - wide.today().truth()) / 3;
        return slope.withTruth(slope.truth() + correction, Math.abs(correction) + slope.doubt());
    }

    private BumpableCase centralDifference(String factor, double bump) {
        return move -> {
            ReferenceCase up = at(move.plus(factor, bump));
            ReferenceCase down = at(move.plus(factor, -bump));
            return up.withTruth((up.truth() - down.truth()) / (2 * bump), (up.doubt() + down.doubt()) / (2 * bump));
        };
    }

    private static double bump(String factor) {
        return switch (factor) {
            case TrialShifts.SPOT -> SPOT_BUMP;
            case TrialShifts.VOLATILITY -> VOLATILITY_BUMP;
            case TrialShifts.TIME -> TIME_BUMP;
            default -> NARROW_BUMP;
        };
    }
}
