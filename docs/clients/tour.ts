// Calls every route through the generated TypeScript client. Arguments: the service's URL and a chain file.
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import * as c from "./client";

const configuration = new c.Configuration({ basePath: process.argv[2] });
const prices = new c.PricesApi(configuration);

const today = "2026-12-24";
const expiry = "2027-12-24";
const market: c.Market = {
  valuationDate: today,
  rate: 0.05,
  assets: [{ name: "A", spot: 100 }, { name: "B", spot: 50 }],
};
const black = { type: "BLACK_SCHOLES", volatility: 0.2 } as const;
const monthly: c.Schedule = { type: "UNIFORM", endYears: 1, periods: 12 };
const call: c.VanillaContract = {
  type: "EUROPEAN", underlying: "A", optionType: "CALL", strike: 100, expiryDate: expiry, notional: 1,
};

function heston(rho: number): c.ModelSpec {
  return { type: "HESTON", v0: 0.04, kappa: 1.5, theta: 0.06, sigma: 0.5, rho };
}

function priceCall(model: c.ModelSpec, greeks?: c.GreekName[]): Promise<c.PriceResult> {
  return prices.priceVanillaOption({ vanillaPriceRequest: { contract: call, market, model, greeks } });
}

// Instants are strings, as dates are.
function hours(from: string, to: string): number {
  return Math.round((Date.parse(to) - Date.parse(from)) / 3_600_000);
}

async function refused(request: Promise<unknown>): Promise<c.ApiProblem> {
  try {
    await request;
  } catch (error) {
    if (!(error instanceof c.ResponseError)) {
      throw error;
    }
    return c.ApiProblemFromJSON(await error.response.json());
  }
  throw new Error("The request was not refused");
}

async function products() {
  const vanilla = await priceCall(black, ["DELTA"]);
  console.log("vanilla", vanilla.presentValue);
  console.log("vanilla.method", vanilla.method.type);
  console.log("vanilla.greek", vanilla.greeks?.[0].name);
  console.log("vanilla.delta", vanilla.greeks?.[0].value);

  const terms = { underlying: "A", volatilityStrike: 0.2, vegaNotional: 1000 };
  const swap = await prices.priceVarianceSwap({
    swapOnVariancePriceRequest: {
      contract: { type: "VARIANCE_SWAP", schedule: { type: "CONTINUOUS", endYears: 1 }, ...terms },
      market,
      model: heston(-0.7),
    },
  });
  console.log("varianceSwap", swap.presentValue);
  console.log("varianceSwap.fairStrike", swap.analytics.fairStrike);

  const option = await prices.priceVarianceOption({
    optionOnVariancePriceRequest: {
      contract: { type: "VARIANCE_OPTION", schedule: monthly, optionType: "CALL", ...terms },
      market,
      model: black,
    },
  });
  console.log("varianceOption", option.presentValue);

  const everest = await prices.priceMountainRange({
    mountainRangePriceRequest: {
      contract: { type: "EVEREST", schedule: monthly, notional: 100 },
      market,
      model: {
        type: "BASKET",
        marginals: [{ asset: "A", model: black }, { asset: "B", model: black }],
        correlation: [[1, 0.5], [0.5, 1]],
      },
      method: { type: "MONTE_CARLO", seed: Number.MAX_SAFE_INTEGER, tolerance: 0.001 },
    },
  });
  console.log("mountainRange", everest.presentValue);
  if (everest.method.type === "MONTE_CARLO") {
    console.log("mountainRange.seed", everest.method.seed);
  }

  const quarterly: c.Schedule = {
    type: "CALENDAR", startDate: today, endDate: expiry, frequency: "3M", calendar: "WEEKDAYS",
  };
  const cliquet = await prices.priceCliquet({
    cliquetPriceRequest: {
      contract: { type: "CLIQUET", underlying: "A", schedule: quarterly, localFloor: 0, localCap: 0.05, notional: 100 },
      market,
      model: black,
    },
  });
  console.log("cliquet", cliquet.presentValue);
}

async function calibration() {
  const calibrations = new c.CalibrationsApi(configuration);
  const quote: c.Quote = { expiryDate: expiry, strike: 100, optionType: "CALL", price: 10.450583572185565 };
  const quoted: c.Market = { ...market, assets: [{ name: "A", spot: 100, quotes: [quote] }] };
  const fit = await calibrations.calibrate({ calibrationRequest: { market: quoted, family: "BLACK_SCHOLES" } });
  if (fit.model.type === "BLACK_SCHOLES") {
    console.log("calibration.volatility", fit.model.volatility);
  }
  console.log("calibration.date", (await calibrations.getCalibration({ id: fit.calibrationId })).valuationDate);
  console.log("calibration.price", (await priceCall(fit.model)).presentValue);
}

async function otherRoutes() {
  // The scenario has no assets, so it moves them all. An empty list would be refused.
  const batch = await new c.BatchesApi(configuration).priceBatch({
    batchRequest: {
      market,
      trades: [{ id: "call", contract: call, model: black }],
      scenarios: [{ name: "fall", spotShift: -0.1 }],
    },
  });
  console.log("batch.total", batch.totals.presentValue);
  console.log("batch.scenario", batch.results[0].scenarios?.[0].presentValue);

  const chain = await new c.ChainsApi(configuration).readOptionChain({
    valuationDate: today, body: readFileSync(process.argv[3], "utf8"), name: "ACME", spot: 100,
  });
  console.log("chain.forward", chain.market.assets[0].forwards?.[0].forward);
  const histories = await new c.HistoriesApi(configuration).readPriceHistories({ body: "Date,Close\n2026-06-12,101.5\n", name: "ACME" });
  console.log("history.close", histories.assets[0].fixings[0].price);

  const portfolio = await new c.PortfoliosApi(configuration).optimisePortfolio({
    portfolioRequest: {
      assets: [
        { name: "A", volatilityStrike: 0.2 },
        { name: "B", volatilityStrike: 0.3 },
        { name: "C", volatilityStrike: 0.4 },
      ],
      cashFlows: [[0.02, 0, 0], [0.01, 0, 0]],
    },
  });
  console.log("portfolio.weight", portfolio.weights[0].weight);

  const capabilities = await new c.CapabilitiesApi(configuration).getCapabilities();
  console.log("capabilities.basketAssets", capabilities.limits.basketAssets);
}

async function storedMarket() {
  const markets = new c.MarketsApi(configuration);
  const { marketId, expiresAt } = await markets.storeMarket({ market });
  console.log("market.hoursLeft", hours(new Date().toISOString(), expiresAt));
  const read = await markets.getMarket({ id: marketId });
  console.log("market.date", read.valuationDate);
  console.log("market.sameId", (await markets.storeMarket({ market: read })).marketId === marketId);

  const result = await prices.priceVanillaOption({ vanillaPriceRequest: { contract: call, marketId, model: black } });
  console.log("market.price", result.presentValue);

  await markets.deleteMarket({ id: marketId });
  const problem = await refused(markets.getMarket({ id: marketId }));
  console.log("market.gone", `${problem.status}:${problem.code}`);
}

async function finishedJob() {
  const jobs = new c.JobsApi(configuration);
  const batchRequest: c.BatchRequest = {
    marketId: (await new c.MarketsApi(configuration).storeMarket({ market })).marketId,
    trades: [
      { id: "call", contract: call, model: black },
      { id: "put", contract: { ...call, optionType: "PUT" }, model: black },
    ],
    scenarios: [{ name: "fall", spotShift: -0.1 }],
  };
  const idempotencyKey = randomUUID();
  let job = await jobs.submitJob({ batchRequest, idempotencyKey });
  const id = job.jobId;
  console.log("job.sameId", (await jobs.submitJob({ batchRequest, idempotencyKey })).jobId === id);
  console.log("job.listed", (await jobs.listJobs()).jobs[0].jobId === id);

  while (!job.endedAt) {
    await setTimeout(200);
    job = await jobs.getJob({ id });
  }
  console.log("job.progress", `${job.status}:${job.tradesDone}/${job.tradesTotal}`);
  console.log("job.hoursOld", hours(job.submittedAt, new Date().toISOString()));
  console.log("job.hoursKept", hours(job.endedAt, job.expiresAt!));

  const { totals } = await jobs.getJobResults({ id });
  console.log("job.total", totals?.presentValue);
  const batch = await new c.BatchesApi(configuration).priceBatch({ batchRequest });
  console.log("job.sameTotals", isDeepStrictEqual(totals, batch.totals));
  console.log("job.after", (await jobs.getJobResults({ id, after: 1 })).results[0].id);

  console.log("job.removed", (await jobs.deleteJobRaw({ id })).raw.status);
  const problem = await refused(jobs.getJob({ id }));
  console.log("job.gone", `${problem.status}:${problem.code}`);
}

async function cancelledJob() {
  const jobs = new c.JobsApi(configuration);
  // Minutes of simulation, so the job cannot end before it is cancelled.
  const trades = Array.from({ length: 1000 }, (_, seed): c.BatchTrade => ({
    id: `call-${seed}`,
    contract: call,
    model: heston(-0.7),
    method: { type: "MONTE_CARLO", seed, paths: 2 ** 20, stepsPerYear: 100 },
  }));
  const { jobId: id } = await jobs.submitJob({ batchRequest: { market, trades } });
  console.log("cancelled.status", (await jobs.deleteJob({ id }))?.status);
  console.log("cancelled.noTotals", (await jobs.getJobResults({ id })).totals === undefined);
  console.log("cancelled.removed", (await jobs.deleteJob({ id })) === null);
}

async function refusal() {
  const problem = await refused(priceCall(heston(-70)));
  console.log("refusal", `${problem.status}:${problem.code}:${problem.errors[0].pointer}`);
}

products().then(calibration).then(otherRoutes).then(storedMarket).then(finishedJob).then(cancelledJob).then(refusal);
