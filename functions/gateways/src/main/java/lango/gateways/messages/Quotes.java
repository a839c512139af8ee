package lango.gateways.messages;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lango.core.channels.Channel;
import lango.core.channels.HttpGateway;

/** The forms that a value takes on the wire. */
final class Quotes {
    private static final int MAX_ANSWER_LENGTH = 300;
    private static final int SHORTEST_KEY = 8;

    private Quotes() {}

    static String forUrl(String value) {
        return URLEncoder.encode(value, UTF_8).replace("+", "%20");
    }

    /** Without the quotation marks, which are the template's. */
    static String forJson(String value) {
        return new String(JsonStringEncoder.getInstance().quoteAsString(value));
    }

    static String forBasic(String username, String password) {
        return Base64.getEncoder().encodeToString((username + ":" + password).getBytes(UTF_8));
    }

    /** The start of a provider's answer, less the secret: some repeat the request that they refuse. */
    static String ofAnswer(String answer, Channel channel) {
        String secret = channel.revealSecret();
        if (secret.isEmpty()) {
            return without(List.of(), answer);
        }
        String username =
                Optional.ofNullable(channel.http()).map(HttpGateway::username).orElse("");
        List<String> forms =
                new ArrayList<>(List.of(forBasic(username, secret), forUrl(secret), forJson(secret), secret));
        // Wablas's key is two, with a dot between them.
        Pattern.compile("\\.")
                .splitAsStream(secret)
                .filter(part -> part.length() >= SHORTEST_KEY)
                .forEach(forms::add);
        return without(forms, answer);
    }

    static String without(List<String> secrets, String answer) {
        String safe = answer;
        for (String secret : secrets) {
            safe = safe.replace(secret, "********");
        }
        return safe.substring(0, Math.min(safe.length(), MAX_ANSWER_LENGTH)).strip();
    }
}
