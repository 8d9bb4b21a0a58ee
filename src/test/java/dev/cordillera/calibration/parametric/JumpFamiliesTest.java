package dev.cordillera.calibration.parametric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.calibration.Calibration;
import dev.cordillera.calibration.Calibrator;
import dev.cordillera.contract.PayoffContract;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Bates;
import dev.cordillera.model.FitObjective;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.model.Merton;
import dev.cordillera.model.ModelParameter;
import dev.cordillera.model.VarianceGamma;
import dev.cordillera.model.VgSato;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.method.Fft;
import dev.cordillera.support.Pricing;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JumpFamiliesTest {
    static List<AssetModel> models() {
        return List.of(
                new Merton(0.15, 0.8, -0.15, 0.12),
                new Merton(0.3, 4, 0.05, 0.08),
                new Bates(0.03, 1.5, 0.05, 0.5, -0.65, null, 0.4, -0.12, 0.1),
                new VarianceGamma(0.1213, 0.2686, -0.1436),
                new VarianceGamma(0.45, 0.6, 0.2),
                new VgSato(0.2511, 0.3708, -0.248, 0.4961),
                new VgSato(0.15, 1.4, -0.1, 0.7));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aFitRecoversTheParametersThatMadeTheQuotes(AssetModel truth) {
        Underlying asset = quotedBy(truth);
        for (FitObjective objective : FitObjective.values()) {
            Calibration fitted =
                    Calibrator.fit(asset, new FitToQuotes(truth.type(), objective, null, null), Execution.SERIAL);
            assertThat(fitted.fit().volatilityRmse()).isLessThan(1e-6);
            for (int i = 0; i < truth.parameters().size(); i++) {
                ModelParameter expected = truth.parameters().get(i);
                assertThat(fitted.model().parameters().get(i).value())
                        .as(expected.name())
                        .isCloseTo(expected.value(), within(1e-3 * Math.abs(expected.value())));
            }
        }
    }

    private static Underlying quotedBy(AssetModel model) {
        String market = "{rate:0.03,assets:[{name:'A',spot:100%s}]}";
        MarketState bare = Pricing.market(market.formatted(""));
        StringJoiner quotes = new StringJoiner(",", ",quotes:[", "]");
        for (double years : new double[] {0.1, 0.25, 0.75, 2}) {
            for (int i = -4; i <= 3; i++) {
                String terms = "optionType:'%s',strike:%s,expiryYears:%s"
                        .formatted(i <= 0 ? "PUT" : "CALL", 100 * Math.exp(0.1 * i * Math.sqrt(years)), years);
                PayoffContract option =
                        Pricing.read("{type:'EUROPEAN',notional:1," + terms + "}", PayoffContract.class);
                PricedTrade price = Pricing.ENGINE.price(option, bare, model, new Fft(null, null), Execution.SERIAL);
                quotes.add("{" + terms + ",price:" + price.presentValue().value() + "}");
            }
        }
        return Pricing.market(market.formatted(quotes)).underlying("A", "");
    }
}
