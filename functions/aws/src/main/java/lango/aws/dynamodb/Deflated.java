package lango.aws.dynamodb;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Text as zlib bytes. */
final class Deflated {
    private Deflated() {}

    static byte[] from(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
        Deflater quick = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(bytes, quick)) {
            out.write(text.getBytes(UTF_8));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            quick.end();
        }
        return bytes.toByteArray();
    }

    static String textOf(InputStream bytes) {
        try (InputStream in = new InflaterInputStream(bytes)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException damaged) {
            throw new IllegalStateException("An item's JSON does not inflate", damaged);
        }
    }
}
