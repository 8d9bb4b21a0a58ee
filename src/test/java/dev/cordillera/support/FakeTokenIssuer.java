package dev.cordillera.support;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** An OpenID issuer on loopback, with a key made for the occasion. */
public final class FakeTokenIssuer implements AutoCloseable {
    public static final String AUDIENCE = "cordillera";

    private final AtomicInteger keyRequests = new AtomicInteger();
    private final HttpServer http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private volatile RSAKey key = newKey();
    private volatile boolean answering = true;

    public FakeTokenIssuer() throws IOException, JOSEException {
        serve(
                "/.well-known/openid-configuration",
                () -> Server.json("{issuer:'" + uri() + "',jwks_uri:'" + uri() + "/keys'}")
                        .toString());
        serve("/keys", () -> {
            keyRequests.incrementAndGet();
            return new JWKSet(key).toString();
        });
        http.start();
    }

    public String uri() {
        return "http://127.0.0.1:" + http.getAddress().getPort();
    }

    public void answering(boolean now) {
        answering = now;
    }

    /** Withdraws the key, and signs with a new one from now on. */
    public void rotateKey() throws JOSEException {
        key = newKey();
    }

    /** How often the keys were asked for, answered or not. */
    public int keyRequests() {
        return keyRequests.get();
    }

    public Path writePublicKey(Path directory) throws IOException, JOSEException {
        String encoded =
                Base64.getMimeEncoder().encodeToString(key.toPublicKey().getEncoded());
        return Files.writeString(
                directory.resolve("key.pem"),
                "-----BEGIN PUBLIC KEY-----\n" + encoded + "\n-----END PUBLIC KEY-----\n");
    }

    /** The claims of a good token. */
    public JWTClaimsSet.Builder claims() {
        return new JWTClaimsSet.Builder()
                .issuer(uri())
                .audience(AUDIENCE)
                .subject("desk")
                .expirationTime(Date.from(Instant.now().plusSeconds(3600)));
    }

    public String sign(JWTClaimsSet.Builder claims, String type) throws JOSEException {
        return sign(claims, type, JWSAlgorithm.RS256);
    }

    public String sign(JWTClaimsSet.Builder claims, String type, JWSAlgorithm algorithm) throws JOSEException {
        JWSHeader header = new JWSHeader.Builder(algorithm)
                .keyID(key.getKeyID())
                .type(new JOSEObjectType(type))
                .build();
        SignedJWT token = new SignedJWT(header, claims.build());
        token.sign(new RSASSASigner(key));
        return token.serialize();
    }

    private static RSAKey newKey() throws JOSEException {
        return new RSAKeyGenerator(2048).keyIDFromThumbprint(true).generate();
    }

    private void serve(String path, Supplier<String> json) {
        http.createContext(path, exchange -> {
            try (exchange) {
                byte[] body = json.get().getBytes(StandardCharsets.UTF_8);
                exchange.getResponseHeaders().set("Content-Type", "application/json");
                exchange.sendResponseHeaders(answering ? 200 : 503, body.length);
                exchange.getResponseBody().write(body);
            }
        });
    }

    @Override
    public void close() {
        http.stop(0);
    }
}
