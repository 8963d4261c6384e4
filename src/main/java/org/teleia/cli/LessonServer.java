package org.teleia.cli;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.teleia.io.BadInputException;

/**
 * Serves a lesson to one person. Other machines cannot reach it; other users of this one lack the token; and other
 * sites in the same browser fail the checks of Host and Origin.
 */
final class LessonServer {
    private static final int TOKEN_BYTES = 16;
    private static final int THREADS = 4;
    private static final String JSON = "application/json";
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final String NOT_FOUND = "There is no such page.";
    /** The page's scripts and style. They hold nothing of the lesson, and modules cannot pass a token on. */
    private static final Pattern ASSET = Pattern.compile("/[a-z]+\\.(js|css)");

    private final LessonPage page;
    private final String token;
    private final List<String> hosts;
    private final CountDownLatch finished = new CountDownLatch(1);

    private LessonServer(LessonPage page, int port) {
        byte[] secret = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(secret);
        this.page = page;
        this.token = HexFormat.of().formatHex(secret);
        this.hosts = Stream.of("127.0.0.1", "localhost").map(host -> port == 80 ? host : host + ":" + port).toList();
    }

    /** Prints the address, and returns when the person has finished. */
    static void serve(LessonPage page, int port, Console console) throws IOException {
        // Else the body of each response waits 50 ms behind its headers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        HttpServer http;
        try {
            http = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port),
                    0);
        } catch (BindException e) {
            throw new BadInputException("port " + port, "cannot listen there: " + e.getMessage(),
                    "Name another, or leave out --port");
        }
        LessonServer server = new LessonServer(page, http.getAddress().getPort());
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        http.setExecutor(threads);
        http.createContext("/", server::handle);
        http.start();
        try {
            console.print("http://" + server.hosts.get(0) + "/?token=" + server.token + "\n");
            console.accept("open that address in a browser. Finish there, or with Ctrl-C.");
            server.finished.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            http.stop(0);
            threads.shutdown();
        }
    }

    private void handle(HttpExchange exchange) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Security-Policy",
                "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; base-uri"
                        + " 'none'; form-action 'none'; frame-ancestors 'none'");
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Referrer-Policy", "same-origin");
        headers.set("Cache-Control", "no-store");
        String path = Objects.toString(exchange.getRequestURI().getPath(), "");
        try {
            Map<String, String> query = query(exchange);
            if (isFromPage(exchange.getRequestHeaders()) && (ASSET.matcher(path).matches() || hasToken(query))) {
                route(exchange, path, query);
            } else {
                send(exchange, 403, TEXT, "Open the whole address that teleia printed.");
            }
        } catch (IllegalArgumentException e) {
            send(exchange, 400, TEXT, String.valueOf(e.getMessage()));
        } catch (LessonPage.StaleException e) {
            send(exchange, 409, TEXT, String.valueOf(e.getMessage()));
        } catch (BadInputException e) {
            // After the first bytes of a download, only a broken connection can say that it failed.
            send(exchange, 500, TEXT, String.valueOf(e.getMessage()));
        }
    }

    private static Map<String, String> query(HttpExchange exchange) {
        Map<String, String> query = new HashMap<>();
        for (String pair : Objects.toString(exchange.getRequestURI().getRawQuery(), "").split("&", -1)) {
            query.put(pair.replaceFirst("=.*", ""),
                    URLDecoder.decode(pair.substring(pair.indexOf('=') + 1), StandardCharsets.UTF_8));
        }
        return query;
    }

    private boolean isFromPage(Headers request) {
        String host = Objects.toString(request.getFirst("Host"), "").toLowerCase(Locale.ROOT);
        String origin = request.getFirst("Origin");
        return hosts.contains(host) && (origin == null || origin.equals("http://" + host));
    }

    private boolean hasToken(Map<String, String> query) {
        return MessageDigest.isEqual(token.getBytes(StandardCharsets.UTF_8),
                query.getOrDefault("token", "").getBytes(StandardCharsets.UTF_8));
    }

    private void route(HttpExchange exchange, String path, Map<String, String> query) throws IOException {
        switch (exchange.getRequestMethod() + " " + (ASSET.matcher(path).matches() ? "asset" : path)) {
            case "GET /" -> sendResource(exchange, "/index.html", "text/html");
            case "GET asset" -> sendResource(exchange, path, path.endsWith(".js") ? "text/javascript" : "text/css");
            case "GET /state" -> send(exchange, 200, JSON, page.state());
            case "GET /version" -> send(exchange, 200, JSON, page.version());
            case "GET /files" -> send(exchange, 200, JSON, page.files());
            case "GET /text" -> send(exchange, 200, JSON, query.containsKey("page")
                    ? page.text.page(number(query, "file"), number(query, "page"))
                    : page.text.pageAt(number(query, "file"), number(query, "position")));
            case "GET /search" -> send(exchange, 200, JSON,
                    page.text.search(query.getOrDefault("words", ""), number(query, "file"), number(query, "from")));
            case "GET /decision" -> send(exchange, 200, JSON,
                    page.decision(number(query, "file"), number(query, "position")));
            case "GET /changes" -> send(exchange, 200, JSON, page.changes(number(query, "from")));
            case "GET /rules" -> send(exchange, 200, JSON, page.rules());
            case "GET /rules.csv" -> send(exchange, 200, "text/csv; charset=utf-8", page.ruleFile());
            case "GET /sentences.txt" -> {
                exchange.getResponseHeaders().set("Content-Type", TEXT);
                exchange.sendResponseHeaders(200, 0);
                page.writeSentences(exchange.getResponseBody());
                exchange.close();
            }
            case "POST /answer" -> send(exchange, 200, JSON, page.answer(number(query, "version"),
                    number(query, "file"), number(query, "position"), query.getOrDefault("reply", "")));
            case "POST /undo" -> send(exchange, 200, JSON, page.undo(number(query, "version")));
            case "POST /finish" -> {
                page.save();
                send(exchange, 200, JSON, page.state());
                finished.countDown();
            }
            default -> send(exchange, 404, TEXT, NOT_FOUND);
        }
    }

    private static int number(Map<String, String> query, String name) {
        String value = query.getOrDefault(name, "");
        if (!value.matches("[0-9]{1,9}")) {
            throw new IllegalArgumentException("The " + name + " must be a number.");
        }
        return Integer.parseInt(value);
    }

    private static void sendResource(HttpExchange exchange, String path, String type) throws IOException {
        try (InputStream in = LessonServer.class.getResourceAsStream("/org/teleia/lesson" + path)) {
            if (in == null) {
                send(exchange, 404, TEXT, NOT_FOUND);
            } else {
                send(exchange, 200, type + "; charset=utf-8", new String(in.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
    }

    private static void send(HttpExchange exchange, int status, String type, String body) throws IOException {
        byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
        boolean head = exchange.getRequestMethod().equals("HEAD");
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, head ? -1 : bytes.length);
        try (exchange) {
            exchange.getResponseBody().write(bytes, 0, head ? 0 : bytes.length);
        }
    }
}
