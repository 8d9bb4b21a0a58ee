package dev.cordillera.web;

import dev.cordillera.contract.cliquet.CliquetContract;
import dev.cordillera.contract.mountain.MountainRange;
import dev.cordillera.contract.scripted.ScriptedContract;
import dev.cordillera.contract.vanilla.VanillaContract;
import dev.cordillera.contract.variance.OptionOnVariance;
import dev.cordillera.contract.variance.SwapOnVariance;
import dev.cordillera.contract.vix.VolatilityIndexContract;
import dev.cordillera.facade.PriceResult;
import dev.cordillera.service.Caller;
import dev.cordillera.service.PricingService;
import dev.cordillera.web.market.StoredMarkets;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Present values of single contracts. */
@RestController
@Tag(name = "Prices")
@RequestMapping(consumes = MediaType.APPLICATION_JSON_VALUE, produces = MediaType.APPLICATION_JSON_VALUE)
class PriceController {
    private final PricingService pricing;
    private final StoredMarkets markets;

    PriceController(PricingService pricing, StoredMarkets markets) {
        this.pricing = pricing;
        this.markets = markets;
    }

    /** Prices a variance, volatility, volatility-average, correlation or dispersion swap. */
    @PostMapping(PriceRoutes.VARIANCE_SWAPS)
    PriceResult priceVarianceSwap(@RequestBody PriceRequest<SwapOnVariance> request, @RequestAttribute Caller caller) {
        return price(request, caller);
    }

    /** Prices an option on realised variance or volatility, or on a forward variance swap. */
    @PostMapping(PriceRoutes.VARIANCE_OPTIONS)
    PriceResult priceVarianceOption(
            @RequestBody PriceRequest<OptionOnVariance> request, @RequestAttribute Caller caller) {
        return price(request, caller);
    }

    /** Prices an Everest, Atlas, Altiplano, Annapurna or Himalaya. */
    @PostMapping(PriceRoutes.MOUNTAIN_RANGES)
    PriceResult priceMountainRange(@RequestBody PriceRequest<MountainRange> request, @RequestAttribute Caller caller) {
        return price(request, caller);
    }

    /** Prices a cliquet, reverse cliquet, swing cliquet or Napoleon. */
    @PostMapping(PriceRoutes.CLIQUETS)
    PriceResult priceCliquet(@RequestBody PriceRequest<CliquetContract> request, @RequestAttribute Caller caller) {
        return price(request, caller);
    }

    /** Prices a European or forward-start option. */
    @PostMapping(PriceRoutes.VANILLA_OPTIONS)
    PriceResult priceVanillaOption(
            @RequestBody PriceRequest<VanillaContract> request, @RequestAttribute Caller caller) {
        return price(request, caller);
    }

    /** Prices a contract that is written as a script. */
    @PostMapping(PriceRoutes.SCRIPTED_CONTRACTS)
    PriceResult priceScriptedContract(
            @RequestBody PriceRequest<ScriptedContract> request, @RequestAttribute Caller caller) {
        return price(request, caller);
    }

    /** Prices a VIX future or option. */
    @PostMapping(PriceRoutes.VOLATILITY_INDICES)
    PriceResult priceVolatilityIndex(
            @RequestBody PriceRequest<VolatilityIndexContract> request, @RequestAttribute Caller caller) {
        return price(request, caller);
    }

    private PriceResult price(PriceRequest<?> request, Caller caller) {
        return pricing.price(request.trade(), markets.resolve(request.market(), request.marketId()), caller);
    }
}
