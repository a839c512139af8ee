package lango.api.arrears;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lango.core.access.Decision;
import lango.core.arrears.Owing;
import lango.core.contact.Language;
import lango.core.customers.Customer;
import lango.core.lines.Line;
import lango.core.links.Links;
import lango.core.settings.Moment;
import lango.core.wording.NoticeKind;
import lango.core.wording.NoticeTemplate;
import lango.core.wording.NoticeTemplates;
import lango.core.wording.Phrasing;

/** Words for staff to send from their own WhatsApp. It is for one request, and reads each template once. */
final class Reminders {
    private final NoticeTemplates templates;
    private final Links links;
    private final Moment moment;
    private final Map<Map.Entry<NoticeKind, Language>, NoticeTemplate> read = new HashMap<>();

    Reminders(NoticeTemplates templates, Links links, Moment moment) {
        this.templates = templates;
        this.links = links;
        this.moment = moment;
    }

    String textFor(Owing owing) {
        Optional<Customer> customer = Optional.ofNullable(owing.customer());
        Phrasing phrasing = new Phrasing(
                customer.map(Customer::language)
                        .orElse(moment.settings().operator().language()),
                moment.settings());
        Line line = owing.line();
        return templateFor(owing, phrasing.language())
                .filled(Map.of(
                        "operator", phrasing.operator(),
                        "name", customer.map(Customer::name).orElse(phrasing.stranger()),
                        "login",
                                line == null
                                        ? customer.orElseThrow().id()
                                        : line.login().text(),
                        "plan", owing.plan() == null ? "" : owing.plan().name(),
                        "expires", phrasing.time(owing.dueAt()),
                        "amount", phrasing.amount(owing.amount()),
                        "link", line == null ? links.portal() : links.pay(line.connectionId())))
                .text();
    }

    /** Someone who is late but still online is told neither that it "ends" nor that it "is paused". */
    private NoticeTemplate templateFor(Owing owing, Language language) {
        if (!owing.isOverdueAt(moment.now())) {
            return stored(NoticeKind.REMINDER, language);
        }
        boolean paused = owing.kind() != Owing.Kind.DEBT
                && Decision.decide(requireNonNull(owing.line()).connection(), moment)
                        .hasRunOut();
        return paused ? stored(NoticeKind.ISOLATION, language) : NoticeTemplates.overdue(language);
    }

    private NoticeTemplate stored(NoticeKind kind, Language language) {
        return read.computeIfAbsent(Map.entry(kind, language), key -> templates.get(kind, language));
    }
}
