package lango.radius.proofs;

import java.security.MessageDigest;
import java.util.Arrays;
import org.apache.commons.codec.digest.DigestUtils;
import org.bouncycastle.crypto.digests.MD4Digest;

/** The old hashes that PPP's methods prescribe. */
final class Digests {
    private Digests() {}

    static byte[] md4(byte[] input) {
        MD4Digest digest = new MD4Digest();
        digest.update(input, 0, input.length);
        byte[] hash = new byte[digest.getDigestSize()];
        digest.doFinal(hash, 0);
        return hash;
    }

    static byte[] md5(byte[]... parts) {
        return hash(DigestUtils.getMd5Digest(), parts);
    }

    static byte[] sha1(byte[]... parts) {
        return hash(DigestUtils.getSha1Digest(), parts);
    }

    private static byte[] hash(MessageDigest digest, byte[]... parts) {
        Arrays.stream(parts).forEach(digest::update);
        return digest.digest();
    }
}
