package dev.cordillera.pricing.engine;

import dev.cordillera.pricing.Pricer;
import dev.cordillera.pricing.bound.BoundPricer;
import dev.cordillera.pricing.closedform.BlackVanillaPricer;
import dev.cordillera.pricing.closedform.ExpectedVariancePricer;
import dev.cordillera.pricing.closedform.FormulaVanillaPricer;
import dev.cordillera.pricing.convolution.ConvolutionPricer;
import dev.cordillera.pricing.density.DensityQmcPricer;
import dev.cordillera.pricing.expansion.ConvexityPricer;
import dev.cordillera.pricing.expansion.VanillaExpansionPricer;
import dev.cordillera.pricing.fourier.FourierVanillaPricer;
import dev.cordillera.pricing.laplace.ApproximateSamplingPricer;
import dev.cordillera.pricing.laplace.ChiSquarePricer;
import dev.cordillera.pricing.laplace.ContinuousVariancePricer;
import dev.cordillera.pricing.laplace.IndependentSquaresPricer;
import dev.cordillera.pricing.laplace.VarianceGridPricer;
import dev.cordillera.pricing.montecarlo.MonteCarloPricer;
import dev.cordillera.pricing.replication.ScenarioPricer;
import dev.cordillera.pricing.replication.SurfacePricer;
import java.util.List;
import java.util.stream.Stream;

/** The one list of pricers. AUTO takes the first that offers, so the fastest come first. */
final class Pricers {
    /** Quick and exact enough to give control variates their means. */
    private static final List<Pricer<?>> QUICK = List.of(
            new BlackVanillaPricer(),
            new FormulaVanillaPricer(),
            new FourierVanillaPricer(),
            new ExpectedVariancePricer());

    /** The other deterministic methods, and the named approximations. */
    private static final List<Pricer<?>> DETERMINISTIC = List.of(
            new ConvolutionPricer(),
            new ChiSquarePricer(),
            new ContinuousVariancePricer(),
            new IndependentSquaresPricer(),
            new VarianceGridPricer(true),
            new VarianceGridPricer(false),
            new ApproximateSamplingPricer(),
            new DensityQmcPricer(),
            new SurfacePricer(),
            new ScenarioPricer(),
            new VanillaExpansionPricer(),
            new BoundPricer(),
            new ConvexityPricer());

    static final Router QUICK_ROUTER = new Router(QUICK);

    static final Router ROUTER =
            new Router(Stream.of(QUICK, DETERMINISTIC, List.of(new MonteCarloPricer(QUICK_ROUTER::quickly)))
                    .<Pricer<?>>flatMap(List::stream)
                    .toList());

    private Pricers() {}
}
