package dev.cordillera.support;

import dev.cordillera.math.Execution;
import dev.cordillera.portfolio.Allocator;
import dev.cordillera.portfolio.PortfolioRequest;
import dev.cordillera.portfolio.PortfolioResult;
import dev.cordillera.portfolio.PortfolioStrike;
import dev.cordillera.pricing.WorkLimits;
import java.util.List;

/** Portfolios with quoted strikes, without a server. */
public final class Portfolios {
    private Portfolios() {}

    public static PortfolioResult allocate(PortfolioRequest request, Execution execution) {
        List<PortfolioStrike> strikes = request.assets().stream()
                .map(asset -> new PortfolioStrike(asset.name(), asset.volatilityStrike(), null, null, null))
                .toList();
        return new Allocator(request, WorkLimits.DEFAULT).allocate(strikes, List.of(), "", execution);
    }
}
