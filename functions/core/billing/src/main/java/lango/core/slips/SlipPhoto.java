package lango.core.slips;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.regex.Pattern;
import lango.core.problems.InvalidInput;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;

/** @param base64 a JPEG, PNG or WebP */
@Unaudited
@StoredAs("slip-photo")
public record SlipPhoto(String slip, String type, String base64, Instant sentAt) implements Fact {

    /** In base 64 it has to fit what a stranger may send, and one item. */
    private static final int MAX_BYTES = 150_000;

    private static final Duration KEPT = Duration.ofDays(90);
    private static final Map<String, Pattern> SIGNATURES = Map.of(
            "image/jpeg", Pattern.compile("\\xFF\\xD8\\xFF"),
            "image/png", Pattern.compile("\\x89PNG\\r\\n\\x1A\\n"),
            "image/webp", Pattern.compile("(?s)RIFF....WEBP"));

    /** Its type is read from its bytes, and never taken from the sender. */
    static SlipPhoto of(String slip, byte[] bytes, Instant now) {
        String content = new String(bytes, ISO_8859_1);
        return SIGNATURES.entrySet().stream()
                .filter(type -> bytes.length <= MAX_BYTES
                        && type.getValue().matcher(content).lookingAt())
                .findAny()
                .map(type ->
                        new SlipPhoto(slip, type.getKey(), Base64.getEncoder().encodeToString(bytes), now))
                .orElseThrow(() -> new InvalidInput("photo", "must be a JPEG, PNG or WebP of at most 150 KB"));
    }

    static Key<SlipPhoto> key(String slip) {
        return Key.of(SlipPhoto.class, "slip-photo#" + slip);
    }

    public byte[] bytes() {
        return Base64.getDecoder().decode(base64);
    }

    @Override
    public Key<SlipPhoto> key() {
        return key(slip);
    }

    @Override
    public Instant discardAt() {
        return sentAt.plus(KEPT);
    }
}
