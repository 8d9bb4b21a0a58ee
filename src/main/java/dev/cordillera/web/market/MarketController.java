package dev.cordillera.web.market;

import dev.cordillera.market.Market;
import dev.cordillera.service.storage.StoredMarket;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Markets that are sent once, and then named by their id. */
@RestController
@Tag(name = "Markets")
@RequestMapping("/v1/markets")
class MarketController {
    private final StoredMarkets markets;

    MarketController(StoredMarkets markets) {
        this.markets = markets;
    }

    /** Stores a market. Any request may then give its marketId in place of it. */
    @PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE, produces = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    StoredMarket storeMarket(@RequestBody Market market, HttpServletResponse response) {
        StoredMarket stored = markets.save(market);
        response.setHeader(HttpHeaders.LOCATION, "/v1/markets/" + stored.marketId());
        return stored;
    }

    /**
     * Reads a stored market.
     *
     * @param id The marketId that storing it answered with.
     */
    @GetMapping(path = "/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
    Market getMarket(@PathVariable String id) {
        return markets.find(id, "");
    }

    /**
     * Removes a stored market. Jobs that were submitted with it have their own copy.
     *
     * @param id The marketId that storing it answered with.
     */
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteMarket(@PathVariable String id) {
        markets.remove(id);
    }
}
