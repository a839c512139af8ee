package lango.api.search;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import lango.api.callers.Caller;
import lango.api.connections.ConnectionView;
import lango.api.customers.CustomerView;
import lango.api.http.Allowed;
import lango.core.customers.Customers;
import lango.core.ledger.Ledger;
import lango.core.lines.Line;
import lango.core.search.Search;
import lango.core.settings.SettingsStore;
import lango.core.staff.Permission;

@Tag(name = "Connections")
@Controller("/api/v1/search")
@ExecuteOn(TaskExecutors.BLOCKING)
final class SearchController {
    record SearchResults(List<ConnectionView> connections, List<CustomerView> customers) {}

    private final Search search;
    private final Customers customers;
    private final Ledger ledger;
    private final SettingsStore settings;

    SearchController(Search search, Customers customers, Ledger ledger, SettingsStore settings) {
        this.customers = customers;
        this.ledger = ledger;
        this.search = search;
        this.settings = settings;
    }

    /**
     * Up to 20 connections and 20 customers.
     *
     * @param q the start of a login, of an email address or of words in a name, an address, an area or notes; the end
     *     of a phone number; a customer's id, a MAC address or an IP address; or coordinates, for those who live near
     */
    @Get
    @Allowed(Permission.FIND)
    SearchResults search(@QueryValue String q) {
        Search.Found found = search.find(q);
        // A used voucher's login is a code that still works, so a collector is shown none.
        boolean withVouchers = Caller.current().role().has(Permission.VIEW);
        List<Line> lines = found.connections().stream()
                .filter(line -> withVouchers || !line.isVoucher())
                .toList();

        return new SearchResults(
                ConnectionView.listed(lines, customers, settings.now()),
                CustomerView.of(
                        found.customers(), ledger, settings.now().settings().country()));
    }
}
