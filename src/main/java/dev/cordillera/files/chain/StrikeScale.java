package dev.cordillera.files.chain;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.files.table.FileText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Turns strikes that are written in thousandths, or as a ratio or a percentage of the spot or forward, into currency. */
final class StrikeScale {
    static final double THOUSAND = 1000;

    /** Some strike lies within this factor of the money, in any chain worth reading. */
    private static final double NEAR_THE_MONEY = 3;

    /** Moneyness above this is in percent. */
    private static final double MAX_RATIO = 10;

    /** Strikes and percentages of a spot this close to 100 are the same for any purpose. */
    private static final double SAME_AS_HUNDRED = 0.01;

    /** The discount factors that a slope of put-call parity is taken for. */
    private static final double MIN_DISCOUNT = 0.5;

    private static final double MAX_DISCOUNT = 1.2;

    /** How a title says that moneyness is over the forward: "K/F", "forward moneyness", "% of forward". */
    private static final Pattern OF_FORWARD = Pattern.compile(
            "(?i)\\bk ?/ ?f|(?:forward|fwd|atmf)[ _-]?(?:moneyness|%)"
                    + "|(?:(?<!\\d)%|strike ?/|moneyness|\\b(?:of|over|to|vs|against))[ .:(]{0,3}(?:the |atm )?(?:forward|fwd|atmf)");

    private static final Pattern ONE = Pattern.compile("(?:1|100)(?:[.,]0*)? ?%?");

    private final ChainTable table;
    private final List<OptionTerms> written;
    private final OptionalDouble spot;
    private final ChainOptions options;
    private final ChainDiagnostics diagnostics;
    private final DoubleSummaryStatistics range;

    private StrikeScale(
            ChainTable table,
            List<OptionTerms> written,
            OptionalDouble spot,
            ChainOptions options,
            ChainDiagnostics diagnostics) {
        this.table = table;
        this.written = written;
        this.spot = spot;
        this.options = options;
        this.diagnostics = diagnostics;
        this.range = written.stream()
                .filter(option -> !inPercent(option))
                .mapToDouble(OptionTerms::strike)
                .summaryStatistics();
    }

    static List<OptionTerms> inCurrency(
            ChainTable table,
            List<OptionTerms> written,
            OptionalDouble spot,
            ChainOptions options,
            ChainDiagnostics diagnostics) {
        return written.isEmpty() ? written : new StrikeScale(table, written, spot, options, diagnostics).scaled();
    }

    /** Whether a label stands for a moneyness of 100%. */
    static boolean isAtTheMoney(String text) {
        return text.equalsIgnoreCase("atm");
    }

    /** The strikes beside a moneyness of 100% of the spot, in a matrix that labels its rows with both. */
    static DoubleStream atTheSpot(ChainTable table, List<OptionTerms> written) {
        ColumnLayout layout = table.layout();
        if (!table.matrix()
                || !layout.has(ChainColumn.STRIKE)
                || isOfForward(table, layout.heading(ChainColumn.MONEYNESS))) {
            return DoubleStream.empty();
        }
        return written.stream()
                .filter(option -> ONE.matcher(
                                option.row().cell(ChainColumn.MONEYNESS).text())
                        .matches())
                .mapToDouble(OptionTerms::strike);
    }

    private List<OptionTerms> scaled() {
        ChainColumn column = written.get(0).row().strikeColumn();
        String heading = table.layout().heading(column);
        Require.that(
                !FileText.letters(heading).contains("log"),
                "",
                "the column " + FileText.quoted(heading) + " is a logarithm; give strikes, or strikes over the spot");
        if (column == ChainColumn.MONEYNESS || heading.contains("%") || range.getCount() == 0) {
            return fromMoneyness(heading);
        }
        OptionalDouble level = spot.isPresent()
                ? spot
                : written.stream()
                        .flatMapToDouble(option -> option.forward().stream())
                        .findFirst();
        if (inThousandths(level)) {
            diagnostics.warn(
                    "STRIKES_IN_THOUSANDTHS",
                    "The strikes are a thousand times the size that the prices or the spot imply, so they were divided by 1000.");
            return written.stream()
                    .map(option -> option.withStrike(option.strike() / THOUSAND))
                    .toList();
        }
        boolean ofVolatilities = written.get(0).row().valueColumn() == ChainColumn.VOLATILITY;
        if (ofVolatilities && level.isPresent() && isUnlabelledMoneyness(level.getAsDouble(), heading.isEmpty())) {
            diagnostics.warn(
                    "MONEYNESS_ASSUMED",
                    "The strikes lie around " + (range.getMin() > MAX_RATIO ? "100" : "1")
                            + ", and not around the spot, so they were read as moneyness.");
            return fromMoneyness(heading);
        }
        Require.that(
                !ofVolatilities
                        || level.isEmpty()
                        || (heading.isEmpty() ? spans(level.getAsDouble()) : isNear(level.getAsDouble())),
                "/spot",
                "the strikes run from " + Require.text(range.getMin()) + " to " + Require.text(range.getMax())
                        + ", away from the spot; set spot in their unit, and head them strike or moneyness");
        boolean ofForward = isOfForward(table, heading);
        return written.stream()
                .map(option -> inPercent(option) ? relative(option, true, ofForward) : option)
                .toList();
    }

    /** Both put-call parity and the spot must say so, if the file has them. */
    private boolean inThousandths(OptionalDouble level) {
        if (written.stream().anyMatch(option -> option.strike() != Math.rint(option.strike()))) {
            return false;
        }
        OptionalDouble slope = options.values() == QuotedValues.VOLATILITIES
                ? OptionalDouble.empty()
                : OptionTerms.paritySlope(written.stream()
                        .filter(option -> option.row().valueColumn() != ChainColumn.VOLATILITY)
                        .toList());
        return (slope.isPresent() || level.isPresent())
                && slope.stream().allMatch(each -> each * THOUSAND > MIN_DISCOUNT && each * THOUSAND < MAX_DISCOUNT)
                && level.stream().allMatch(each -> isNear(each * THOUSAND) && !isNear(each));
    }

    private boolean isUnlabelledMoneyness(double level, boolean noHeading) {
        if (!spans(1) && !spans(100)) {
            return false;
        }
        if (!noHeading) {
            return !isNear(level);
        }
        if (spans(level) && Math.abs(level / (spans(100) ? 100 : 1) - 1) > SAME_AS_HUNDRED) {
            throw new InvalidInput(
                    "",
                    "the labels from " + Require.text(range.getMin()) + " to " + Require.text(range.getMax())
                            + " may be strikes or moneyness; write strike or moneyness in the matrix's corner");
        }
        return !spans(level);
    }

    private boolean spans(double value) {
        return range.getMin() <= value && value <= range.getMax();
    }

    private boolean isNear(double level) {
        return range.getMin() < level * NEAR_THE_MONEY && range.getMax() > level / NEAR_THE_MONEY;
    }

    /** The heading decides, and a title where the heading names neither the forward nor the spot. */
    private static boolean isOfForward(ChainTable table, String heading) {
        String name = FileText.letters(heading);
        return name.matches(".*(kf|forward|fwd|atmf).*")
                || (!name.matches(".*(ks|spot).*")
                        && table.titles().stream()
                                .flatMap(title -> title.fields().stream())
                                .anyMatch(OF_FORWARD.asPredicate()));
    }

    private List<OptionTerms> fromMoneyness(String heading) {
        boolean ofForward = isOfForward(table, heading);
        boolean percent = range.getMax() > MAX_RATIO;
        return written.stream()
                .map(option -> relative(option, percent || inPercent(option), ofForward))
                .toList();
    }

    private OptionTerms relative(OptionTerms option, boolean percent, boolean ofForward) {
        double level = ofForward && option.forward().isPresent()
                ? option.forward().getAsDouble()
                : spot.orElseThrow(() -> new InvalidInput(
                        "/spot", "is required: the file gives moneyness, which the spot turns into strikes"));
        if (ofForward && option.forward().isEmpty()) {
            // The forward that the market will assume.
            level *= StrictMath.exp(Objects.requireNonNullElse(options.rate(), 0.0)
                    * option.expiry().years());
        }
        // In decimal, 70% of 4975.5 is 3482.85 and no neighbouring double.
        return option.withStrike(BigDecimal.valueOf(option.strike())
                .movePointLeft(percent ? 2 : 0)
                .multiply(BigDecimal.valueOf(level), MathContext.DECIMAL64)
                .doubleValue());
    }

    private static boolean inPercent(OptionTerms option) {
        String text = option.row().cell(option.row().strikeColumn()).text();
        return text.endsWith("%") || isAtTheMoney(text);
    }
}
