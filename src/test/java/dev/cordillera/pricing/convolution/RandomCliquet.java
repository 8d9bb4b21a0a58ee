package dev.cordillera.pricing.convolution;

import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.Pricing;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/** A seeded cliquet of any type and age, on even or uneven periods, under a model with independent increments. */
record RandomCliquet(String contract, String market, String model) {
    static RandomCliquet of(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String model = model(random);
        int periods = new int[] {1, 2, 2, 3, 4, 6, 12, 24}[random.nextInt(8)];
        double length = logUniform(random, 0.004, 0.5);
        boolean even = periods > 6 || random.nextBoolean();
        double[] years = new double[periods + 1];
        int age = random.nextInt(3);
        years[0] = age == 0 ? 0 : age == 1 ? random.nextDouble() : -length * random.nextDouble(0.49 * periods);
        for (int i = 1; i <= periods; i++) {
            years[i] = years[i - 1] + length * (even ? 1 : random.nextDouble(0.5, 2));
        }
        double size = 0.2 * Math.sqrt(length);
        StringJoiner fixings = new StringJoiner(",");
        for (int i = 0; years[i] < 0; i++) {
            fixings.add("{fixingYears:" + years[i] + ",price:" + 100 * (1 + size * random.nextDouble(-1, 1)) + "}");
        }
        return new RandomCliquet(
                "{" + terms(random, size, periods) + ",notional:1,schedule:{type:'LISTED',years:"
                        + Arrays.toString(years) + "}}",
                "{rate:" + random.nextDouble(-0.01, 0.08) + ",assets:[{name:'A',spot:100,dividendYield:0.01"
                        + (years[0] < 0 ? ",fixings:[" + fixings + "]" : "") + "}]}",
                model);
    }

    PricedTrade price(String method) {
        return Pricing.price(contract, market, model, method);
    }

    private static String model(SplittableRandom random) {
        double volatility = logUniform(random, 0.03, 0.7);
        String gamma = "sigma:" + logUniform(random, 0.05, 0.4) + ",nu:" + logUniform(random, 0.03, 1.5) + ",theta:"
                + random.nextDouble(-0.4, 0.05);
        return switch (random.nextInt(4)) {
            case 0 -> "{type:'BLACK_SCHOLES',volatility:" + volatility + "}";
            case 1 ->
                "{type:'MERTON',volatility:" + volatility + ",jumpIntensity:" + logUniform(random, 0.1, 5)
                        + ",jumpMean:" + random.nextDouble(-0.3, 0.1) + ",jumpVolatility:"
                        + logUniform(random, 0.02, 0.3) + "}";
            case 2 -> "{type:'VARIANCE_GAMMA'," + gamma + "}";
            default -> "{type:'VG_SATO'," + gamma + ",gamma:" + random.nextDouble(0.3, 0.8) + "}";
        };
    }

    private static String terms(SplittableRandom random, double size, int periods) {
        double total = size * Math.sqrt(periods);
        int type = random.nextInt(7);
        return switch (type) {
            case 0 -> "type:'REVERSE_CLIQUET',coupon:" + size * periods * random.nextDouble();
            case 1 ->
                "type:'SWING_CLIQUET',strike:" + size * random.nextDouble(0.05, 1.5)
                        + optionalField(random, "globalCap", total * random.nextDouble(0.05, 2));
            case 2 ->
                "type:'NAPOLEON',coupon:" + size * random.nextDouble(3) + optionalField(random, "globalFloor", -size);
            default ->
                "type:'CLIQUET'" + (type > 4 ? ",accumulation:'COMPOUND'" : "")
                        + optionalField(random, "localFloor", -size * random.nextInt(4) / 2)
                        + optionalField(random, "localCap", size * random.nextInt(1, 4) / 2)
                        + optionalField(random, "globalFloor", -total * random.nextInt(3) / 4)
                        + optionalField(random, "globalCap", total * random.nextDouble(0.1, 2));
        };
    }

    private static String optionalField(SplittableRandom random, String name, double value) {
        return random.nextInt(3) == 0 ? "" : "," + name + ":" + value;
    }

    private static double logUniform(SplittableRandom random, double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }
}
