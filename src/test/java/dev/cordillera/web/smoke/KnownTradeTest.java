package dev.cordillera.web.smoke;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import dev.cordillera.support.Server;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KnownTradeTest {
    @Test
    void theServicePasses() throws InterruptedException {
        assertThat(at(Server.shared().port()).check("")).isCloseTo(16.070154917029, within(1e-6));
    }

    @Test
    void aServiceThatIgnoresTheTokenFails() {
        assertThatIllegalStateException()
                .isThrownBy(() -> at(Server.shared().port()).check("token"))
                .withMessageContaining("without the token");
    }

    @Test
    void aMalformedTokenIsNotPrinted() {
        assertThatIllegalStateException()
                .isThrownBy(() -> at(Server.shared().port()).check("first\nsecond"))
                .withMessageNotContaining("first");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"presentValue\": 16.07016}", "{}"})
    void aWrongPriceFails(String answer) throws IOException {
        HttpServer wrong = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        wrong.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(answer.getBytes(StandardCharsets.UTF_8));
            }
        });
        wrong.start();
        try {
            assertThatIllegalStateException()
                    .isThrownBy(() -> at(wrong.getAddress().getPort()).check(""))
                    .withMessageContaining("should be 16.070154917029");
        } finally {
            wrong.stop(0);
        }
    }

    private static KnownTrade at(int port) {
        return new KnownTrade("http://127.0.0.1:" + port);
    }
}
