package lango.core.alerts;

import static java.util.Objects.requireNonNullElse;

import lango.core.problems.InvalidInput;

import lango.core.channels.StandIns;

import org.jspecify.annotations.Nullable;

import lango.core.secrets.Secret;

import lango.core.problems.Require;

import java.util.List;

/** Each call throws {@link lango.core.channels.Undelivered} if Telegram does not take it. */
public interface Telegram {

    record Chat(String id, String name) {}

    void send(TelegramBot bot, String chatId, String text);

    /** Those in which someone has written to the bot within the last day. */
    List<Chat> recentChats(TelegramBot bot);
}
