"""Calls every route through the generated Python client. Arguments: the service's URL and a chain file."""

import sys
import time
import uuid
from datetime import date, datetime, timedelta, timezone
from pathlib import Path

import cordillera as c

client = c.ApiClient(c.Configuration(host=sys.argv[1]))
prices = c.PricesApi(client)

today, expiry = date(2026, 12, 24), date(2027, 12, 24)
market = c.Market(valuation_date=today, rate=0.05, assets=[c.Asset(name="A", spot=100), c.Asset(name="B", spot=50)])
black = c.BlackScholesModel(type="BLACK_SCHOLES", volatility=0.2)
monthly = c.Schedule(c.UniformSchedule(type="UNIFORM", end_years=1, periods=12))


def heston(rho):
    return c.ModelSpec(c.HestonModel(type="HESTON", v0=0.04, kappa=1.5, theta=0.06, sigma=0.5, rho=rho))


def price_call(model, **options):
    request = c.VanillaPriceRequest(contract=c.VanillaContract(call), market=market, model=model, **options)
    return prices.price_vanilla_option(request)


def hours(start, end):
    return round((end - start) / timedelta(hours=1))


def print_truth(name, truth):
    print(name, "true" if truth else "false")


call = c.European(
    type="EUROPEAN", underlying="A", option_type=c.OptionType.CALL, strike=100, expiry_date=expiry, notional=1
)
result = price_call(c.ModelSpec(black), greeks=[c.GreekName.DELTA])
print("vanilla", result.present_value)
print("vanilla.method", result.method.actual_instance.type)
print("vanilla.greek", result.greeks[0].name.value)
print("vanilla.delta", result.greeks[0].value)

swap = c.VarianceSwap(
    type="VARIANCE_SWAP",
    underlying="A",
    schedule=c.Schedule(c.ContinuousSchedule(type="CONTINUOUS", end_years=1)),
    volatility_strike=0.2,
    vega_notional=1000,
)
result = prices.price_variance_swap(
    c.SwapOnVariancePriceRequest(contract=c.SwapOnVariance(swap), market=market, model=heston(-0.7))
)
print("varianceSwap", result.present_value)
print("varianceSwap.fairStrike", result.analytics.fair_strike)

option = c.VarianceOption(
    type="VARIANCE_OPTION",
    underlying="A",
    schedule=monthly,
    option_type=c.OptionType.CALL,
    volatility_strike=0.2,
    vega_notional=1000,
)
result = prices.price_variance_option(
    c.OptionOnVariancePriceRequest(contract=c.OptionOnVariance(option), market=market, model=c.ModelSpec(black))
)
print("varianceOption", result.present_value)

everest = c.Everest(type="EVEREST", schedule=monthly, notional=100)
basket = c.BasketModel(
    type="BASKET",
    marginals=[c.Marginal(asset=name, model=c.SingleAssetSpec(black)) for name in ("A", "B")],
    correlation=[[1, 0.5], [0.5, 1]],
)
simulation = c.MonteCarloMethod(type="MONTE_CARLO", seed=2**53 - 1, tolerance=0.001)
result = prices.price_mountain_range(
    c.MountainRangePriceRequest(
        contract=c.MountainRange(everest), market=market, model=c.ModelSpec(basket), method=c.MethodSpec(simulation)
    )
)
print("mountainRange", result.present_value)
print("mountainRange.seed", result.method.actual_instance.seed)

quarterly = c.CalendarSchedule(
    type="CALENDAR", start_date=today, end_date=expiry, frequency=c.Frequency.ENUM_3M, calendar="WEEKDAYS"
)
cliquet = c.Cliquet(
    type="CLIQUET", underlying="A", schedule=c.Schedule(quarterly), local_floor=0, local_cap=0.05, notional=100
)
result = prices.price_cliquet(
    c.CliquetPriceRequest(contract=c.CliquetContract(cliquet), market=market, model=c.ModelSpec(black))
)
print("cliquet", result.present_value)

calibrations = c.CalibrationsApi(client)
quote = c.Quote(expiry_date=expiry, strike=100, option_type=c.OptionType.CALL, price=10.450583572185565)
quoted = c.Market(valuation_date=today, rate=0.05, assets=[c.Asset(name="A", spot=100, quotes=[quote])])
fit = calibrations.calibrate(c.CalibrationRequest(market=quoted, family="BLACK_SCHOLES"))
print("calibration.volatility", fit.model.actual_instance.volatility)
print("calibration.date", calibrations.get_calibration(fit.calibration_id).valuation_date)
print("calibration.price", price_call(c.ModelSpec(fit.model.actual_instance)).present_value)

# The scenario has no assets, so it moves them all. An empty list would be refused.
batch = c.BatchesApi(client).price_batch(
    c.BatchRequest(
        market=market,
        trades=[c.BatchTrade(id="call", contract=c.Contract(call), model=c.ModelSpec(black))],
        scenarios=[c.Scenario(name="fall", spot_shift=-0.1)],
    )
)
print("batch.total", batch.totals.present_value)
print("batch.scenario", batch.results[0].scenarios[0].present_value)

chain = c.ChainsApi(client).read_option_chain(today, Path(sys.argv[2]).read_text("utf-8"), name="ACME", spot=100)
print("chain.forward", chain.market.assets[0].forwards[0].forward)
histories = c.HistoriesApi(client).read_price_histories("Date,Close\n2026-06-12,101.5\n", name="ACME")
print("history.close", histories.assets[0].fixings[0].price)

portfolio = c.PortfoliosApi(client).optimise_portfolio(
    c.PortfolioRequest(
        assets=[c.PortfolioAsset(name=name, volatility_strike=k) for name, k in (("A", 0.2), ("B", 0.3), ("C", 0.4))],
        cash_flows=[[0.02, 0, 0], [0.01, 0, 0]],
    )
)
print("portfolio.weight", portfolio.weights[0].weight)

print("capabilities.basketAssets", c.CapabilitiesApi(client).get_capabilities().limits.basket_assets)

markets = c.MarketsApi(client)
stored = markets.store_market(market)
print("market.hoursLeft", hours(datetime.now(timezone.utc), stored.expires_at))
read = markets.get_market(stored.market_id)
print("market.date", read.valuation_date)
print_truth("market.sameId", markets.store_market(read).market_id == stored.market_id)

result = prices.price_vanilla_option(
    c.VanillaPriceRequest(contract=c.VanillaContract(call), market_id=stored.market_id, model=c.ModelSpec(black))
)
print("market.price", result.present_value)

markets.delete_market(stored.market_id)
try:
    markets.get_market(stored.market_id)
except c.ApiException as refusal:
    print("market.gone", f"{refusal.status}:{refusal.data.code}")

jobs = c.JobsApi(client)
put = c.European(
    type="EUROPEAN", underlying="A", option_type=c.OptionType.PUT, strike=100, expiry_date=expiry, notional=1
)
book = c.BatchRequest(
    market_id=markets.store_market(market).market_id,
    trades=[
        c.BatchTrade(id="call", contract=c.Contract(call), model=c.ModelSpec(black)),
        c.BatchTrade(id="put", contract=c.Contract(put), model=c.ModelSpec(black)),
    ],
    scenarios=[c.Scenario(name="fall", spot_shift=-0.1)],
)
key = str(uuid.uuid4())
job = jobs.submit_job(book, idempotency_key=key)
print_truth("job.sameId", jobs.submit_job(book, idempotency_key=key).job_id == job.job_id)
print_truth("job.listed", jobs.list_jobs().jobs[0].job_id == job.job_id)

while job.ended_at is None:
    time.sleep(0.2)
    job = jobs.get_job(job.job_id)
print("job.progress", f"{job.status.value}:{job.trades_done}/{job.trades_total}")
print("job.hoursOld", hours(job.submitted_at, datetime.now(timezone.utc)))
print("job.hoursKept", hours(job.ended_at, job.expires_at))

totals = jobs.get_job_results(job.job_id).totals
print("job.total", totals.present_value)
print_truth("job.sameTotals", totals == c.BatchesApi(client).price_batch(book).totals)
print("job.after", jobs.get_job_results(job.job_id, after=1).results[0].id)

print("job.removed", jobs.delete_job_with_http_info(job.job_id).status_code)
try:
    jobs.get_job(job.job_id)
except c.ApiException as refusal:
    print("job.gone", f"{refusal.status}:{refusal.data.code}")

# Minutes of simulation, so the job cannot end before it is cancelled.
trades = [
    c.BatchTrade(
        id=f"call-{seed}",
        contract=c.Contract(call),
        model=heston(-0.7),
        method=c.MethodSpec(c.MonteCarloMethod(type="MONTE_CARLO", seed=seed, paths=2**20, steps_per_year=100)),
    )
    for seed in range(1000)
]
job = jobs.submit_job(c.BatchRequest(market=market, trades=trades))
print("cancelled.status", jobs.delete_job(job.job_id).status.value)
print_truth("cancelled.noTotals", jobs.get_job_results(job.job_id).totals is None)
print_truth("cancelled.removed", jobs.delete_job(job.job_id) is None)

try:
    # The classes check ranges themselves, but only the service knows that this rho is too high for kappa and sigma.
    price_call(c.ModelSpec(c.ThreeHalvesModel(type="THREE_HALVES", v0=0.04, kappa=0.1, theta=0.06, sigma=0.5, rho=1)))
except c.ApiException as refusal:
    problem = refusal.data
    print("refusal", f"{refusal.status}:{problem.code}:{problem.errors[0].pointer}")
