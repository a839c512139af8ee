package lango.core.links;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import lango.core.net.ConnectionId;
import lango.core.net.Login;
import lango.core.settings.Deployment;
import lango.core.settings.SettingsStore;

/** The links in notices, which the portal accepts without a sign-in. */
@Singleton
public final class Links {
    private static final String PAY = "pay";
    private static final String VERIFY = "verify";
    private static final String DOCUMENT = "document";
    private static final Duration DOCUMENT_LIFETIME = Duration.ofDays(400);
    private static final Duration PAY_LIFETIME = Duration.ofDays(45);
    private static final Duration VERIFY_LIFETIME = Duration.ofDays(3);

    /** Whoever has the link could read mail to this address. It proves nothing once the customer has another. */
    public record Mailbox(String customer, String email) {}

    private final Signer signer;
    private final SettingsStore settings;
    private final Deployment deployment;

    public Links(Signer signer, SettingsStore settings, Deployment deployment) {
        this.signer = signer;
        this.settings = settings;
        this.deployment = deployment;
    }

    public String pay(Login login) {
        return pay(ConnectionId.firstAt(login));
    }

    public String pay(ConnectionId connection) {
        return link(PAY, connection.toString(), PAY_LIFETIME);
    }

    public Optional<Login> openPay(String token) {
        return connectionToPay(token).map(ConnectionId::login);
    }

    public Optional<ConnectionId> connectionToPay(String token) {
        return signer.open(PAY, token).map(ConnectionId::parse);
    }

    public String verify(Mailbox mailbox) {
        return link(VERIFY, mailbox.customer() + " " + mailbox.email(), VERIFY_LIFETIME);
    }

    public Optional<Mailbox> openVerify(String token) {
        return signer.open(VERIFY, token).map(text -> text.split(" ", 2)).map(parts -> new Mailbox(parts[0], parts[1]));
    }

    /** For a receipt or an invoice, by a name that its printer knows. */
    public String document(String name) {
        return deployment.publicUrl(settings.current()) + "/api/v1/portal/document?token="
                + signer.sign(DOCUMENT, name, DOCUMENT_LIFETIME);
    }

    public Optional<String> openDocument(String token) {
        return signer.open(DOCUMENT, token);
    }

    public String portal() {
        return deployment.publicUrl(settings.current()) + "/portal/";
    }

    private String link(String purpose, String text, Duration lifetime) {
        return portal() + "?" + purpose + "=" + signer.sign(purpose, text, lifetime);
    }
}
