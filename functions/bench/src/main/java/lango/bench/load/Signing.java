package lango.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import lango.core.secrets.Secret;

/** The shared secret's part in RADIUS (RFC 2865, 2866 and 3579). For one thread. */
final class Signing {
    private final byte[] secret;
    private final MessageDigest md5;
    private final Mac hmac;

    Signing(Secret sharedSecret) {
        secret = sharedSecret.reveal().getBytes(UTF_8);
        try {
            md5 = MessageDigest.getInstance("MD5");
            hmac = Mac.getInstance("HmacMD5");
            hmac.init(new SecretKeySpec(secret, "HmacMD5"));
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("Every JVM has MD5", impossible);
        }
    }

    /** For a password of up to 16 bytes. */
    byte[] hidden(String password, byte[] authenticator) {
        md5.update(secret);
        byte[] hidden = md5.digest(authenticator);
        byte[] plain = password.getBytes(UTF_8);
        for (int i = 0; i < plain.length; i++) {
            hidden[i] ^= plain[i];
        }
        return hidden;
    }

    byte[] messageAuthenticator(byte[] packet) {
        return hmac.doFinal(packet);
    }

    /** What an answer must carry, or an accounting request, whose {@code asked} is all zeros. */
    byte[] authenticator(byte[] packet, byte[] asked) {
        md5.update(packet, 0, 4);
        md5.update(asked);
        md5.update(packet, Request.HEADER, packet.length - Request.HEADER);
        return md5.digest(secret);
    }
}
