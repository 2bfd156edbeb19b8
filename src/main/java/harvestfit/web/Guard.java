package harvestfit.web;

import com.sun.net.httpserver.HttpExchange;
import harvestfit.text.Text;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;

/** Keeps out every page but our own: other sites in the browser can send requests here, and can rebind a name to this address. */
final class Guard {
    private final String token;
    private final String host;

    Guard(int port) {
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        token = HexFormat.of().formatHex(secret);
        host = "127.0.0.1:" + port;
    }

    String address() {
        return "http://" + host + "/" + token + "/";
    }

    /** The steps of the path after the token. */
    List<String> admit(HttpExchange exchange) {
        List<String> origins = exchange.getRequestHeaders().getOrDefault("Origin", List.of());
        if (!List.of(host).equals(exchange.getRequestHeaders().get("Host"))
                || !origins.stream().allMatch(("http://" + host)::equals)) {
            throw new Refusal(403, Text.of("refusal.stranger"));
        }
        List<String> steps =
                List.of(String.valueOf(exchange.getRequestURI().getRawPath()).split("/", -1));
        if (steps.size() < 3
                || !MessageDigest.isEqual(
                        steps.get(1).getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8))) {
            throw new Refusal(403, Text.of("refusal.old-address"));
        }
        return steps.subList(2, steps.size());
    }
}
