package lango.aws.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import lango.core.archive.Sealing;
import lango.core.secrets.Secret;
import lango.core.secrets.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * Encrypts with AES-GCM under a versioned key. The nonce is a keyed hash of the text and its place, not a random
 * number: a password is written again with every interim update, and random nonces would use up a key within weeks.
 */
@Singleton
public final class Keyring implements Sealing {
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;

    /** Finding a cipher costs more than using it. One that has encrypted refuses the same nonce again, so it is not kept. */
    private static final ThreadLocal<Cipher> DECRYPTERS = ThreadLocal.withInitial(Keyring::newCipher);

    /** What was read is mostly written straight back, and would be sealed to the same text. */
    private final ThreadLocal<@Nullable Opened> lastOpened = new ThreadLocal<>();

    private final SecretSource source;
    private volatile NavigableMap<Integer, Keys> versions = new TreeMap<>();

    private record Opened(Secret secret, String place, int version, String sealed) {}

    private record Keys(SecretKeySpec cipher, SecretKeySpec nonce) {
        static Keys from(String material) {
            return new Keys(
                    new SecretKeySpec(Sha256.of("cipher:" + material), "AES"),
                    new SecretKeySpec(Sha256.of("nonce:" + material), "HmacSHA256"));
        }
    }

    public Keyring(SecretSource source) {
        this.source = source;
    }

    /** The result opens only with the same {@code place}. */
    @Override
    public String seal(Secret secret, String place) {
        Map.Entry<Integer, Keys> newest = (versions.isEmpty() ? load() : versions).lastEntry();
        Opened last = lastOpened.get();
        if (last != null
                && last.version() == newest.getKey()
                && last.place().equals(place)
                && last.secret().equals(secret)) {
            return last.sealed();
        }
        byte[] text = secret.reveal().getBytes(UTF_8);
        try {
            Mac hash = Mac.getInstance("HmacSHA256");
            hash.init(newest.getValue().nonce());
            hash.update(Sha256.of(place));
            byte[] nonce = Arrays.copyOf(hash.doFinal(text), NONCE_BYTES);
            byte[] encrypted = ready(newCipher(), Cipher.ENCRYPT_MODE, newest.getValue(), nonce, place)
                    .doFinal(text);
            byte[] sealed = ByteBuffer.allocate(NONCE_BYTES + encrypted.length)
                    .put(nonce)
                    .put(encrypted)
                    .array();
            return newest.getKey() + "."
                    + Base64.getUrlEncoder().withoutPadding().encodeToString(sealed);
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("Every JVM has AES-GCM", impossible);
        }
    }

    public Secret open(String sealed, String place) {
        int dot = sealed.indexOf('.');
        int version = Integer.parseInt(sealed.substring(0, dot));
        // A process that started later may have a key that was added since.
        Keys keys = (versions.containsKey(version) ? versions : load()).get(version);
        if (keys == null) {
            throw new IllegalStateException("A stored secret needs key version " + version + ", which is missing");
        }
        byte[] bytes = Base64.getUrlDecoder().decode(sealed.substring(dot + 1));
        try {
            Cipher cipher =
                    ready(DECRYPTERS.get(), Cipher.DECRYPT_MODE, keys, Arrays.copyOf(bytes, NONCE_BYTES), place);
            Secret secret =
                    new Secret(new String(cipher.doFinal(bytes, NONCE_BYTES, bytes.length - NONCE_BYTES), UTF_8));
            lastOpened.set(new Opened(secret, place, version, sealed));
            return secret;
        } catch (GeneralSecurityException wrong) {
            throw new IllegalStateException("A stored secret does not open with key version " + version, wrong);
        }
    }

    @Override
    public Optional<Secret> tryOpen(String sealed, String place) {
        try {
            return Optional.of(open(sealed, place));
        } catch (IllegalStateException | IllegalArgumentException notSealedHere) {
            return Optional.empty();
        }
    }

    private static Cipher newCipher() {
        try {
            return Cipher.getInstance("AES/GCM/NoPadding");
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("Every JVM has AES-GCM", impossible);
        }
    }

    private static Cipher ready(Cipher cipher, int mode, Keys keys, byte[] nonce, String place)
            throws GeneralSecurityException {
        cipher.init(mode, keys.cipher(), new GCMParameterSpec(TAG_BITS, nonce));
        cipher.updateAAD(place.getBytes(UTF_8));
        return cipher;
    }

    @SuppressWarnings("UnusedException") // The parser's message would quote a key.
    private NavigableMap<Integer, Keys> load() {
        NavigableMap<Integer, Keys> loaded = new TreeMap<>();
        try {
            new ObjectMapper()
                    .readValue(source.keys().reveal(), new TypeReference<Map<Integer, String>>() {})
                    .forEach((version, material) -> loaded.put(version, Keys.from(material)));
        } catch (JsonProcessingException malformed) {
            throw new IllegalStateException("The keys must be a JSON object such as {\"1\": \"random text\"}");
        }
        versions = loaded;
        return loaded;
    }
}
