package lango.api.notices;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import lango.api.http.Allowed;
import lango.api.http.Parameters;
import lango.core.channels.ChannelId;
import lango.core.contact.Language;
import lango.core.notices.Notice;
import lango.core.notices.Notices;
import lango.core.staff.Permission;
import lango.core.store.Page;
import lango.core.wording.NoticeKind;
import org.jspecify.annotations.Nullable;

@Tag(name = "Notices")
@Controller("/api/v1/notices")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.VIEW)
final class NoticesController {
    /**
     * @param channel the one that took it
     * @param text with its link or code masked, unless it is unsent and this is local mode
     */
    record NoticeView(
            String id,
            NoticeKind kind,
            Notice.State state,
            @Nullable ChannelId channel,
            String to,
            @Nullable String customer,
            Language language,
            int tries,
            @Nullable String problem,
            Instant createdAt,
            @Nullable Instant nextTryAt,
            String subject,
            String text) {

        static NoticeView of(Notice notice) {
            return new NoticeView(
                    notice.id(),
                    notice.kind(),
                    notice.state(),
                    notice.channel(),
                    notice.to(),
                    notice.customer(),
                    notice.language(),
                    notice.tries(),
                    notice.problem(),
                    notice.createdAt(),
                    notice.nextTryAt(),
                    notice.subject(),
                    notice.fullText() == null
                            ? notice.text()
                            : notice.fullText().reveal());
        }
    }

    private final Notices notices;

    NoticesController(Notices notices) {
        this.notices = notices;
    }

    @Get
    Page<NoticeView> listNotices(
            @QueryValue @Nullable String customer,
            @QueryValue @Nullable String state,
            @QueryValue @Nullable String cursor,
            @QueryValue(defaultValue = "50") int limit) {
        return notices.page(
                        customer,
                        Parameters.choice("state", state, Notice.State.class).orElse(null),
                        cursor,
                        limit)
                .map(NoticeView::of);
    }
}
