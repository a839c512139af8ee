package lango.core.notices;

import jakarta.inject.Singleton;
import java.time.Instant;
import lango.core.problems.Require;
import lango.core.store.Facts;

/** Takes WhatsApp's word that a message it had queued has failed. {@link NoticeRetries} then tries the next channel. */
@Singleton
public final class Bounces {

    private final Facts facts;

    public Bounces(Facts facts) {
        this.facts = facts;
    }

    /** A repeat changes nothing, and nor does a report of a test or of another program's message. */
    public void note(String noticeId, String reason) {
        if (Require.isId(noticeId)) {
            facts.edit(
                    Notice.key(noticeId),
                    draft -> draft.find()
                            .filter(notice -> notice.bounce() == null)
                            .ifPresent(notice -> draft.set(notice.bounced(reason, Instant.now()))));
        }
    }
}
