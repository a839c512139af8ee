package lango.core.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.spec.X509EncodedKeySpec;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import javax.crypto.Cipher;
import javax.crypto.KeyAgreement;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import lango.core.routers.ApiAccess;
import lango.core.routers.Router;
import lango.core.routers.RouterFault;
import lango.core.secrets.Secret;
import lango.core.secrets.Sha256;

/**
 * The way from the API to whatever reaches a router leads through the store, and so into its backups. A password takes
 * it only sealed to a key that lives in the memory of that last process, until it is used or for half a minute.
 */
public final class OneTimeKeys {
    private static final String CURVE = "X25519";
    private static final Duration LIFETIME = Duration.ofSeconds(30);
    private static final int TAG_BITS = 128;
    private static final int NONCE_BYTES = 12;
    private static final int PLAIN_API_PORT = 8728;

    private final Map<String, PrivateKey> offered = new ConcurrentHashMap<>();

    /** Returns a new public key. */
    public String offer() {
        KeyPair pair = newPair();
        String key = encoded(pair.getPublic().getEncoded());
        offered.put(key, pair.getPrivate());
        CompletableFuture.delayedExecutor(LIFETIME.toSeconds(), TimeUnit.SECONDS)
                .execute(() -> offered.remove(key));
        return key;
    }

    static SealedLogin seal(String key, String username, Secret password) throws GeneralSecurityException {
        KeyPair own = newPair();
        byte[] text = cipher(Cipher.ENCRYPT_MODE, own.getPrivate(), key)
                .doFinal((username + "\n" + password.reveal()).getBytes(UTF_8));
        return new SealedLogin(key, encoded(own.getPublic().getEncoded()), encoded(text));
    }

    /** Works once. The port, and TLS with its pinned certificate, are those that the router is registered with. */
    public ApiAccess open(SealedLogin login, Router router) throws RouterFault {
        String[] parts = Optional.ofNullable(offered.remove(login.key()))
                .flatMap(own -> opened(login, own))
                .orElseThrow(() -> RouterFault.refusal("The password did not reach the router in time. Try again."))
                .split("\n", 2);
        ApiAccess usual = router.api();
        return usual == null
                ? new ApiAccess(PLAIN_API_PORT, parts[0], new Secret(parts[1]), false)
                : new ApiAccess(usual.port(), parts[0], new Secret(parts[1]), usual.tls(), usual.fingerprint());
    }

    private static Optional<String> opened(SealedLogin login, PrivateKey own) {
        try {
            return Optional.of(new String(
                    cipher(Cipher.DECRYPT_MODE, own, login.senderKey())
                            .doFinal(Base64.getDecoder().decode(login.text())),
                    UTF_8));
        } catch (GeneralSecurityException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    /** A key seals one text only, so its nonce can be fixed. */
    private static Cipher cipher(int mode, PrivateKey own, String other) throws GeneralSecurityException {
        KeyAgreement agreement = KeyAgreement.getInstance(CURVE);
        agreement.init(own);
        agreement.doPhase(
                KeyFactory.getInstance(CURVE)
                        .generatePublic(
                                new X509EncodedKeySpec(Base64.getDecoder().decode(other))),
                true);
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(
                mode,
                new SecretKeySpec(Sha256.of(encoded(agreement.generateSecret())), "AES"),
                new GCMParameterSpec(TAG_BITS, new byte[NONCE_BYTES]));
        return cipher;
    }

    private static KeyPair newPair() {
        try {
            return KeyPairGenerator.getInstance(CURVE).generateKeyPair();
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("Every JVM has " + CURVE, impossible);
        }
    }

    private static String encoded(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
