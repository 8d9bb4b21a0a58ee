package dev.cordillera.benchmark;

import dev.cordillera.facade.PreparedMarket;
import dev.cordillera.facade.PriceResult;
import dev.cordillera.facade.PricingFacade;
import dev.cordillera.facade.PricingObserver;
import dev.cordillera.facade.Trade;
import dev.cordillera.facade.fits.FitSource;
import dev.cordillera.market.Asset;
import dev.cordillera.market.Market;
import dev.cordillera.market.Quote;
import dev.cordillera.math.Execution;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.SyntheticSurfaces;
import dev.cordillera.support.Trades;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A simulated price alone, and the same price with all its first derivatives, on one thread. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 3)
@Measurement(iterations = 3, time = 3)
public class AdjointBenchmark {
    private static final String WORST = "min(performance)";

    /** A worst-of autocallable with memory coupons and a weekly knock-in, on three surfaces of 363 quotes. */
    private static final String AUTOCALLABLE =
            "{type:'SCRIPTED',notional:1,variables:{owed:0,knockedIn:0},initialLevels:"
                    + PeerWorkloads.list(3, i -> "{asset:'A" + i + "',level:100}") + ",events:[{schedule:"
                    + Trades.uniform(0, 1, 52)
                    + ",steps:[{if:'W < 0.6',set:'knockedIn',to:'1'}]},{schedule:".replace("W", WORST)
                    + Trades.uniform(0, 1, 4)
                    + (",steps:[{set:'owed',to:'owed + 0.02'},{if:'W >= 0.8',pay:'owed'},{if:'W >= 0.8',set:'owed',to:'0'},"
                                    + "{if:'W >= 1',pay:'1',stop:true},{if:'period == periods',pay:'knockedIn == 1 ? W : 1'}]}]}")
                            .replace("W", WORST);

    private static final double[] EXPIRIES = {
        7 / 360.0, 1 / 24.0, 1 / 12.0, 1 / 6.0, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1
    };

    /** With TICKING, every call has new quotes, so that no surface or linearised fit is cached. */
    @Param({"VARIANCE_CALL", "AUTOCALLABLE", "TICKING_AUTOCALLABLE"})
    public String trade;

    private final PricingFacade facade = new PricingFacade(Pricing.ENGINE, FitSource.UNCACHED, PricingObserver.NONE);
    private Trade alone;
    private Trade withGreeks;
    private Market market;
    private int ticks;

    @Setup
    public void makeTrade() {
        boolean call = trade.equals("VARIANCE_CALL");
        String terms = call
                ? "contract:{type:'VARIANCE_OPTION',optionType:'CALL',volatilityStrike:0.1865,vegaNotional:10000,schedule:"
                        + Trades.uniform(0, 0.25, 63) + "},model:" + Pricing.HESTON
                        + ",method:{type:'MONTE_CARLO',tolerance:21.1}"
                : "contract:" + AUTOCALLABLE
                        + ",method:{type:'MONTE_CARLO',tolerance:2e-4},model:{type:'BASKET',correlation:[[1,0.6,0.6],[0.6,1,0.6],[0.6,0.6,1]],marginals:"
                        + PeerWorkloads.list(3, i -> "{asset:'A" + i + "',model:{type:'LOCAL_VOLATILITY'}}") + "}";
        String greeks = call
                ? "['DELTA','VEGA','THETA','RHO','DIVIDEND','PARAMETERS']"
                : "['DELTA','VEGA_GRID','CORRELATION','RHO','DIVIDEND']";
        alone = Pricing.read("{" + terms + "}", Trade.class);
        withGreeks = Pricing.read("{" + terms + ",greeks:" + greeks + "}", Trade.class);
        market = call ? Pricing.read(Pricing.MARKET, Market.class) : quoted();
    }

    /** Each asset has its own SSVI smile, at 33 strikes from about five deviations below the money to three above. */
    private Market quoted() {
        List<Asset> assets = new ArrayList<>();
        for (int asset = 0; asset < 3; asset++) {
            List<Quote> quotes = new ArrayList<>();
            for (double years : EXPIRIES) {
                double theta = (0.04 + 1e-7 * ticks++) * years;
                for (int place = -18; place <= 14; place++) {
                    double k = 1.25 * Math.sinh(place / 8.8) * Math.sqrt(theta);
                    double x = 1.1 * k / (Math.pow(theta, 0.4) * Math.pow(1 + theta, 0.6));
                    double variance = theta / 2 * (1 - 0.7 * x + Math.sqrt(1 - 1.4 * x + x * x));
                    quotes.add(SyntheticSurfaces.quote(years, 100 * Math.exp(k), Math.sqrt(variance / years)));
                }
            }
            assets.add(Asset.quoted("A" + asset, 100, 0.0, null, quotes));
        }
        return new Market(null, null, 0.0, null, assets, null);
    }

    private PriceResult answer(Trade asked) {
        return facade.price(asked, PreparedMarket.of(trade.startsWith("TICKING") ? quoted() : market), Execution.SERIAL)
                .result();
    }

    @Benchmark
    public PriceResult price() {
        return answer(alone);
    }

    @Benchmark
    public PriceResult priceAndGreeks() {
        return answer(withGreeks);
    }
}
