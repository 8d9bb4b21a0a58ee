package dev.cordillera.pricing.engine;

import dev.cordillera.pricing.Pricer;
import dev.cordillera.pricing.bound.VarianceOptionBoundPricer;
import dev.cordillera.pricing.closedform.AverageVolatilityPricer;
import dev.cordillera.pricing.closedform.BlackVanillaPricer;
import dev.cordillera.pricing.closedform.ExpectedVariancePricer;
import dev.cordillera.pricing.closedform.ModelFormulaVanillaPricer;
import dev.cordillera.pricing.convolution.CliquetConvolutionPricer;
import dev.cordillera.pricing.coupon.CouponPricer;
import dev.cordillera.pricing.coupon.OptionStripPricer;
import dev.cordillera.pricing.density.DensityQmcPricer;
import dev.cordillera.pricing.expansion.ShortDatedExpansionPricer;
import dev.cordillera.pricing.expansion.VanillaExpansionPricer;
import dev.cordillera.pricing.expansion.VolatilitySwapConvexityPricer;
import dev.cordillera.pricing.forward.ForwardSwapOptionPricer;
import dev.cordillera.pricing.forward.SimulatedForwardSwapPricer;
import dev.cordillera.pricing.forward.VolatilityIndexPricer;
import dev.cordillera.pricing.fourier.FourierVanillaPricer;
import dev.cordillera.pricing.laplace.ChiSquarePricer;
import dev.cordillera.pricing.laplace.ContinuousVariancePricer;
import dev.cordillera.pricing.laplace.DiscreteSamplingApproximationPricer;
import dev.cordillera.pricing.laplace.IndependentSquaresPricer;
import dev.cordillera.pricing.laplace.VarianceGridPricer;
import dev.cordillera.pricing.montecarlo.MonteCarloPricer;
import dev.cordillera.pricing.replication.ImpliedSurfacePricer;
import dev.cordillera.pricing.replication.SmileScenarioPricer;
import java.util.List;
import java.util.stream.Stream;

/** The one list of pricers. AUTO takes the first that offers, so the fastest come first. */
final class Pricers {
    /** Quick and exact enough to give control variates their means. */
    private static final List<Pricer<?>> QUICK = List.of(
            new BlackVanillaPricer(),
            new ModelFormulaVanillaPricer(),
            new FourierVanillaPricer(),
            new ExpectedVariancePricer());

    /** The other deterministic methods, and the named approximations. */
    private static final List<Pricer<?>> DETERMINISTIC = List.of(
            new AverageVolatilityPricer(),
            new VolatilityIndexPricer(),
            new ForwardSwapOptionPricer(),
            new CliquetConvolutionPricer(),
            new CouponPricer<>(new OptionStripPricer()),
            new CouponPricer<>(new CliquetConvolutionPricer()),
            new ChiSquarePricer(),
            new ContinuousVariancePricer(),
            new IndependentSquaresPricer(),
            new VarianceGridPricer(true),
            new VarianceGridPricer(false),
            new DiscreteSamplingApproximationPricer(),
            new DensityQmcPricer(),
            new ImpliedSurfacePricer(),
            new SmileScenarioPricer(),
            new CouponPricer<>(new SmileScenarioPricer()),
            new VanillaExpansionPricer(),
            new ShortDatedExpansionPricer(),
            new VarianceOptionBoundPricer(),
            new VolatilitySwapConvexityPricer());

    static final Router QUICK_ROUTER = new Router(QUICK);

    private static final MonteCarloPricer SIMULATION = new MonteCarloPricer(QUICK_ROUTER::preciseMean);

    static final Router ROUTER =
            new Router(Stream.of(QUICK, DETERMINISTIC, List.of(SIMULATION, new SimulatedForwardSwapPricer(SIMULATION)))
                    .<Pricer<?>>flatMap(List::stream)
                    .toList());

    private Pricers() {}
}
