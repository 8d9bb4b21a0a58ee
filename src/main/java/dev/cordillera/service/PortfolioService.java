package dev.cordillera.service;

import dev.cordillera.facade.ContentHash;
import dev.cordillera.facade.PricingFacade;
import dev.cordillera.failure.Warning;
import dev.cordillera.portfolio.PortfolioOptimiser;
import dev.cordillera.portfolio.PortfolioRequest;
import dev.cordillera.portfolio.PortfolioResult;
import dev.cordillera.portfolio.PortfolioStrike;
import dev.cordillera.pricing.WorkLimits;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Service;

/** Finds the best portfolio of variance swaps. */
@Service
public class PortfolioService {
    private final ComputeScheduler compute;
    private final ServiceMetrics metrics;
    private final WorkLimits limits;
    private final PricingFacade facade;

    PortfolioService(
            ComputeScheduler compute, ServiceMetrics metrics, CordilleraProperties properties, PricingFacade facade) {
        this.compute = compute;
        this.metrics = metrics;
        limits = properties.workLimits();
        this.facade = facade;
    }

    public PortfolioResult optimise(PortfolioRequest request, Caller caller) {
        PortfolioOptimiser optimiser = new PortfolioOptimiser(request, limits);
        String hash = ContentHash.of(request);
        return compute.run(caller, execution -> {
            List<Warning> warnings = new ArrayList<>();
            List<PortfolioStrike> strikes = facade.portfolioStrikes(request, warnings, execution);
            long start = System.nanoTime();
            PortfolioResult result = optimiser.optimise(strikes, warnings, hash, execution);
            metrics.allocated(result, System.nanoTime() - start);
            return result;
        });
    }
}
