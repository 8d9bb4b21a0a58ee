package dev.cordillera.contract.variance;

import dev.cordillera.contract.Contract;

/** A swap on realised variance, volatility or correlation. */
public sealed interface SwapOnVariance extends Contract permits DispersionLeg, CorrelationSwap, DispersionSwap {}
