package dev.cordillera.support;

import dev.cordillera.support.Server.HttpAnswer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import tools.jackson.databind.JsonNode;

/** Calls a service on a loopback port. */
public abstract class ServiceClient {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    public static ServiceClient at(int port) {
        return new ServiceClient() {
            @Override
            public int port() {
                return port;
            }
        };
    }

    public abstract int port();

    /** The value of a series, given as Prometheus prints it. */
    public double metric(String series) {
        return get("/actuator/prometheus")
                .text()
                .lines()
                .filter(line -> line.startsWith(series + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(series.length())))
                .findFirst()
                .orElseThrow();
    }

    /** A post of terse JSON, to add headers to. */
    public HttpRequest.Builder posting(String path, String terse) {
        return request(path)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(Server.json(terse).toString()));
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port() + path));
    }

    public HttpAnswer get(String path) {
        return send(request(path));
    }

    /** Posts terse JSON. */
    public HttpAnswer post(String path, String terse) {
        return post(path, Server.json(terse));
    }

    public HttpAnswer post(String path, JsonNode body) {
        return post(path, "application/json", body.toString());
    }

    /** Posts a body exactly as it is. */
    public HttpAnswer post(String path, String contentType, String body) {
        return send(request(path).header("Content-Type", contentType).POST(BodyPublishers.ofString(body)));
    }

    public HttpAnswer send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
            return new HttpAnswer(response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Sends a whole request on a connection of its own, and reads nothing. Its answer is HTTP/1.0, so not in chunks. */
    public Socket postUnread(String path, String accept, String json) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port());
        socket.getOutputStream().write(rawPost(path + " HTTP/1.0\r\nAccept: " + accept, json));
        return socket;
    }

    /** The bytes of a post. {@code start} is the request line after its method, with any further headers. */
    public static byte[] rawPost(String start, String json) {
        return ("POST " + start + "\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: "
                        + json.length() + "\r\n\r\n" + json)
                .getBytes(StandardCharsets.US_ASCII);
    }

    /** Sends the start of a body, and no more. */
    public Socket stall(String path, int bytes) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port());
        String start = "POST " + path + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
                + "Content-Length: 1000000\r\n\r\n" + " ".repeat(bytes);
        socket.getOutputStream().write(start.getBytes(StandardCharsets.US_ASCII));
        return socket;
    }
}
