package dev.cordillera.risk.factor;

import java.util.List;
import java.util.stream.Stream;

/** A point of a stencil: the bump of each risk factor. Zero bumps are left out, so that record equality works. */
public record BumpPoint(List<RiskFactor> riskFactors, List<Double> sizes) {
    public static final BumpPoint BASE = new BumpPoint(List.of(), List.of());

    public BumpPoint and(RiskFactor riskFactor, double size) {
        return size == 0
                ? this
                : new BumpPoint(
                        Stream.concat(riskFactors.stream(), Stream.of(riskFactor))
                                .toList(),
                        Stream.concat(sizes.stream(), Stream.of(size)).toList());
    }

    public MarketAndModel moved(MarketAndModel from) {
        MarketAndModel state = from;
        for (int i = 0; i < riskFactors.size(); i++) {
            state = riskFactors.get(i).moved(state, sizes.get(i));
        }
        return state;
    }
}
