package lango.local.simulator;

import java.security.MessageDigest;
import java.util.Arrays;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;

/** The two digests that sign RADIUS packets. */
final class Digests {
    private Digests() {}

    static byte[] md5(byte[]... parts) {
        MessageDigest md5 = DigestUtils.getMd5Digest();
        Arrays.stream(parts).forEach(md5::update);
        return md5.digest();
    }

    /** The Message-Authenticator (RFC 3579) that {@code packet} should carry, given the authenticator that it covers. */
    static byte[] messageAuthenticator(byte[] packet, byte[] authenticator, String secret) {
        byte[] covered = packet.clone();
        System.arraycopy(authenticator, 0, covered, 4, 16);
        int at = messageAuthenticatorOffset(packet);
        Arrays.fill(covered, at, at + 16, (byte) 0);
        return new HmacUtils(HmacAlgorithms.HMAC_MD5, secret).hmac(covered);
    }

    static boolean hasValidMessageAuthenticator(byte[] packet, byte[] authenticator, String secret) {
        int at = messageAuthenticatorOffset(packet);
        return at > 0
                && MessageDigest.isEqual(
                        Arrays.copyOfRange(packet, at, at + 16), messageAuthenticator(packet, authenticator, secret));
    }

    /** Where the attribute's value starts, or -1. */
    static int messageAuthenticatorOffset(byte[] packet) {
        for (int at = 20; at + 18 <= packet.length; at += Math.max(2, packet[at + 1] & 0xFF)) {
            if (packet[at] == Attributes.MESSAGE_AUTHENTICATOR) {
                return at + 2;
            }
        }
        return -1;
    }
}
