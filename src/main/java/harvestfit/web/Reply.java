package harvestfit.web;

import com.sun.net.httpserver.HttpExchange;
import harvestfit.data.source.Source;
import harvestfit.report.files.JsonOutput;
import harvestfit.report.page.Page;
import harvestfit.text.Language;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;

/** Sends answers, each with the headers that keep it private. */
record Reply(HttpExchange exchange) {
    private static final String OWN_PAGE =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; connect-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /** A report holds users' text, so it gets an origin of its own, and may run our one script alone. */
    private static final String REPORT = "default-src 'none'; script-src 'sha256-" + digest(Page.script())
            + "'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'self'; sandbox allow-scripts allow-downloads allow-modals";

    /** The sheet has no script, and may run none. It keeps the page's origin, so that the page can print it. */
    private static final String SHEET =
            "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'self'; sandbox allow-same-origin allow-modals";

    /** A browser that is still sending when the connection closes shows its own error, and not ours. So the rest is read, unless it is a stranger's or has no stated end. */
    void refuse(int status, PageWording.Fault fault) throws IOException {
        boolean opened =
                String.valueOf(exchange.getRequestHeaders().getFirst("Accept")).startsWith("text/html");
        byte[] bytes = (opened ? page(fault.error()) : JsonOutput.of(fault)).getBytes(StandardCharsets.UTF_8);
        try (OutputStream out = start(
                status, (opened ? "text/html" : "application/json") + "; charset=utf-8", OWN_PAGE, bytes.length)) {
            out.write(bytes);
            out.flush();
            if (status != 403 && exchange.getRequestHeaders().containsKey("Content-Length")) {
                exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    /** For an address that a person opened, such as that of an old tab. */
    private static String page(String message) {
        return "<!DOCTYPE html><html lang=\"" + Language.current().code()
                + "\"><meta charset=\"utf-8\"><title>harvestfit</title><h1>harvestfit</h1><p>"
                + message.replace("&", "&amp;").replace("<", "&lt;") + "</p></html>";
    }

    private static String digest(String text) {
        String hex = Source.of("script", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))
                .checksum();
        return Base64.getEncoder().encodeToString(HexFormat.of().parseHex(hex));
    }

    void json(int status, Object value) throws IOException {
        text(status, "application/json", JsonOutput.of(value));
    }

    void text(int status, String type, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        try (OutputStream out = start(status, type + "; charset=utf-8", OWN_PAGE, bytes.length)) {
            out.write(bytes);
        }
    }

    /** @param sheet whether it is an advice sheet, which has no script */
    void report(Path page, boolean sheet) throws IOException {
        try (OutputStream out = start(200, "text/html; charset=utf-8", sheet ? SHEET : REPORT, Files.size(page))) {
            Files.copy(page, out);
        }
    }

    OutputStream download(String name, String type) throws IOException {
        exchange.getResponseHeaders()
                .set(
                        "Content-Disposition",
                        "attachment; filename*=UTF-8''" + URLEncoder.encode(name, StandardCharsets.UTF_8));
        return start(200, type, OWN_PAGE, 0);
    }

    private OutputStream start(int status, String type, String policy, long length) throws IOException {
        Map.of(
                        "Content-Type",
                        type,
                        "Content-Security-Policy",
                        policy,
                        "X-Content-Type-Options",
                        "nosniff",
                        "Referrer-Policy",
                        "same-origin",
                        "Cache-Control",
                        "no-store")
                .forEach(exchange.getResponseHeaders()::set);
        boolean head = exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, head ? -1 : length);
        return head ? OutputStream.nullOutputStream() : exchange.getResponseBody();
    }
}
