package lango.core.wording;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.contact.Language;
import lango.core.links.Links;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.store.Draft;
import lango.core.store.Facts;
import lango.core.store.Key;
import lango.core.store.Lists;
import lango.core.store.Query;

/** Only edited templates are stored, so the others improve with Lango. */
@Singleton
public final class NoticeTemplates {
    private final Facts facts;
    private final Lists lists;
    private final SettingsStore settings;
    private final Links links;

    public NoticeTemplates(Facts facts, Lists lists, SettingsStore settings, Links links) {
        this.facts = facts;
        this.lists = lists;
        this.settings = settings;
        this.links = links;
    }

    public static NoticeTemplate standard(NoticeKind kind, Language language) {
        return new NoticeTemplate(
                kind,
                language,
                Phrasing.words(language, kind.id() + ".subject"),
                Phrasing.words(language, kind.id() + ".text"));
    }

    /** A reminder that staff send by hand, to someone who is late and still online. */
    public static NoticeTemplate overdue(Language language) {
        return new NoticeTemplate(
                NoticeKind.REMINDER,
                language,
                Phrasing.words(language, "overdue.subject"),
                Phrasing.words(language, "overdue.text"));
    }

    public NoticeTemplate get(NoticeKind kind, Language language) {
        return facts.find(NoticeTemplate.key(kind, language)).orElseGet(() -> standard(kind, language));
    }

    public List<NoticeTemplate> all() {
        Map<Key<NoticeTemplate>, NoticeTemplate> edited =
                lists.all(NoticeTemplate.class, Query.partition(NoticeTemplate.PARTITION)).stream()
                        .collect(Collectors.toMap(NoticeTemplate::key, template -> template));
        return Stream.of(NoticeKind.values())
                .flatMap(kind -> Stream.of(Language.values()).map(language -> standard(kind, language)))
                .map(standard -> edited.getOrDefault(standard.key(), standard))
                .toList();
    }

    public NoticeTemplate save(NoticeTemplate template) {
        return facts.update(template.key(), draft -> draft.set(template));
    }

    public NoticeTemplate reset(NoticeKind kind, Language language) {
        facts.edit(NoticeTemplate.key(kind, language), Draft::delete);
        return standard(kind, language);
    }

    public Message preview(NoticeTemplate template) {
        Moment moment = settings.now();
        return template.filled(
                new Phrasing(template.language(), moment.settings()).samples(links.portal(), moment.now()));
    }
}
