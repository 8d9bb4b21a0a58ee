package dev.cordillera.web.openapi;

import dev.cordillera.market.TaggedUnionMember;
import dev.cordillera.portfolio.PortfolioRequest;
import dev.cordillera.web.CalibrationRequest;
import dev.cordillera.web.PriceRequest;
import dev.cordillera.web.batch.BatchRequest;
import dev.cordillera.web.explain.PnlExplainRequest;
import dev.cordillera.web.json.IsolatedEntry;
import dev.cordillera.web.json.WireField;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JavaType;

/** The records that a request can hold. Only these take nulls and have ranges; some of them appear in answers too. */
final class RequestRecords {
    private static final Set<Class<?>> ALL = new HashSet<>();

    static {
        Stream.of(
                        PriceRequest.class,
                        BatchRequest.class,
                        PnlExplainRequest.class,
                        CalibrationRequest.class,
                        PortfolioRequest.class)
                .forEach(body -> add(WireField.resolve(body)));
    }

    private RequestRecords() {}

    static boolean contains(Class<?> type) {
        return ALL.contains(type);
    }

    private static void add(JavaType type) {
        type.getBindings().getTypeParameters().forEach(RequestRecords::add);
        Class<?> raw = type.getRawClass();
        if (!WireField.isProjectType(raw) || raw == IsolatedEntry.class || !ALL.add(raw)) {
            return;
        }
        if (raw.isInterface()) {
            TaggedUnionMember.members(raw).forEach(member -> add(WireField.resolve(member)));
        } else if (raw.isRecord()) {
            WireField.of(type).forEach(field -> add(field.type()));
        }
    }
}
