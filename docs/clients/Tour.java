import dev.cordillera.client.ApiClient;
import dev.cordillera.client.ApiException;
import dev.cordillera.client.api.*;
import dev.cordillera.client.model.*;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;

/** Calls every route through the generated Java client. Arguments: the service's URL and a chain file. */
public class Tour {
    private static final LocalDate TODAY = LocalDate.of(2026, 12, 24);
    private static final LocalDate EXPIRY = LocalDate.of(2027, 12, 24);
    private static final Market MARKET = new Market()
            .valuationDate(TODAY)
            .rate(0.05)
            .addAssetsItem(new Asset().name("A").spot(100.0))
            .addAssetsItem(new Asset().name("B").spot(50.0));
    private static final BlackScholesModel BLACK = new BlackScholesModel().volatility(0.2);
    private static final Schedule MONTHLY = new Schedule(new UniformSchedule().endYears(1.0).periods(12));
    private static final European CALL =
            new European().underlying("A").optionType(OptionType.CALL).strike(100.0).expiryDate(EXPIRY).notional(1.0);

    public static void main(String[] arguments) throws ApiException, IOException, InterruptedException {
        ApiClient client = new ApiClient();
        client.updateBaseUri(arguments[0]);
        PricesApi prices = new PricesApi(client);
        vanilla(prices);
        variance(prices);
        mountainRange(prices);
        cliquet(prices);
        calibration(client);
        otherRoutes(client, Path.of(arguments[1]));
        storedMarket(client);
        job(client);
        cancelledJob(client);
        refusal(client);
    }

    private static void vanilla(PricesApi prices) throws ApiException {
        PriceResult result = prices.priceVanillaOption(call(new ModelSpec(BLACK)).addGreeksItem(GreekName.DELTA));
        print("vanilla", result.getPresentValue());
        print("vanilla.method", result.getMethod().getClosedFormMethod().getType());
        print("vanilla.greek", result.getGreeks().get(0).getName());
        print("vanilla.delta", result.getGreeks().get(0).getValue());
    }

    private static void variance(PricesApi prices) throws ApiException {
        VarianceSwap swap = new VarianceSwap()
                .underlying("A")
                .schedule(new Schedule(new ContinuousSchedule().endYears(1.0)))
                .volatilityStrike(0.2)
                .vegaNotional(1000.0);
        PriceResult result = prices.priceVarianceSwap(
                new SwapOnVariancePriceRequest().contract(new SwapOnVariance(swap)).market(MARKET).model(heston(-0.7)));
        print("varianceSwap", result.getPresentValue());
        print("varianceSwap.fairStrike", result.getAnalytics().getFairStrike());

        VarianceOption option = new VarianceOption()
                .underlying("A")
                .schedule(MONTHLY)
                .optionType(OptionType.CALL)
                .volatilityStrike(0.2)
                .vegaNotional(1000.0);
        result = prices.priceVarianceOption(new OptionOnVariancePriceRequest()
                .contract(new OptionOnVariance(option))
                .market(MARKET)
                .model(new ModelSpec(BLACK)));
        print("varianceOption", result.getPresentValue());
    }

    private static void mountainRange(PricesApi prices) throws ApiException {
        BasketModel basket = new BasketModel()
                .addMarginalsItem(new Marginal().asset("A").model(new SingleAssetSpec(BLACK)))
                .addMarginalsItem(new Marginal().asset("B").model(new SingleAssetSpec(BLACK)))
                .correlation(List.of(List.of(1.0, 0.5), List.of(0.5, 1.0)));
        PriceResult result = prices.priceMountainRange(new MountainRangePriceRequest()
                .contract(new MountainRange(new Everest().schedule(MONTHLY).notional(100.0)))
                .market(MARKET)
                .model(new ModelSpec(basket))
                .method(new MethodSpec(new MonteCarloMethod().seed((1L << 53) - 1).tolerance(0.001))));
        print("mountainRange", result.getPresentValue());
        print("mountainRange.seed", result.getMethod().getMonteCarloMethod().getSeed());
    }

    private static void cliquet(PricesApi prices) throws ApiException {
        CalendarSchedule quarterly =
                new CalendarSchedule().startDate(TODAY).endDate(EXPIRY).frequency(Frequency._3_M).calendar("WEEKDAYS");
        Cliquet cliquet = new Cliquet()
                .underlying("A")
                .schedule(new Schedule(quarterly))
                .localFloor(0.0)
                .localCap(0.05)
                .notional(100.0);
        PriceResult result = prices.priceCliquet(new CliquetPriceRequest()
                .contract(new CliquetContract(cliquet))
                .market(MARKET)
                .model(new ModelSpec(BLACK)));
        print("cliquet", result.getPresentValue());
    }

    private static void calibration(ApiClient client) throws ApiException {
        CalibrationsApi calibrations = new CalibrationsApi(client);
        Quote quote = new Quote().expiryDate(EXPIRY).strike(100.0).optionType(OptionType.CALL).price(10.450583572185565);
        Market quoted = new Market()
                .valuationDate(TODAY)
                .rate(0.05)
                .addAssetsItem(new Asset().name("A").spot(100.0).addQuotesItem(quote));
        CalibrationResult fit = calibrations.calibrate(new CalibrationRequest().market(quoted).family("BLACK_SCHOLES"));
        BlackScholesModel fitted = fit.getModel().getBlackScholesModel();
        print("calibration.volatility", fitted.getVolatility());
        print("calibration.date", calibrations.getCalibration(fit.getCalibrationId()).getValuationDate());
        print("calibration.price", new PricesApi(client).priceVanillaOption(call(new ModelSpec(fitted))).getPresentValue());
    }

    private static void otherRoutes(ApiClient client, Path chainFile) throws ApiException, IOException {
        // The scenario has no assets, so it moves them all. An empty list would be refused.
        BatchResult batch = new BatchesApi(client).priceBatch(new BatchRequest()
                .market(MARKET)
                .addTradesItem(new BatchTrade().id("call").contract(new Contract(CALL)).model(new ModelSpec(BLACK)))
                .addScenariosItem(new Scenario().name("fall").spotShift(-0.1)));
        print("batch.total", batch.getTotals().getPresentValue());
        print("batch.scenario", batch.getResults().get(0).getScenarios().get(0).getPresentValue());

        OptionChain chain = new ChainsApi(client)
                .readOptionChain(TODAY, Files.readString(chainFile), "ACME", 100.0, null, null, null, null, null, null, null, null, null);
        print("chain.forward", chain.getMarket().getAssets().get(0).getForwards().get(0).getForward());
        PriceHistories histories = new HistoriesApi(client).readPriceHistories("Date,Close\n2026-06-12,101.5\n", "ACME", null, null, null);
        print("history.close", histories.getAssets().get(0).getFixings().get(0).getPrice());

        PortfolioResult portfolio = new PortfoliosApi(client).optimisePortfolio(new PortfolioRequest()
                .addAssetsItem(new PortfolioAsset().name("A").volatilityStrike(0.2))
                .addAssetsItem(new PortfolioAsset().name("B").volatilityStrike(0.3))
                .addAssetsItem(new PortfolioAsset().name("C").volatilityStrike(0.4))
                .cashFlows(List.of(List.of(0.02, 0.0, 0.0), List.of(0.01, 0.0, 0.0))));
        print("portfolio.weight", portfolio.getWeights().get(0).getWeight());

        print("capabilities.basketAssets", new CapabilitiesApi(client).getCapabilities().getLimits().getBasketAssets());
    }

    private static void storedMarket(ApiClient client) throws ApiException, IOException {
        MarketsApi markets = new MarketsApi(client);
        StoredMarket stored = markets.storeMarket(MARKET);
        print("market.hoursLeft", hours(OffsetDateTime.now(), stored.getExpiresAt()));
        Market read = markets.getMarket(stored.getMarketId());
        print("market.date", read.getValuationDate());
        print("market.sameId", markets.storeMarket(read).getMarketId().equals(stored.getMarketId()));

        VanillaPriceRequest request = new VanillaPriceRequest()
                .contract(new VanillaContract(CALL))
                .marketId(stored.getMarketId())
                .model(new ModelSpec(BLACK));
        print("market.price", new PricesApi(client).priceVanillaOption(request).getPresentValue());

        markets.deleteMarket(stored.getMarketId());
        try {
            markets.getMarket(stored.getMarketId());
        } catch (ApiException refusal) {
            print("market.gone", refusal.getCode() + ":" + problem(client, refusal).getCode());
        }
    }

    private static void job(ApiClient client) throws ApiException, IOException, InterruptedException {
        JobsApi jobs = new JobsApi(client);
        European put =
                new European().underlying("A").optionType(OptionType.PUT).strike(100.0).expiryDate(EXPIRY).notional(1.0);
        BatchRequest book = new BatchRequest()
                .marketId(new MarketsApi(client).storeMarket(MARKET).getMarketId())
                .addTradesItem(new BatchTrade().id("call").contract(new Contract(CALL)).model(new ModelSpec(BLACK)))
                .addTradesItem(new BatchTrade().id("put").contract(new Contract(put)).model(new ModelSpec(BLACK)))
                .addScenariosItem(new Scenario().name("fall").spotShift(-0.1));
        String key = UUID.randomUUID().toString();
        Job job = jobs.submitJob(book, key);
        String id = job.getJobId();
        print("job.sameId", jobs.submitJob(book, key).getJobId().equals(id));
        print("job.listed", jobs.listJobs().getJobs().get(0).getJobId().equals(id));

        while (job.getEndedAt() == null) {
            Thread.sleep(200);
            job = jobs.getJob(id);
        }
        print("job.progress", job.getStatus() + ":" + job.getTradesDone() + "/" + job.getTradesTotal());
        print("job.hoursOld", hours(job.getSubmittedAt(), OffsetDateTime.now()));
        print("job.hoursKept", hours(job.getEndedAt(), job.getExpiresAt()));

        Totals totals = jobs.getJobResults(id, null).getTotals();
        print("job.total", totals.getPresentValue());
        print("job.sameTotals", totals.equals(new BatchesApi(client).priceBatch(book).getTotals()));
        print("job.after", jobs.getJobResults(id, 1).getResults().get(0).getId());

        print("job.removed", jobs.deleteJobWithHttpInfo(id).getStatusCode());
        try {
            jobs.getJob(id);
        } catch (ApiException refusal) {
            print("job.gone", refusal.getCode() + ":" + problem(client, refusal).getCode());
        }
    }

    private static void cancelledJob(ApiClient client) throws ApiException {
        JobsApi jobs = new JobsApi(client);
        // Minutes of simulation, so the job cannot end before it is cancelled.
        BatchRequest book = new BatchRequest().market(MARKET);
        for (long seed = 0; seed < 1000; seed++) {
            book.addTradesItem(new BatchTrade()
                    .id("call-" + seed)
                    .contract(new Contract(CALL))
                    .model(heston(-0.7))
                    .method(new MethodSpec(new MonteCarloMethod().seed(seed).paths(1 << 20).stepsPerYear(100))));
        }
        String id = jobs.submitJob(book, null).getJobId();
        print("cancelled.status", jobs.deleteJob(id).getStatus());
        print("cancelled.noTotals", jobs.getJobResults(id, null).getTotals() == null);
        print("cancelled.removed", jobs.deleteJob(id) == null);
    }

    private static void refusal(ApiClient client) throws IOException {
        try {
            new PricesApi(client).priceVanillaOption(call(heston(-70)));
        } catch (ApiException refusal) {
            ApiProblem problem = problem(client, refusal);
            print("refusal", refusal.getCode() + ":" + problem.getCode() + ":" + problem.getErrors().get(0).getPointer());
        }
    }

    private static ApiProblem problem(ApiClient client, ApiException refusal) throws IOException {
        return client.getObjectMapper().readValue(refusal.getResponseBody(), ApiProblem.class);
    }

    private static long hours(OffsetDateTime from, OffsetDateTime to) {
        return Math.round(Duration.between(from, to).toSeconds() / 3600.0);
    }

    private static VanillaPriceRequest call(ModelSpec model) {
        return new VanillaPriceRequest().contract(new VanillaContract(CALL)).market(MARKET).model(model);
    }

    private static ModelSpec heston(double rho) {
        return new ModelSpec(new HestonModel().v0(0.04).kappa(1.5).theta(0.06).sigma(0.5).rho(rho));
    }

    private static void print(String name, Object value) {
        System.out.println(name + " " + value);
    }
}
