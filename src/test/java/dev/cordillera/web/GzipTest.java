package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.support.CliquetRequests;
import dev.cordillera.support.LargeRequests;
import dev.cordillera.support.Server;
import dev.cordillera.support.Server.HttpAnswer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GzipTest {
    private static final String PRICE = Server.json(CliquetRequests.CHEAP).toString();

    private final Server server = Server.shared();

    @ParameterizedTest
    @CsvSource({
        "/v1/cliquets/price,cliquets/napoleon.json,gzip",
        "/v1/batches,batches/book.json,GZIP",
        "/v1/option-chains?valuationDate=2026-12-24,option-chains/plain-table.csv,x-gzip"
    })
    void aCompressedBodyGetsTheAnswerOfThePlainOne(String route, String example, String encoding) throws IOException {
        String body = Files.readString(Path.of("examples", example));

        assertThat(post(route, encoding, gzip(body)).ok())
                .isEqualTo(post(route, "identity", body.getBytes(StandardCharsets.UTF_8))
                        .ok());
    }

    @Test
    void everyMemberOfTheStreamIsRead() throws IOException {
        assertThat(post(CliquetRequests.CLIQUETS, "gzip", gzip(PRICE.substring(0, 50), "", PRICE.substring(50)))
                        .ok())
                .isEqualTo(server.post(CliquetRequests.CLIQUETS, CliquetRequests.CHEAP)
                        .ok());
    }

    @Test
    void theLimitIsOnTheInflatedSize() throws IOException {
        assertThat(post(CliquetRequests.CLIQUETS, "gzip", gzip(PRICE + " ".repeat(64 << 20)))
                        .problem(413, "TOO_LARGE", ""))
                .contains("67108864 bytes");
    }

    @Test
    void aCorruptBodyIsRefusedAsSuch() throws IOException {
        byte[] whole = gzip(LargeRequests.book(2000, 0.2, 0, 0));
        byte[] wrongChecksum = whole.clone();
        wrongChecksum[whole.length - 8] ^= 1;

        for (byte[] body : List.of(
                wrongChecksum,
                Arrays.copyOf(whole, whole.length / 2),
                Arrays.copyOf(whole, whole.length + 1),
                PRICE.getBytes(StandardCharsets.UTF_8))) {
            assertThat(post(LargeRequests.BATCHES, "gzip", body).problem(400, "INVALID_INPUT", ""))
                    .contains("not valid gzip");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"br", "gzip, gzip"})
    void anotherEncodingIsNamedInItsRefusal(String encoding) throws IOException {
        HttpAnswer answer = post(CliquetRequests.CLIQUETS, encoding, gzip(PRICE));

        assertThat(answer.problem(415, "UNSUPPORTED_MEDIA_TYPE", "")).contains("Content-Encoding", encoding);
        assertThat(answer.headers().firstValue("Accept-Encoding")).contains("gzip");
    }

    private HttpAnswer post(String route, String encoding, byte[] body) {
        return server.send(server.request(route)
                .header("Content-Type", "application/json")
                .header("Content-Encoding", encoding)
                .POST(BodyPublishers.ofByteArray(body)));
    }

    static byte[] gzip(String... members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String member : members) {
            try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
                out.write(member.getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
