package dev.cordillera.pricing.montecarlo.controls;

import dev.cordillera.contract.vanilla.VanillaPayoff;
import dev.cordillera.market.OptionType;
import dev.cordillera.paths.ControlVariateKind;
import dev.cordillera.paths.PreparedPayoff.PayoffKink;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.payoff.Expression;
import java.util.Optional;

/** The control is the price itself. Where its tail is heavy there is none, and a call is a put and a forward. */
record VanillaControls(VanillaPayoff option) implements PayoffControls {
    @Override
    public Optional<String> obstacle(TailDiagnostics tails) {
        return tails.ofRatio(option.start(), option.expiry())
                .filter(tail -> option.type() == OptionType.CALL && !tail.meanKnown())
                .map(tail -> tail.reason() + "; a put can be priced");
    }

    @Override
    public void addTo(ControlledGraph graph, ModelExpectations expectations) {
        PayoffKink kink = option.strike() > 0 ? PayoffKink.OPTION : PayoffKink.NONE;
        Expression price = option.underlying();
        if (expectations.tails().ofRatio(option.start(), option.expiry()).isEmpty()) {
            graph.control(
                    "price",
                    ControlVariateKind.following(option.type() == OptionType.PUT),
                    0,
                    price.minus(option.forward()));
            graph.kink(kink, VanillaPayoff.moneyness(option.type(), price, option.strike()));
            return;
        }
        double forward = option.type() == OptionType.CALL ? option.forward() - option.strike() : 0;
        graph.replace(
                0, VanillaPayoff.pay(OptionType.PUT, price, option.strike()).plus(forward));
        graph.kink(kink.reaching(option.strike()), VanillaPayoff.moneyness(OptionType.PUT, price, option.strike()));
    }
}
