package lango.core.channels;

/** Sends mail that is no notice to a subscriber. */
public interface Mailer {

    /** @throws Undelivered unless the email channel's server has accepted it */
    void mail(Channel channel, String to, String subject, String text);
}
