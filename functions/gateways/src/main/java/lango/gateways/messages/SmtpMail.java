package lango.gateways.messages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.UnsupportedEncodingException;
import java.util.Properties;
import lango.core.channels.Carrier;
import lango.core.channels.Channel;
import lango.core.channels.Endpoint;
import lango.core.channels.Mailer;
import lango.core.channels.SmtpServer;
import lango.core.channels.Undelivered;
import lango.core.settings.SettingsStore;
import lango.core.wording.Message;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;

@Singleton
final class SmtpMail implements Carrier, Mailer {
    private final SettingsStore settings;

    SmtpMail(SettingsStore settings) {
        this.settings = settings;
    }

    @Override
    public boolean serves(Endpoint endpoint) {
        return endpoint instanceof SmtpServer;
    }

    @Override
    public void send(Channel channel, String to, Message message) {
        mail(channel, to, message.subject(), message.text());
    }

    @Override
    @SuppressWarnings("UnusedException") // Its words go into the answer, less the secret.
    public void mail(Channel channel, String to, String subject, String text) {
        SmtpServer server = requireNonNull(channel.smtp());
        Session session = Session.getInstance(propertiesOf(server));
        try {
            MimeMessage mail = new MimeMessage(session);
            mail.setFrom(new InternetAddress(
                    server.from(), settings.current().operator().name(), UTF_8.name()));
            mail.setRecipient(MimeMessage.RecipientType.TO, new InternetAddress(to, true));
            mail.setSubject(subject, UTF_8.name());
            mail.setHeader("Auto-Submitted", "auto-generated");
            mail.setText(text, UTF_8.name());
            Transport.send(mail, server.username(), server.username() == null ? null : channel.revealSecret());
        } catch (MessagingException failure) {
            throw explained(failure, Quotes.ofAnswer(String.valueOf(failure.getMessage()), channel));
        } catch (UnsupportedEncodingException impossible) {
            throw new IllegalStateException("Every JVM has UTF-8", impossible);
        }
    }

    private static Properties propertiesOf(SmtpServer server) {
        String timeout = Long.toString(Exchange.DEADLINE.toMillis());
        String startTls = Boolean.toString(server.security() == SmtpServer.Security.STARTTLS);
        Properties properties = new Properties();
        properties.setProperty("mail.smtp.host", server.host());
        properties.setProperty("mail.smtp.port", Integer.toString(server.port()));
        properties.setProperty("mail.smtp.connectiontimeout", timeout);
        properties.setProperty("mail.smtp.timeout", timeout);
        properties.setProperty("mail.smtp.starttls.enable", startTls);
        properties.setProperty("mail.smtp.starttls.required", startTls);
        properties.setProperty("mail.smtp.ssl.enable", Boolean.toString(server.security() == SmtpServer.Security.TLS));
        properties.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        // A server that has taken the mail and then hangs up must not get it again.
        properties.setProperty("mail.smtp.quitwait", "false");
        // Otherwise the greeting and the Message-ID would name the machine.
        properties.setProperty("mail.from", server.from());
        properties.setProperty(
                "mail.smtp.localhost", server.from().substring(server.from().indexOf('@') + 1));
        return properties;
    }

    private static Undelivered explained(MessagingException failure, String answer) {
        if (failure instanceof AuthenticationFailedException) {
            return new Undelivered("The mail server refused the username or password", true, answer);
        }
        if (failure instanceof AddressException) {
            return new Undelivered("Mail cannot be sent to this address", false, answer);
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            int code = replyCodeOf(cause);
            if (code > 0) {
                return new Undelivered("The mail server answered " + code, code < 500, answer);
            }
        }
        return new Undelivered("The mail server could not be reached, or not securely", true, answer);
    }

    private static int replyCodeOf(Throwable failure) {
        if (failure instanceof SMTPAddressFailedException recipient) {
            return recipient.getReturnCode();
        }
        return failure instanceof SMTPSendFailedException mail ? mail.getReturnCode() : 0;
    }
}
