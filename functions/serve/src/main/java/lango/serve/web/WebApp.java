package lango.serve.web;

import java.util.Locale;
import java.util.Map;

/** The two static apps, and what a browser may do on their pages. */
public enum WebApp {
    PORTAL("style-src 'self'", "()"),
    /** Its component library writes style elements, and staff take a customer's location from their phone. */
    ADMIN("style-src 'self' 'unsafe-inline'", "(self)");

    private final String styles;
    private final String geolocation;

    WebApp(String styles, String geolocation) {
        this.geolocation = geolocation;
        this.styles = styles;
    }

    public String folder() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Map<CharSequence, CharSequence> securityHeaders() {
        return Map.of(
                "Content-Security-Policy",
                "default-src 'none'; script-src 'self'; " + styles + "; img-src 'self' data:; font-src 'self'; "
                        + "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
                "X-Content-Type-Options",
                "nosniff",
                "X-Frame-Options",
                "DENY",
                "Referrer-Policy",
                "no-referrer",
                "Cross-Origin-Opener-Policy",
                "same-origin",
                "Permissions-Policy",
                "camera=(), geolocation=" + geolocation + ", microphone=()");
    }
}
