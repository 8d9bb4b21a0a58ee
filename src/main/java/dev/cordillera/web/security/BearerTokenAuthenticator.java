package dev.cordillera.web.security;

import dev.cordillera.failure.Failure;
import dev.cordillera.failure.Limits;
import dev.cordillera.web.json.EchoedInput;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderInitializationException;
import org.springframework.security.oauth2.server.resource.authentication.JwtAuthenticationProvider;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.web.servlet.HandlerExceptionResolver;

/**
 * Validates a bearer token with Spring, and reports a rejection as a problem. Spring's messages may quote the token's
 * claims, so they are kept out of the headers and the body.
 */
final class BearerTokenAuthenticator implements AuthenticationManager, AuthenticationEntryPoint {
    private static final Logger LOG = LoggerFactory.getLogger(BearerTokenAuthenticator.class);

    private final JwtAuthenticationProvider provider;
    private final HandlerExceptionResolver problems;

    BearerTokenAuthenticator(JwtDecoder decoder, HandlerExceptionResolver problems) {
        this.provider = new JwtAuthenticationProvider(decoder);
        this.problems = problems;
    }

    @Override
    public Authentication authenticate(Authentication token) {
        try {
            Authentication caller = Objects.requireNonNull(provider.authenticate(token));
            MDC.put("subject", EchoedInput.shortened(Objects.toString(caller.getName(), ""), Limits.NAME_LENGTH));
            return caller;
        } catch (JwtDecoderInitializationException | AuthenticationServiceException e) {
            LOG.warn(
                    "The issuer's keys could not be had: {}",
                    NestedExceptionUtils.getMostSpecificCause(e).toString());
            throw new IssuerUnavailable();
        }
    }

    @Override
    public void commence(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause) {
        TokenRejected refusal;
        if (cause instanceof IssuerUnavailable) {
            response.setHeader(HttpHeaders.RETRY_AFTER, "5");
            refusal = new TokenRejected(
                    "SERVICE_UNAVAILABLE",
                    "the token could not be checked, because its issuer does not answer; send the request again later");
        } else if (cause instanceof OAuth2AuthenticationException) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"invalid_token\"");
            refusal = new TokenRejected(
                    "UNAUTHORIZED",
                    "the token is malformed or expired, or has the wrong signature, issuer or audience; get a new one for this service");
        } else {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
            refusal = new TokenRejected(
                    "UNAUTHORIZED", "a token is required; send it in the header Authorization: Bearer");
        }
        problems.resolveException(request, response, null, refusal);
    }

    /** Not an {@link AuthenticationServiceException}, which Spring would turn into a 500. */
    private static final class IssuerUnavailable extends AuthenticationException {
        private static final long serialVersionUID = 1;

        IssuerUnavailable() {
            super("the issuer does not answer");
        }
    }

    private static final class TokenRejected extends Failure {
        private static final long serialVersionUID = 1;

        TokenRejected(String code, String message) {
            super(code, "", message);
        }
    }
}
