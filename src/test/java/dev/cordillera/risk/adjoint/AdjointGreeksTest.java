package dev.cordillera.risk.adjoint;

import static dev.cordillera.risk.GreekName.DELTA;
import static dev.cordillera.risk.GreekName.DIVIDEND;
import static dev.cordillera.risk.GreekName.MARKET_VEGA;
import static dev.cordillera.risk.GreekName.PARAMETERS;
import static dev.cordillera.risk.GreekName.RHO;
import static dev.cordillera.risk.GreekName.SKEW;
import static dev.cordillera.risk.GreekName.THETA;
import static dev.cordillera.risk.GreekName.VEGA;
import static dev.cordillera.risk.GreekName.VEGA_GRID;
import static dev.cordillera.risk.GreekName.VOLGA;
import static dev.cordillera.risk.GreeksFixtures.assertHolds;
import static dev.cordillera.risk.GreeksFixtures.greek;
import static dev.cordillera.risk.GreeksFixtures.greeks;
import static dev.cordillera.risk.GreeksFixtures.simulated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.Warning;
import dev.cordillera.math.Execution;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.risk.Greek;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.Greeks;
import dev.cordillera.support.FacadeRequests;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What adjoints give against formulas, where they are refused, and that nothing but the request decides their bits. */
class AdjointGreeksTest {
    private static final String PUT = QuotedMarkets.european("PUT", 95, 0.5);
    private static final String CLIQUET =
            "{type:'CLIQUET',localFloor:-0.02,localCap:0.03,globalFloor:0,notional:100,schedule:{type:'UNIFORM',endYears:0.5,periods:6}}";
    private static final String LOCAL = "{type:'LOCAL_VOLATILITY'}";
    private static final String QUOTED = QuotedMarkets.market(
            0.02, 0.01, QuotedMarkets.strikes(60, 150, 5), QuotedMarkets.of(Pricing.HESTON), 0.25, 0.5, 1);

    /** The second and third have the parameters of real fits, whose variance is often at zero. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                Pricing.HESTON,
                QuotedMarkets.CRISIS,
                "{type:'HESTON',v0:0.04,kappa:3,theta:0.05,sigma:1.4,rho:-0.75}",
                "{type:'BATES',v0:0.03,kappa:1.5,theta:0.035,sigma:0.35,rho:-0.65,jumpIntensity:0.4,jumpMean:-0.1,jumpVolatility:0.12}"
            })
    void aPutHasTheGreeksOfItsTransform(String model) {
        GreekName[] names = {DELTA, VEGA, RHO, DIVIDEND, THETA, PARAMETERS};
        List<Greek> exact = greeks(Pricing.price(PUT, Pricing.MARKET, model, Pricing.AUTO), GreekEstimator.AUTO, names);
        List<Greek> adjoints = greeks(
                Pricing.price(PUT, Pricing.MARKET, model, "{type:'MONTE_CARLO',paths:65536,stepsPerYear:48}"),
                GreekEstimator.ADJOINT,
                names);

        for (int i = 0; i < exact.size(); i++) {
            assertHolds(
                    adjoints.get(i),
                    exact.get(i).value(),
                    0.1 * Math.abs(exact.get(i).value()) + 0.15);
        }
    }

    @Test
    void autoNamesAdjointsPathwiseAndRepricesSecondDerivatives() {
        PricedTrade price = Pricing.price(CLIQUET, Pricing.MARKET, Pricing.HESTON, simulated(2048));
        List<Greek> rows = greeks(price, GreekEstimator.AUTO, VEGA, VOLGA);

        assertThat(rows)
                .extracting(Greek::estimator)
                .containsExactly(GreekEstimator.PATHWISE, GreekEstimator.FINITE_DIFFERENCE);
        assertThat(rows.get(0).value())
                .isEqualTo(greeks(price, GreekEstimator.ADJOINT, VEGA).get(0).value());
    }

    @Test
    void autoRepricesWhatMovesAVarianceThatIsOftenAtZero() {
        PricedTrade price = Pricing.price(CLIQUET, Pricing.MARKET, QuotedMarkets.CRISIS, simulated(2048));

        assertThat(greeks(price, GreekEstimator.AUTO, VEGA))
                .isEqualTo(greeks(price, GreekEstimator.FINITE_DIFFERENCE, VEGA));
        assertThat(greek(price, RHO).value())
                .isEqualTo(greeks(price, GreekEstimator.ADJOINT, RHO).get(0).value());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{type:'BLACK_SCHOLES',volatility:0.2} | paths:512 | GAMMA | first derivatives only",
                "{type:'VARIANCE_GAMMA',sigma:0.2,nu:0.2,theta:-0.1} | paths:512 | DELTA | do not run backwards",
                "{type:'HESTON',v0:0.04,kappa:1,theta:0.04,sigma:0.3,rho:-0.5} | paths:512,scheme:'EULER' | DELTA | ACCURATE",
                "{type:'HESTON',v0:0.04,kappa:1,theta:0.04,sigma:0.3,rho:-1} | paths:512 | PARAMETERS | edge of its range",
                "{type:'BLACK_SCHOLES',volatility:0.2} | paths:256,stepsPerYear:50000 | DELTA | the limit for adjoints"
            })
    void adjointsAreRefusedWithTheReasonAndAutoStillAnswers(
            String model, String method, GreekName name, String reason) {
        PricedTrade price = Pricing.price(PUT, Pricing.MARKET, model, "{type:'MONTE_CARLO'," + method + "}");

        assertThat(FacadeRequests.refusal("/greekEstimator", () -> greeks(price, GreekEstimator.ADJOINT, name)))
                .contains(reason, "AUTO");
        assertThat(greeks(price, GreekEstimator.AUTO, name)).isNotEmpty();
    }

    @Test
    void threadsDoNotChangeTheBits() {
        ResolvedTrade trade =
                Pricing.price(CLIQUET, QUOTED, LOCAL, simulated(512)).trade();
        Function<Execution, List<Greek>> grid = execution -> greeks(
                Pricing.ENGINE.price(
                        trade.contract(),
                        trade.market(),
                        trade.model(),
                        Pricing.read(simulated(4096), MethodSpec.class),
                        execution),
                GreekEstimator.ADJOINT,
                DELTA,
                VEGA_GRID);

        assertThat(grid.apply(new Execution(() -> {}, ForkJoinPool.commonPool(), 4)))
                .isEqualTo(grid.apply(Execution.SERIAL));
    }

    /** The put is its own control, so no noise hides a gap between the linearised fit and the new fits of a finite difference. */
    @Test
    void theLinearisedSurfaceFollowsItsRefit() {
        PricedTrade price = Pricing.price(PUT, QUOTED, LOCAL, simulated(512));
        List<Greek> adjoints = greeks(price, GreekEstimator.ADJOINT, VEGA_GRID, SKEW);
        List<Greek> refitted = greeks(price, GreekEstimator.FINITE_DIFFERENCE, VEGA_GRID, SKEW);

        assertThat(adjoints).anyMatch(row -> row.value() > 15);
        for (int i = 0; i < adjoints.size(); i++) {
            // A thousandth of the put's vega.
            assertThat(adjoints.get(i).value())
                    .as("%s", adjoints.get(i))
                    .isCloseTo(refitted.get(i).value(), within(0.025));
        }
    }

    @Test
    void aCliquetsBucketsSumToItsMarketVegaAndHoldOnAnotherSeed() {
        List<Greek> first = greeks(
                Pricing.price(CLIQUET, QUOTED, LOCAL, "{type:'MONTE_CARLO'}"),
                GreekEstimator.AUTO,
                MARKET_VEGA,
                VEGA_GRID);
        List<Greek> second = greeks(
                Pricing.price(CLIQUET, QUOTED, LOCAL, "{type:'MONTE_CARLO',seed:2}"),
                GreekEstimator.AUTO,
                MARKET_VEGA,
                VEGA_GRID);
        double largest = first.stream()
                .skip(1)
                .mapToDouble(row -> Math.abs(row.value()))
                .max()
                .orElseThrow();

        assertThat(first.stream().skip(1).mapToDouble(Greek::value).sum())
                .isCloseTo(first.get(0).value(), within(1e-3 * largest));
        for (int i = 1; i < first.size(); i++) {
            Greek row = first.get(i);
            assertThat(row.errorEstimate()).as("%s", row).isLessThan(0.2 * largest);
            assertThat(row.value())
                    .as("%s", row)
                    .isCloseTo(
                            second.get(i).value(),
                            within(4
                                    * Math.hypot(
                                            row.errorEstimate(), second.get(i).errorEstimate())));
        }
    }

    /** Heston's parameters are those of a fit to the S&amp;P 500. The put is not its own control here, so the paths alone must follow the surface. */
    @Test
    void anUnstableLeverageIsHeldAndSaysSo() {
        String model =
                "{type:'LOCAL_STOCHASTIC',stochastic:{type:'HESTON',v0:0.02,kappa:14.9,theta:0.05,sigma:5.24,rho:-0.56}}";
        PricedTrade price = Pricing.price(
                PUT, QUOTED, model, "{type:'MONTE_CARLO',paths:16384,stepsPerYear:200,controlVariates:false}");
        Greeks held = Greeks.of(price, List.of(MARKET_VEGA, DELTA), GreekEstimator.AUTO, asset -> Optional.empty());
        List<Greek> exact = greeks(
                Pricing.price(PUT, QUOTED, "{type:'IMPLIED_SURFACE'}", Pricing.AUTO),
                GreekEstimator.AUTO,
                MARKET_VEGA,
                DELTA);

        assertThat(held.warnings()).extracting(Warning::code).containsExactly("LEVERAGE_HELD");
        for (int i = 0; i < exact.size(); i++) {
            assertHolds(
                    held.rows().get(i),
                    exact.get(i).value(),
                    0.3 * Math.abs(exact.get(i).value()));
            assertThat(held.rows().get(i).value())
                    .isCloseTo(
                            exact.get(i).value(),
                            within(0.2 * Math.abs(exact.get(i).value())));
        }
        assertThat(FacadeRequests.refusal("/greekEstimator", () -> greeks(price, GreekEstimator.ADJOINT, THETA)))
                .contains("no stable slope");
    }

    @Test
    void aStableLeverageIsCalibratedAgain() {
        PricedTrade price = Pricing.price(
                CLIQUET, QUOTED, "{type:'LOCAL_STOCHASTIC',stochastic:" + Pricing.HESTON + "}", simulated(2048));

        assertThat(Greeks.of(price, List.of(MARKET_VEGA), GreekEstimator.AUTO, asset -> Optional.empty())
                        .warnings())
                .isEmpty();
    }

    /** The coupon of today is cash, which no rate or time moves. What is left is a forward of a year, worth the spot less its dividends. */
    @Test
    void aPaymentDueTodayHasNoRhoOrTheta() {
        String script =
                "{type:'SCRIPTED',notional:1,position:'SHORT',initialLevels:[{asset:'A',level:100}],events:[{schedule:{type:'UNIFORM',startYears:-1,endYears:1,periods:2},steps:[{pay:'price[0]'}]}]}";
        List<Greek> rows = greeks(
                Pricing.price(script, Pricing.MARKET, Pricing.BLACK_SCHOLES, simulated(8192)),
                GreekEstimator.ADJOINT,
                DELTA,
                RHO,
                THETA);

        assertHolds(rows.get(0), -1 - Math.exp(-0.01), 1e-3);
        assertHolds(rows.get(1), 0, 0.01);
        assertHolds(rows.get(2), -Math.exp(-0.01), 0.05);
    }
}
