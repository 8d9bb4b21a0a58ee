package dev.cordillera.web;

import dev.cordillera.portfolio.PortfolioRequest;
import dev.cordillera.portfolio.PortfolioResult;
import dev.cordillera.service.Caller;
import dev.cordillera.service.PortfolioService;
import dev.cordillera.web.market.StoredMarkets;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Long-short portfolios of variance swaps. */
@RestController
@Tag(name = "Portfolios")
class PortfolioController {
    private final PortfolioService portfolios;
    private final StoredMarkets markets;

    PortfolioController(PortfolioService portfolios, StoredMarkets markets) {
        this.portfolios = portfolios;
        this.markets = markets;
    }

    /** Finds the dollar-neutral and vega-neutral portfolio of variance swaps with the best distorted expectation. */
    @PostMapping(
            path = "/v1/variance-swap-portfolios",
            consumes = MediaType.APPLICATION_JSON_VALUE,
            produces = MediaType.APPLICATION_JSON_VALUE)
    PortfolioResult optimisePortfolio(@RequestBody PortfolioRequest request, @RequestAttribute Caller caller) {
        return portfolios.optimise(
                request.marketId() == null ? request : request.on(markets.resolve(null, request.marketId())), caller);
    }
}
