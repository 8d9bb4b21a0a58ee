package dev.cordillera.pricing.density;

import static dev.cordillera.support.Pricing.HESTON;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Pricing.price;
import static dev.cordillera.support.Pricing.value;
import static dev.cordillera.support.Trades.continuous;
import static dev.cordillera.support.Trades.onVariance;
import static dev.cordillera.support.Trades.volatilitySwap;
import static dev.cordillera.support.Trades.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordillera.pricing.Estimate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DensityQmcPricerTest {

    private static final String PAPER = "{type:'MINIMAL_MARKET',alpha0:100,eta:4}";

    /** The limits are the errors of 30 replicates of 1,024 points at the paper's tuned scales. */
    @ParameterizedTest
    @CsvSource({"EXPONENTIAL, 1.6e-4", "LOGISTIC, 8.1e-5"})
    void automaticScalesBeatThePapersTunedOnesOnAQuarterOfThePoints(String map, double tunedError) {
        Estimate put = price(
                        onVariance("PUT", 5, continuous(0, 1)),
                        "{rate:0,assets:[{name:'A',spot:100}]}",
                        PAPER,
                        "{type:'DENSITY_QMC',points:256,replicates:30,transform:'" + map + "'}")
                .presentValue();
        assertAgrees(put, 0.1047172657, tunedError);
    }

    /** From a week to twenty years, and from a volatility of 10% to one of 100%. */
    @Test
    void agreesWithLaplaceInversionAsCloselyAsItClaims() {
        Random random = new Random(7);
        double squares = 0;
        int cases = 20;
        for (int i = 0; i < cases; i++) {
            double variance = 0.01 * Math.pow(100, random.nextDouble());
            double years = 0.02 * Math.pow(1000, random.nextDouble());
            String model =
                    "{type:'MINIMAL_MARKET',alpha0:" + 100 * variance + ",eta:" + 0.2 * random.nextDouble() + "}";
            String schedule = continuous(0, years);
            double fair = price(onVariance("SWAP", 1, schedule), MARKET, model, "{type:'AUTO'}")
                    .analytics()
                    .fairVariance();
            double strike = fair * (1 + Math.min(Math.sqrt(variance * years), 0.5) * (random.nextDouble() - 0.5));
            String contract = List.of(
                            onVariance("PUT", strike, schedule),
                            onVariance("CALL", strike, schedule),
                            with(onVariance("PUT", strike, schedule), "paymentYears:" + 1.5 * years),
                            with(onVariance("SWAP", strike, schedule), "capMultiple:1.1"),
                            with(volatilitySwap(Math.sqrt(strike), schedule), "capMultiple:1.1"))
                    .get(i % 5);
            String method = "{type:'DENSITY_QMC',points:256,replicates:16,transform:'"
                    + (i % 2 == 0 ? "LOGISTIC" : "EXPONENTIAL") + "'}";
            Estimate estimate = price(contract, MARKET, model, method).presentValue();
            double exact = value(contract, MARKET, model);
            assertAgrees(estimate, exact, 0.005 * (i % 5 == 4 ? Math.sqrt(fair) : fair));
            squares += Math.pow((estimate.value() - exact) / estimate.error(), 2);
        }
        assertThat(Math.sqrt(squares / cases)).isBetween(0.4, 1.6);
    }

    @Test
    void whatTheDensityDoesNotCoverIsRefused() {
        String method = "{type:'DENSITY_QMC'}";
        assertThatThrownBy(() -> price(onVariance("PUT", 5, continuous(0.5, 1)), MARKET, PAPER, method))
                .hasMessageContaining("starts now")
                .hasMessageContaining("FFT");
        assertThatThrownBy(() -> price(volatilitySwap(2, continuous(0, 1)), MARKET, PAPER, method))
                .hasMessageContaining("capped");
        assertThatThrownBy(() -> price(onVariance("PUT", 0.04, continuous(0, 1)), MARKET, HESTON, method))
                .hasMessageContaining("joint density");
    }
}
