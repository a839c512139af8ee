package lango.core.control;

/**
 * A router user's name and password, which only the holder of one of {@link OneTimeKeys} can read.
 *
 * @param key the public key that was offered
 * @param senderKey the public half of a key that the sender made for this alone
 */
public record SealedLogin(String key, String senderKey, String text) {}
