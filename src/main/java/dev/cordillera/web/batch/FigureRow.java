package dev.cordillera.web.batch;

import dev.cordillera.failure.Warning;
import dev.cordillera.risk.Greek;
import dev.cordillera.web.problem.ApiProblem;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One figure of a batch's CSV, less the cells that say whose it is. */
final class FigureRow {
    /** The columns, in their order. */
    enum FigureColumn {
        FIGURE("figure"),
        VALUE("value"),
        ERROR_ESTIMATE("errorEstimate"),
        CURRENCY("currency"),
        UNIT("unit"),
        SCENARIO("scenario"),
        LEVEL("level"),
        ASSET("asset"),
        OTHER_ASSET("otherAsset"),
        PARAMETER("parameter"),
        YEARS("years"),
        MONEYNESS("moneyness"),
        STRIKE("strike"),
        FX_CURRENCY("fxCurrency"),
        CODE("code"),
        MESSAGE("message");

        private final String heading;

        FigureColumn(String heading) {
            this.heading = heading;
        }
    }

    private final Map<FigureColumn, @Nullable Object> cells = new EnumMap<>(FigureColumn.class);

    private FigureRow() {}

    static Stream<String> headings() {
        return Stream.of(FigureColumn.values()).map(column -> column.heading);
    }

    static FigureRow of(String figure, @Nullable Number value) {
        return new FigureRow().with(FigureColumn.FIGURE, figure).with(FigureColumn.VALUE, value);
    }

    static FigureRow amount(String figure, @Nullable Double value, @Nullable String currency) {
        return of(figure, value).with(FigureColumn.CURRENCY, currency);
    }

    static FigureRow of(Greek greek, @Nullable String currency) {
        return amount(greek.name().name(), greek.value(), currency)
                .error(greek.errorEstimate())
                .with(FigureColumn.UNIT, greek.unit())
                .with(FigureColumn.ASSET, greek.asset())
                .with(FigureColumn.OTHER_ASSET, greek.otherAsset())
                .with(FigureColumn.PARAMETER, greek.parameter())
                .with(FigureColumn.YEARS, greek.expiryYears())
                .with(FigureColumn.MONEYNESS, greek.moneyness())
                .with(FigureColumn.FX_CURRENCY, greek.currency());
    }

    static Stream<FigureRow> of(@Nullable List<Warning> warnings) {
        return Stream.ofNullable(warnings)
                .flatMap(List::stream)
                .map(warning -> of("warning", null)
                        .with(FigureColumn.CODE, warning.code())
                        .with(FigureColumn.MESSAGE, warning.message()));
    }

    static FigureRow of(ApiProblem problem) {
        return of("problem", null).with(FigureColumn.CODE, problem.code()).with(FigureColumn.MESSAGE, problem.detail());
    }

    FigureRow error(@Nullable Double errorEstimate) {
        return with(FigureColumn.ERROR_ESTIMATE, errorEstimate);
    }

    FigureRow with(FigureColumn column, @Nullable Object cell) {
        cells.put(column, cell);
        return this;
    }

    void addCellsTo(List<@Nullable Object> line) {
        for (FigureColumn column : FigureColumn.values()) {
            line.add(cells.get(column));
        }
    }
}
