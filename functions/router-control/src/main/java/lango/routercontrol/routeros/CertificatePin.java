package lango.routercontrol.routeros;

import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;
import lango.core.routers.Fingerprint;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * Trusts one certificate, whoever signed it and whatever its dates: routers sign their own, and their clocks are often
 * wrong. Without a pin it trusts the one that it is shown, for the caller to pin.
 */
final class CertificatePin implements X509TrustManager {
    private final @Nullable Fingerprint pinned;
    private @Nullable Fingerprint shown;

    CertificatePin(@Nullable Fingerprint pinned) {
        this.pinned = pinned;
    }

    /** Shakes hands within the time-out of {@code plain}. */
    Socket secure(Socket plain) throws IOException {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, new TrustManager[] {this}, null);
            SSLSocket tls = (SSLSocket) context.getSocketFactory()
                    .createSocket(plain, plain.getInetAddress().getHostAddress(), plain.getPort(), true);
            tls.startHandshake();
            return tls;
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("Every JVM has TLS", impossible);
        }
    }

    @Nullable
    Fingerprint shown() {
        return shown;
    }

    boolean wasViolated() {
        return pinned != null && shown != null && !pinned.equals(shown);
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType) throws CertificateException {
        shown = new Fingerprint(DigestUtils.sha256Hex(chain[0].getEncoded()));
        if (wasViolated()) {
            throw new CertificateException("Not the pinned certificate");
        }
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType) throws CertificateException {
        throw new CertificateException("Lango is never the server");
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
        return new X509Certificate[0];
    }
}
