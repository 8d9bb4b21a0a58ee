package dev.cordillera.web.security;

import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.JWKSetBasedJWKSource;
import com.nimbusds.jose.jwk.source.JWKSetCacheRefreshEvaluator;
import com.nimbusds.jose.jwk.source.JWKSetSource;
import com.nimbusds.jose.jwk.source.JWKSetSourceWrapper;
import com.nimbusds.jose.jwk.source.JWKSetUnavailableException;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.jwk.source.OutageTolerantJWKSetSource.OutageEvent;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.events.Event;
import dev.cordillera.service.CordilleraProperties;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;

/** The token issuer's public keys: refreshed in the background, kept through an outage, and fetched at a limited rate. */
final class IssuerKeyCache implements JWKSource<SecurityContext>, Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(IssuerKeyCache.class);

    /** Nimbus refreshes twice this fraction of the lifetime ahead, and waits once that long for a refresh under way. */
    private static final int REFRESH_AHEAD_DIVISOR = 10;
    /** Nimbus allows two fetches in this fraction of the lifetime: by default 5 s, which is a 503's Retry-After. */
    private static final int RATE_LIMIT_DIVISOR = 60;

    private final JWKSetBasedJWKSource<SecurityContext> keys;

    IssuerKeyCache(JWKSetSource<SecurityContext> issuer, CordilleraProperties.TokenKeys settings) {
        long lifetime = settings.ttl().toMillis();
        keys = (JWKSetBasedJWKSource<SecurityContext>) JWKSourceBuilder.create(new FreshKeySource(issuer))
                .cache(lifetime, lifetime / REFRESH_AHEAD_DIVISOR)
                // On a schedule, so that an idle replica also meets an outage with recent keys.
                .refreshAheadCache(lifetime / REFRESH_AHEAD_DIVISOR, true)
                .rateLimited(lifetime / RATE_LIMIT_DIVISOR)
                .outageTolerant(settings.outageTolerance().toMillis(), IssuerKeyCache::logOutage)
                .build();
    }

    @Override
    public List<JWK> get(JWKSelector selector, @Nullable SecurityContext context) throws KeySourceException {
        try {
            return keys.get(selector, context);
        } catch (RateLimitReachedException e) {
            // A token that names an unknown key is invalid, which is no outage. With no keys cached this throws again.
            return selector.select(keys.getJWKSetSource()
                    .getJWKSet(JWKSetCacheRefreshEvaluator.noRefresh(), System.currentTimeMillis(), context));
        }
    }

    @Override
    public void close() throws IOException {
        keys.close();
    }

    private static void logOutage(Event<?, ?> event) {
        if (event instanceof OutageEvent<?> outage) {
            LOG.warn(
                    "The issuer does not answer, so its last keys stay in use for {} s more: {}",
                    outage.getRemainingTime() / 1000,
                    NestedExceptionUtils.getMostSpecificCause(outage.getException())
                            .toString());
        }
    }

    /** Bypasses Spring's own cache, and reports a failure as the one exception that Nimbus treats as an outage. */
    private static final class FreshKeySource extends JWKSetSourceWrapper<SecurityContext> {
        FreshKeySource(JWKSetSource<SecurityContext> issuer) {
            super(issuer);
        }

        @Override
        public JWKSet getJWKSet(JWKSetCacheRefreshEvaluator evaluator, long now, @Nullable SecurityContext context)
                throws JWKSetUnavailableException {
            try {
                return getSource().getJWKSet(JWKSetCacheRefreshEvaluator.forceRefresh(), now, context);
            } catch (KeySourceException e) {
                throw new JWKSetUnavailableException("the issuer's keys could not be fetched", e);
            }
        }
    }
}
