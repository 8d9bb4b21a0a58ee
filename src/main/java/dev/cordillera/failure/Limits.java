package dev.cordillera.failure;

/** The largest input accepted. Callers rely on these, so they may rise but never fall. */
public final class Limits {
    /** Assets in one basket. */
    public static final int BASKET_ASSETS = 100;
    /** Assets in one market, which a whole book may share. */
    public static final int MARKET_ASSETS = 5_000;
    /** Currencies in one market besides its own. */
    public static final int CURRENCIES = 200;
    /** Periods in one schedule: 39 years of trading days. */
    public static final int PERIODS = 10_000;
    /** Fixings of one asset. */
    public static final int FIXINGS = 20_000;
    /** Quotes of one asset. */
    public static final int QUOTES = 50_000;
    /** Variance swap quotes of one asset. */
    public static final int VARIANCE_SWAP_QUOTES = 100;

    /** Distinct expiries among the quotes of one fit. */
    public static final int FIT_EXPIRIES = 5_000;

    /** VIX futures in one fit, and usable options on them. */
    public static final int FIT_INDEX_FUTURES = 60;

    public static final int FIT_INDEX_OPTIONS = 2_000;
    /** Expiries in all the surfaces that one simulation reads, which are held in memory together: 100 assets with 40 each. */
    public static final int SIMULATED_SURFACE_EXPIRIES = 4_000;
    /** Points of one curve, dividends or splits of one asset, steps of one model parameter. */
    public static final int CURVE_POINTS = 2_000;
    /** Bytes of an option chain or price history file. */
    public static final int CHAIN_BYTES = 32 << 20;
    /** Lines of an option chain or price history file, empty ones included. */
    public static final int CHAIN_LINES = 200_000;
    /** Columns of an option chain or price history file. */
    public static final int CHAIN_COLUMNS = 256;
    /** Characters in one field of an option chain or price history file. */
    public static final int CHAIN_FIELD_LENGTH = 2_000;
    /** Bytes that all the parts of a workbook inflate to: some two million cells. */
    public static final int WORKBOOK_BYTES = 64 << 20;
    /** Shared strings of a workbook, which are held in memory. */
    public static final int WORKBOOK_STRINGS = 1_000_000;
    /** Entries in a workbook's zip directory. */
    public static final int WORKBOOK_PARTS = 10_000;
    /** Sheets that are searched for a table when none is named. */
    public static final int WORKBOOK_SHEETS = 50;
    /** Closes in one price history file: 100 assets for 20 years. */
    public static final int HISTORY_CLOSES = 500_000;
    /** Open days between an observation and its payment. */
    public static final int PAYMENT_LAG_DAYS = 260;

    /** Legs of one dispersion swap. */
    public static final int DISPERSION_LEGS = 200;

    /** Periods in all its legs, which are held in memory together: 200 legs observed daily for five years. */
    public static final int DISPERSION_PERIODS = 260_000;

    /** The same for legs that knock out. Each of their periods has its own nodes in the graph, about 2 KB. */
    public static final int DISPERSION_KNOCK_OUT_PERIODS = 30_000;

    /** Pairs of assets times periods of one correlation swap: 100 assets for 2,000 periods. */
    public static final int CORRELATION_TERMS = 10_000_000;

    /** Events of one script. */
    public static final int SCRIPT_EVENTS = 500;

    /** Steps of one event; and parameters, and variables, of one script. */
    public static final int SCRIPT_ENTRIES = 200;

    /** Characters in one expression. */
    public static final int EXPRESSION_LENGTH = 2_000;

    /** Levels of nesting in one expression. Each operator of a chain such as {@code a + b + c} is one. */
    public static final int EXPRESSION_DEPTH = 120;

    /** Characters in all the expressions of one script. */
    public static final int SCRIPT_LENGTH = 100_000;

    /** Operations of one script over its whole life: a daily barrier on the worst of 10 assets for 10 years. */
    public static final int SCRIPT_OPERATIONS = 200_000;

    /** Prices that one solve may try. */
    public static final int SOLVE_PRICES = 150;

    /** Strikes in one ladder. */
    public static final int LADDER_STRIKES = 1_000;
    /** Repricings behind the Greeks of one trade. */
    public static final int REPRICINGS = 50_000;

    /** Trades in one batch. */
    public static final int TRADES = 100_000;

    /** Scenarios in one batch, given and historical together. */
    public static final int SCENARIOS = 5_000;

    /** Levels of value at risk in one batch. */
    public static final int VALUE_AT_RISK_LEVELS = 10;

    /** Trades times scenarios behind a value at risk, which are all held in memory: 20,000 trades under 500 scenarios. */
    public static final int VALUE_AT_RISK_CHANGES = 10_000_000;

    /** Trades times scenarios in one job, whose results are all stored: 100,000 trades under 1,000 scenarios. */
    public static final int JOB_SCENARIO_VALUES = 100_000_000;

    /** Bytes, compressed, of the fits that a job's CALIBRATED models name, and that are stored with it. */
    public static final int JOB_FIT_BYTES = 64 << 20;

    /** Characters in the header Idempotency-Key. */
    public static final int IDEMPOTENCY_KEY_LENGTH = 255;

    /** Tags of one trade, and tags to group by. */
    public static final int TAGS = 50;

    /** Different names of tags in an answer as CSV, where each has a column. */
    public static final int TAG_COLUMNS = 200;

    /** Groups in one batch's totals. */
    public static final int GROUPS = 10_000;

    /** Groups times scenarios in them. */
    public static final int GROUP_SCENARIOS = 1_000_000;

    /** Rows of Greeks in all of them, at about 200 bytes each. */
    public static final int GROUP_GREEK_ROWS = 200_000;

    /** Swaps in one portfolio. */
    public static final int PORTFOLIO_ASSETS = 100;

    /** Trading days in a portfolio's horizon: three years. */
    public static final int PORTFOLIO_DAYS = 756;

    /** Scenarios of one portfolio, given or simulated. */
    public static final int PORTFOLIO_SCENARIOS = 1_000_000;

    /** Scenarios times swaps of one portfolio, which are all held in memory. */
    public static final int PORTFOLIO_CASH_FLOWS = 10_000_000;

    /** Characters in a name or an id. */
    public static final int NAME_LENGTH = 200;
    /** Years between the valuation time and any other time. */
    public static final int YEARS = 100;
    /** Volatility of an asset, as a decimal (500%). A larger one is assumed to be a percentage typed by mistake. */
    public static final double VOLATILITY = 5;

    /** The same in the points of a volatility index. */
    public static final double INDEX_POINTS = 100 * VOLATILITY;

    /** Size of a notional. */
    public static final double NOTIONAL = 1e15;

    private Limits() {}
}
