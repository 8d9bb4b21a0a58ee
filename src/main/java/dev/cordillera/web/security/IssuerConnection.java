package dev.cordillera.web.security;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSetBasedJWKSource;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.proc.ConfigurableJWTProcessor;
import dev.cordillera.service.CordilleraProperties;
import java.io.Closeable;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.JwkSetUriJwtDecoderBuilderCustomizer;
import org.springframework.http.HttpRequest;
import org.springframework.http.client.ClientHttpRequestExecution;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder.JwkSetUriJwtDecoderBuilder;
import org.springframework.web.client.RestTemplate;

/**
 * Gives Boot's decoder short time-outs and an {@link IssuerKeyCache}, whether it has an issuer-uri or a jwk-set-uri.
 * Discovery, the algorithms and the checks of claims stay Boot's.
 */
final class IssuerConnection implements JwkSetUriJwtDecoderBuilderCustomizer, Closeable {
    private final CordilleraProperties.TokenKeys settings;
    private volatile @Nullable IssuerKeyCache keys;
    /** The {@link System#nanoTime} until which calls fail at once. */
    private volatile long pausedUntil = System.nanoTime();

    IssuerConnection(CordilleraProperties.TokenKeys settings) {
        this.settings = settings;
    }

    @Override
    @SuppressWarnings("removal") // The builder takes no other client than a RestTemplate.
    public void customize(JwkSetUriJwtDecoderBuilder builder) {
        SimpleClientHttpRequestFactory connections = new SimpleClientHttpRequestFactory();
        connections.setConnectTimeout(settings.timeout());
        connections.setReadTimeout(settings.timeout());
        RestTemplate client = new RestTemplate(connections);
        client.getInterceptors().add(this::pauseAfterTimeout);
        builder.restOperations(client).jwtProcessorCustomizer(this::cacheKeys);
    }

    /**
     * Fails fast for a while after a time-out. Issuer discovery is serialised and not rate-limited, so otherwise each
     * request would wait through the time-outs of all those queued before it.
     */
    private ClientHttpResponse pauseAfterTimeout(HttpRequest request, byte[] body, ClientHttpRequestExecution next)
            throws IOException {
        if (System.nanoTime() - pausedUntil < 0) {
            throw new IOException("the last call to the issuer timed out a moment ago");
        }
        try {
            ClientHttpResponse response = next.execute(request, body);
            // Only this call blocks for the response, so a read time-out is thrown here.
            response.getStatusCode();
            return response;
        } catch (SocketTimeoutException e) {
            pausedUntil = System.nanoTime() + settings.timeout().toNanos();
            throw e;
        }
    }

    private void cacheKeys(ConfigurableJWTProcessor<SecurityContext> processor) {
        var selector = (JWSVerificationKeySelector<SecurityContext>) processor.getJWSKeySelector();
        var source = (JWKSetBasedJWKSource<SecurityContext>) selector.getJWKSource();
        Set<JWSAlgorithm> algorithms = JWSAlgorithm.Family.SIGNATURE.stream()
                .filter(selector::isAllowed)
                .collect(Collectors.toSet());
        IssuerKeyCache cache = new IssuerKeyCache(source.getJWKSetSource(), settings);
        keys = cache;
        processor.setJWSKeySelector(new JWSVerificationKeySelector<>(algorithms, cache));
    }

    @Override
    public void close() throws IOException {
        IssuerKeyCache cache = keys;
        if (cache != null) {
            cache.close();
        }
    }
}
