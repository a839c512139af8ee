package lango.aws.dynamodb;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** Text as zlib bytes. A thread keeps its coders, because zlib sets up 300 KB for a pair of them. */
final class Deflated {
    private static final ThreadLocal<Deflater> DEFLATER =
            ThreadLocal.withInitial(() -> new Deflater(Deflater.BEST_SPEED));
    private static final ThreadLocal<Inflater> INFLATER = ThreadLocal.withInitial(Inflater::new);

    private Deflated() {}

    static byte[] from(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
        Deflater deflater = DEFLATER.get();
        deflater.reset();
        try (OutputStream out = new DeflaterOutputStream(bytes, deflater)) {
            out.write(text.getBytes(UTF_8));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    static String textOf(InputStream bytes) {
        Inflater inflater = INFLATER.get();
        inflater.reset();
        try (InputStream in = new InflaterInputStream(bytes, inflater)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException damaged) {
            throw new IllegalStateException("An item's JSON does not inflate", damaged);
        }
    }
}
