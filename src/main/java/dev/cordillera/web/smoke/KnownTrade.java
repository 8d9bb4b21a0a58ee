package dev.cordillera.web.smoke;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Prices a trade whose value is published, at the base URL given. Exits with 1 unless the answer is that value. */
public final class KnownTrade {
    /** The at-the-money call in Alan Lewis's table of Heston prices. */
    private static final String TRADE = """
            {"contract": {"type": "EUROPEAN", "optionType": "CALL", "strike": 100, "expiryYears": 1, "notional": 1},
             "market": {"rate": 0.01, "assets": [{"name": "A", "spot": 100, "dividendYield": 0.02}]},
             "model": {"type": "HESTON", "v0": 0.04, "kappa": 4, "theta": 0.25, "sigma": 1, "rho": -0.5},
             "method": {"type": "FFT", "tolerance": 1e-6}}""";

    private static final double PUBLISHED = 16.070154917029;
    private static final double TOLERANCE = 1e-6;
    private static final int MAX_ATTEMPTS = 5;
    private static final long RETRY_DELAY_MILLIS = 2_000;
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(5);
    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(30);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_TIMEOUT)
            .build();
    private final URI route;

    KnownTrade(String baseUrl) {
        route = URI.create(baseUrl).resolve("/v1/vanilla-options/price");
    }

    /** Takes a token, if the service wants one, from the variable {@code BEARER_TOKEN}. */
    public static void main(String[] args) throws InterruptedException {
        try {
            require(args.length == 1, "give the service's base URL, such as http://localhost:8080");
            double price = new KnownTrade(args[0]).check(System.getenv().getOrDefault("BEARER_TOKEN", ""));
            System.out.println("Priced the known trade at " + price + "; the published value is " + PUBLISHED);
        } catch (IllegalStateException | IllegalArgumentException | JacksonException e) {
            System.err.println("Failed: " + e.getMessage());
            System.exit(1);
        }
    }

    /**
     * Returns the price if it matches the published value. With a token, also checks that a request without it is
     * refused.
     */
    double check(String secret) throws InterruptedException {
        String token = secret.strip();
        // The HTTP client's own complaint would print the token.
        require(token.matches("[!-~]*"), "BEARER_TOKEN must hold the token alone, on one line");
        HttpResponse<String> answer = post(token);
        require(
                answer.statusCode() != 401 || !token.isEmpty(),
                "the service wants a token; set BEARER_TOKEN, which the chart takes from test.tokenSecret");
        require(answer.statusCode() == 200, "the service answered " + answer.statusCode() + ": " + answer.body());
        double price =
                JsonMapper.shared().readTree(answer.body()).path("presentValue").asDouble(Double.NaN);
        require(Math.abs(price - PUBLISHED) <= TOLERANCE, "the price is " + price + ", and should be " + PUBLISHED);
        require(token.isEmpty() || post("").statusCode() == 401, "the service also answers without the token");
        return price;
    }

    private HttpResponse<String> post(String token) throws InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(route)
                .timeout(REQUEST_TIMEOUT)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(TRADE));
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        // A network policy may take a moment to admit a new pod.
        for (int tries = 1; ; tries++) {
            try {
                return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
            } catch (IOException e) {
                require(tries < MAX_ATTEMPTS, route + " does not answer: " + e);
                Thread.sleep(RETRY_DELAY_MILLIS);
            }
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }
}
