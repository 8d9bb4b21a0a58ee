package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.cordillera.market.TaggedUnionMember;

/** The stochastic variance of LOCAL_STOCHASTIC: HESTON or BERGOMI_TWO_FACTOR, as parameters or as a fit. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public sealed interface StochasticSpec extends TaggedUnionMember permits LeverageableModel, FitToQuotes, Calibrated {}
