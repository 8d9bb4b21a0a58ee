package dev.cordillera.web.security;

import dev.cordillera.service.CordilleraProperties;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.OAuth2ResourceServerProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.JwtTypeValidator;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.util.Assert;
import org.springframework.web.servlet.HandlerExceptionResolver;

/** Requires a token on all of {@code /v1} once Boot has an issuer or a key to make a decoder from. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {
    private static final Logger LOG = LoggerFactory.getLogger(SecurityConfiguration.class);
    private static final String SETTINGS = "spring.security.oauth2.resourceserver.jwt";

    @Bean
    SecurityFilterChain api(
            HttpSecurity http,
            ObjectProvider<JwtDecoder> decoders,
            OAuth2ResourceServerProperties settings,
            @Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        // There are no cookies or sessions, so there is nothing to forge a request with.
        http.securityMatcher("/v1/**")
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS));
        JwtDecoder decoder = decoders.getIfAvailable();
        boolean anyAudience = settings.getJwt().getAudiences().isEmpty();
        if (decoder == null) {
            Assert.state(
                    anyAudience
                            && settings.getJwt().getIssuerUri() == null
                            && settings.getJwt().getJwkSetUri() == null
                            && settings.getJwt().getPublicKeyLocation() == null,
                    SETTINGS
                            + " is set in part, and would leave the API open; give an issuer-uri, a jwk-set-uri or a public-key-location");
            LOG.warn("The API is open to anyone who can reach it; set {}.issuer-uri to require tokens", SETTINGS);
            return http.build();
        }
        if (anyAudience) {
            LOG.warn("Tokens meant for any other service are accepted; set {}.audiences", SETTINGS);
        }
        BearerTokenAuthenticator tokens = new BearerTokenAuthenticator(decoder, problems);
        return http.authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
                .oauth2ResourceServer(
                        server -> server.authenticationEntryPoint(tokens).jwt(jwt -> jwt.authenticationManager(tokens)))
                .exceptionHandling(failures -> failures.authenticationEntryPoint(tokens))
                .build();
    }

    @Bean
    IssuerConnection issuerConnection(CordilleraProperties properties) {
        return new IssuerConnection(properties.tokenKeys());
    }

    /** Spring's default takes a token that never expires. */
    @Bean
    JwtTimestampValidator expiryRequired() {
        JwtTimestampValidator validator = new JwtTimestampValidator();
        validator.setAllowEmptyExpiryClaim(false);
        return validator;
    }

    /** Spring's default refuses the type that RFC 9068 gives access tokens. */
    @Bean
    JwtTypeValidator accessTokenTypes() {
        JwtTypeValidator validator = new JwtTypeValidator("JWT", "at+jwt", "application/at+jwt");
        validator.setAllowEmpty(true);
        return validator;
    }
}
