package dev.cordillera.support;

import dev.cordillera.math.Execution;
import dev.cordillera.portfolio.PortfolioOptimiser;
import dev.cordillera.portfolio.PortfolioRequest;
import dev.cordillera.portfolio.PortfolioResult;
import dev.cordillera.portfolio.PortfolioStrike;
import dev.cordillera.pricing.WorkLimits;
import java.util.List;

/** Portfolios with quoted strikes, without a server. */
public final class SamplePortfolios {
    private SamplePortfolios() {}

    public static PortfolioResult allocate(PortfolioRequest request, Execution execution) {
        List<PortfolioStrike> strikes = request.assets().stream()
                .map(asset -> new PortfolioStrike(asset.name(), asset.volatilityStrike(), null, null, null))
                .toList();
        return new PortfolioOptimiser(request, WorkLimits.DEFAULT).optimise(strikes, List.of(), "", execution);
    }
}
