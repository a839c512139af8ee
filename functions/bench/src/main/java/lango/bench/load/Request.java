package lango.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A RADIUS request. tinyradius would take a share of the cores that are being measured. */
final class Request {
    static final int HEADER = 20;
    private static final int DIGEST = 16;
    private static final byte ACCESS_REQUEST = 1;
    private static final byte ACCOUNTING_REQUEST = 4;

    private final ByteArrayOutputStream attributes = new ByteArrayOutputStream(256);
    private final @Nullable String password;

    private Request(@Nullable String password) {
        this.password = password;
    }

    static Request login(String password) {
        return new Request(password);
    }

    static Request accounting() {
        return new Request(null);
    }

    boolean isLogin() {
        return password != null;
    }

    Request with(Attribute attribute, byte[] value) {
        attributes.write(attribute.type);
        attributes.write(value.length + 2);
        attributes.writeBytes(value);
        return this;
    }

    Request with(Attribute attribute, String text) {
        return with(attribute, text.getBytes(UTF_8));
    }

    /** The lower 32 bits. */
    Request with(Attribute attribute, long number) {
        return with(attribute, ByteBuffer.allocate(4).putInt((int) number).array());
    }

    /** Call once. */
    byte[] encode(int id, Signing signing) {
        byte[] authenticator = new byte[DIGEST];
        if (password == null) {
            byte[] packet = packet(ACCOUNTING_REQUEST, id, authenticator);
            System.arraycopy(signing.authenticator(packet, authenticator), 0, packet, HEADER - DIGEST, DIGEST);
            return packet;
        }
        ThreadLocalRandom.current().nextBytes(authenticator);
        with(Attribute.USER_PASSWORD, signing.hidden(password, authenticator));
        with(Attribute.MESSAGE_AUTHENTICATOR, new byte[DIGEST]);
        byte[] packet = packet(ACCESS_REQUEST, id, authenticator);
        System.arraycopy(signing.messageAuthenticator(packet), 0, packet, packet.length - DIGEST, DIGEST);
        return packet;
    }

    private byte[] packet(byte code, int id, byte[] authenticator) {
        int length = HEADER + attributes.size();
        return ByteBuffer.allocate(length)
                .put(code)
                .put((byte) id)
                .putShort((short) length)
                .put(authenticator)
                .put(attributes.toByteArray())
                .array();
    }
}
