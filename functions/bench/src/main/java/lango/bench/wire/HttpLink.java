package lango.bench.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Locale;

/** One HTTP/1.1 connection on loopback whose messages have a length and take turns. It does next to no work. */
final class HttpLink implements AutoCloseable {
    private static final String LENGTH = "\r\ncontent-length:";

    /** @param bytes the whole message, a byte to a character */
    record Message(String bytes, int bodyAt) {
        String body() {
            return bytes.substring(bodyAt);
        }

        boolean headHas(String text) {
            return bytes.lastIndexOf(text, bodyAt) >= 0;
        }
    }

    private final Socket socket;
    private final byte[] buffer = new byte[64 * 1024];

    HttpLink(Socket socket) throws IOException {
        this.socket = socket;
        socket.setTcpNoDelay(true);
    }

    static HttpLink to(int port) throws IOException {
        return new HttpLink(new Socket(InetAddress.getLoopbackAddress(), port));
    }

    Message exchange(Message request) throws IOException {
        write(request);
        return read();
    }

    void write(Message message) throws IOException {
        socket.getOutputStream().write(message.bytes().getBytes(ISO_8859_1));
    }

    Message read() throws IOException {
        String bytes = more();
        while (!bytes.contains("\r\n\r\n")) {
            bytes += more();
        }
        int bodyAt = bytes.indexOf("\r\n\r\n") + 4;
        String head = bytes.substring(0, bodyAt).toLowerCase(Locale.ROOT);
        int lengthAt = head.indexOf(LENGTH) + LENGTH.length();
        int length = Integer.parseInt(
                head.substring(lengthAt, head.indexOf('\r', lengthAt)).strip());
        while (bytes.length() < bodyAt + length) {
            bytes += more();
        }
        return new Message(bytes, bodyAt);
    }

    private String more() throws IOException {
        int count = socket.getInputStream().read(buffer);
        if (count < 0) {
            throw new EOFException();
        }
        return new String(buffer, 0, count, ISO_8859_1);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
