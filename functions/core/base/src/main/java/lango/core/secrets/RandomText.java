package lango.core.secrets;

import java.security.SecureRandom;

/** Unguessable text. SecureRandom reseeds itself when a Lambda snapshot is restored. */
public final class RandomText {
    /** Without 0, O, 1, I and L, which people misread. */
    public static final String UNAMBIGUOUS = "23456789ABCDEFGHJKMNPQRSTUVWXYZ";

    private static final String LOWER_CASE = "0123456789abcdefghijklmnopqrstuvwxyz";
    private static final SecureRandom RANDOM = new SecureRandom();

    private RandomText() {}

    /** 62 bits: unique among a table's items of one kind. */
    public static String id() {
        return from(LOWER_CASE, 12);
    }

    /** Starts with the real time, which orders what happens within one second of Lango's clock. */
    public static String orderedId() {
        return Long.toString(System.currentTimeMillis(), Character.MAX_RADIX) + id();
    }

    /** 206 bits. */
    public static String token() {
        return from(LOWER_CASE, 40);
    }

    /** @param alphabet of at most 256 characters */
    public static String from(String alphabet, int length) {
        // Bytes from here up would favour the alphabet's first characters.
        int unfair = 256 - 256 % alphabet.length();
        StringBuilder text = new StringBuilder(length);
        byte[] bytes = new byte[length + 4];
        while (text.length() < length) {
            // Drawn together, since each draw takes a lock that every request needs.
            RANDOM.nextBytes(bytes);
            for (int i = 0; i < bytes.length && text.length() < length; i++) {
                int value = Byte.toUnsignedInt(bytes[i]);
                if (value < unfair) {
                    text.append(alphabet.charAt(value % alphabet.length()));
                }
            }
        }
        return text.toString();
    }
}
