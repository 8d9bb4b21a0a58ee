package dev.cordillera.web;

import dev.cordillera.failure.Limits;
import dev.cordillera.pricing.WorkLimits;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.web.json.StrictJsonReader;

/**
 * The largest input and the most work that this service accepts.
 *
 * @param bodyBytes bytes in a JSON body
 * @param nestingDepth objects and arrays within one another
 * @param chainBytes bytes in an option chain or price history file
 * @param chainLines lines in such a file
 * @param workbookBytes bytes that a workbook inflates to
 * @param historyCloses closes in a price history file
 * @param marketAssets assets in a market
 * @param currencies foreign currencies in a market
 * @param basketAssets assets in a basket
 * @param periods periods in a schedule
 * @param fixings fixings of one asset, or its closes in a portfolio
 * @param quotes quotes of one asset
 * @param curvePoints points of one curve, or dividends or splits of one asset
 * @param dispersionLegs legs in a dispersion swap
 * @param dispersionPeriods periods in all its legs
 * @param dispersionKnockOutPeriods periods in those of its legs that knock out
 * @param correlationTerms pairs of assets times periods in a correlation swap
 * @param scriptEvents events in a script
 * @param scriptEntries steps in an event, and parameters, and variables, in a script
 * @param scriptLength characters in all of a script's expressions
 * @param scriptOperations operations of a script over its whole life
 * @param expressionLength characters in one expression
 * @param expressionDepth levels of nesting in one expression
 * @param solvePrices prices that one solve may try
 * @param ladderStrikes strikes in a ladder
 * @param trades trades in a batch
 * @param scenarios scenarios in a batch
 * @param valueAtRiskChanges trades times scenarios behind a value at risk
 * @param tags tags of a trade
 * @param groups groups in a batch's totals
 * @param groupScenarios groups times scenarios in them
 * @param repricings repricings behind one trade's Greeks
 * @param portfolioAssets swaps in a portfolio
 * @param portfolioDays trading days in a portfolio's horizon
 * @param portfolioScenarios paths or rows of cashFlows in a portfolio
 * @param portfolioCashFlows scenarios times swaps in a portfolio
 * @param nameLength characters in a name or an id
 * @param years years between the valuation time and any other time
 * @param paths paths that a simulation may be asked for
 * @param stepsPerPath steps in one simulated path
 * @param pathSteps paths times steps times assets that one price or portfolio may use
 * @param deadlineSeconds seconds that one request may queue and compute
 * @param storedMarkets stored markets of one owner
 * @param storedMarketBytes bytes in them, compressed
 * @param marketRetentionSeconds seconds that a market is kept after it was last posted
 * @param unfinishedJobs jobs of one owner that are queued or running
 * @param storedJobs jobs of one owner in all
 * @param storedJobBytes bytes in them, compressed, beyond which the next is refused
 * @param jobScenarioValues trades times scenarios in a job
 * @param jobResultBytes bytes in a job's results, compressed
 * @param jobRetentionSeconds seconds that a job is kept after it has ended
 */
public record LimitsInForce(
        long bodyBytes,
        int nestingDepth,
        int chainBytes,
        int chainLines,
        int workbookBytes,
        int historyCloses,
        int marketAssets,
        int currencies,
        int basketAssets,
        int periods,
        int fixings,
        int quotes,
        int curvePoints,
        int dispersionLegs,
        int dispersionPeriods,
        int dispersionKnockOutPeriods,
        int correlationTerms,
        int scriptEvents,
        int scriptEntries,
        int scriptLength,
        int scriptOperations,
        int expressionLength,
        int expressionDepth,
        int solvePrices,
        int ladderStrikes,
        int trades,
        int scenarios,
        int valueAtRiskChanges,
        int tags,
        int groups,
        int groupScenarios,
        int repricings,
        int portfolioAssets,
        int portfolioDays,
        int portfolioScenarios,
        int portfolioCashFlows,
        int nameLength,
        int years,
        int paths,
        int stepsPerPath,
        long pathSteps,
        double deadlineSeconds,
        int storedMarkets,
        long storedMarketBytes,
        long marketRetentionSeconds,
        int unfinishedJobs,
        int storedJobs,
        long storedJobBytes,
        int jobScenarioValues,
        long jobResultBytes,
        long jobRetentionSeconds) {
    static LimitsInForce of(CordilleraProperties properties) {
        return new LimitsInForce(
                properties.maxBodySize().toBytes(),
                StrictJsonReader.MAX_NESTING_DEPTH,
                Limits.CHAIN_BYTES,
                Limits.CHAIN_LINES,
                Limits.WORKBOOK_BYTES,
                Limits.HISTORY_CLOSES,
                Limits.MARKET_ASSETS,
                Limits.CURRENCIES,
                Limits.BASKET_ASSETS,
                Limits.PERIODS,
                Limits.FIXINGS,
                Limits.QUOTES,
                Limits.CURVE_POINTS,
                Limits.DISPERSION_LEGS,
                Limits.DISPERSION_PERIODS,
                Limits.DISPERSION_KNOCK_OUT_PERIODS,
                Limits.CORRELATION_TERMS,
                Limits.SCRIPT_EVENTS,
                Limits.SCRIPT_ENTRIES,
                Limits.SCRIPT_LENGTH,
                Limits.SCRIPT_OPERATIONS,
                Limits.EXPRESSION_LENGTH,
                Limits.EXPRESSION_DEPTH,
                Limits.SOLVE_PRICES,
                Limits.LADDER_STRIKES,
                Limits.TRADES,
                Limits.SCENARIOS,
                Limits.VALUE_AT_RISK_CHANGES,
                Limits.TAGS,
                Limits.GROUPS,
                Limits.GROUP_SCENARIOS,
                Limits.REPRICINGS,
                Limits.PORTFOLIO_ASSETS,
                Limits.PORTFOLIO_DAYS,
                Limits.PORTFOLIO_SCENARIOS,
                Limits.PORTFOLIO_CASH_FLOWS,
                Limits.NAME_LENGTH,
                Limits.YEARS,
                MonteCarlo.MAX_PATHS,
                WorkLimits.MOST_STEPS_PER_PATH,
                properties.workLimits().pathSteps(),
                properties.deadline().toMillis() / 1e3,
                properties.markets().maxKept(),
                properties.markets().maxStorage().toBytes(),
                properties.markets().retention().toSeconds(),
                properties.jobs().maxUnfinished(),
                properties.jobs().maxKept(),
                properties.jobs().maxStorage().toBytes(),
                Limits.JOB_SCENARIO_VALUES,
                properties.jobs().maxResultSize().toBytes(),
                properties.jobs().retention().toSeconds());
    }
}
