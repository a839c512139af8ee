package lango.core.alerts;

import java.util.List;

/** Each call throws {@link lango.core.channels.Undelivered} if Telegram does not take it. */
public interface Telegram {

    record Chat(String id, String name) {}

    void send(TelegramBot bot, String chatId, String text);

    /** Those in which someone has written to the bot within the last day. */
    List<Chat> recentChats(TelegramBot bot);
}
