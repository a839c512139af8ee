package lango.gateways.messages;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import lango.core.alerts.Telegram;
import lango.core.alerts.TelegramBot;
import lango.core.channels.Undelivered;

/** The Bot API. A message has no {@code parse_mode}, so a name in it stays text. */
@Singleton
final class TelegramApi implements Telegram {

    @Override
    public void send(TelegramBot bot, String chatId, String text) {
        call(
                bot,
                "sendMessage",
                JsonNodeFactory.instance.objectNode().put("chat_id", chatId).put("text", text));
    }

    @Override
    public List<Chat> recentChats(TelegramBot bot) {
        // An offset would make Telegram forget the updates before it.
        return call(bot, "getUpdates", JsonNodeFactory.instance.objectNode()).findValues("chat").stream()
                .map(chat -> new Chat(
                        chat.path("id").asText(),
                        chat.path(chat.has("title") ? "title" : "first_name").asText()))
                .distinct()
                .toList();
    }

    private static JsonNode call(TelegramBot bot, String method, ObjectNode body) {
        String token = bot.token().reveal();
        Exchange exchange = Exchange.of(HttpRequest.newBuilder(URI.create(bot.host() + "/bot" + token + "/" + method))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body.toString()))
                .build());
        JsonNode answer = exchange.json();
        if (!answer.path("ok").asBoolean()) {
            throw new Undelivered(
                    "Telegram answered " + exchange.status(),
                    exchange.mayPass(),
                    Quotes.without(List.of(token), answer.path("description").asText()));
        }
        return answer.path("result");
    }
}
