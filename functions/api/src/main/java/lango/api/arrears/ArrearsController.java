package lango.api.arrears;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import lango.api.callers.Caller;
import lango.api.http.Allowed;
import lango.api.printing.Printing;
import lango.core.arrears.Arrears;
import lango.core.arrears.Owing;
import lango.core.customers.Area;
import lango.core.links.Links;
import lango.core.money.Money;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.staff.Permission;
import lango.core.wording.NoticeTemplates;
import org.jspecify.annotations.Nullable;

@Tag(name = "Payments")
@Controller("/api/v1/arrears")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.FIND)
final class ArrearsController {
    /** With their reminders, these are about 2 MB. */
    private static final int MAX_ITEMS = 2000;

    /**
     * @param overdue the part of the total that is due already
     * @param count of all, of whom {@code items} has the first 2,000
     * @param areas by name, and last those who have none
     * @param complete false while what was stored before an upgrade or a restore is still being listed
     */
    record ArrearsView(
            Money total, Money overdue, int count, List<AreaTotal> areas, List<OwingView> items, boolean complete) {}

    record AreaTotal(@Nullable String area, int count, Money total) {
        static AreaTotal of(List<Owing> there) {
            return new AreaTotal(there.get(0).area().map(Area::name).orElse(null), there.size(), Owing.totalOf(there));
        }
    }

    private final Arrears arrears;
    private final NoticeTemplates templates;
    private final Links links;
    private final SettingsStore settings;

    ArrearsController(Arrears arrears, NoticeTemplates templates, Links links, SettingsStore settings) {
        this.arrears = arrears;
        this.templates = templates;
        this.links = links;
        this.settings = settings;
    }

    /**
     * Who is overdue or soon due, prepaid and postpaid alike, the earliest first.
     *
     * @param withinDays how far to look ahead, from 0 for the overdue alone to 366
     */
    @Get
    ArrearsView listArrears(@QueryValue(defaultValue = "7") int withinDays, @QueryValue @Nullable String area) {
        Arrears.Listed listed = listed(withinDays, area);
        List<Owing> owings = listed.owings();
        Moment moment = settings.now();
        Reminders reminders = new Reminders(templates, links, moment);
        boolean sells = Caller.current().role().has(Permission.SELL);
        return new ArrearsView(
                Owing.totalOf(owings),
                Owing.totalOf(owings.stream()
                        .filter(owing -> owing.isOverdueAt(moment.now()))
                        .toList()),
                owings.size(),
                listed.byArea().stream().map(AreaTotal::of).toList(),
                owings.stream()
                        .limit(MAX_ITEMS)
                        .map(owing -> OwingView.of(
                                owing, moment, sells && owing.amount().signum() > 0 ? reminders.textFor(owing) : null))
                        .toList(),
                listed.complete());
    }

    /**
     * The same as a collector's round to print: a sheet for each area, by address.
     *
     * @param lang en, id or sw
     */
    @Get(value = "/round", produces = MediaType.TEXT_HTML)
    HttpResponse<String> printRound(
            @QueryValue(defaultValue = "7") int withinDays,
            @QueryValue @Nullable String area,
            @QueryValue(defaultValue = "en") String lang) {
        return new Round(new Printing(lang), settings.now())
                .page(listed(withinDays, area).byArea());
    }

    private Arrears.Listed listed(int withinDays, @Nullable String area) {
        return arrears.within(withinDays, area == null || area.isBlank() ? null : new Area(area));
    }
}
