package dev.cordillera.portfolio.forecast;

/** How the assets' daily shocks are joined. */
public enum Dependence {
    /** Each asset keeps its own Variance Gamma law, and their normal scores are correlated. */
    GAUSSIAN_COPULA,
    /** The shocks are a linear mixture of independent Variance Gamma components, found by FastICA. */
    LEVY_MIXTURE,
    /** Each asset has its own gamma clock, and only the normal parts are correlated. */
    CORRELATED_VG
}
