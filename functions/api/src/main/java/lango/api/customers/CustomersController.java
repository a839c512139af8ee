package lango.api.customers;

import com.fasterxml.jackson.databind.JsonNode;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.function.Function;
import java.util.function.Supplier;
import lango.api.callers.Caller;
import lango.api.http.Allowed;
import lango.api.http.MergePatches;
import lango.core.customers.Area;
import lango.core.customers.Areas;
import lango.core.customers.Customer;
import lango.core.customers.Customers;
import lango.core.ledger.AccountId;
import lango.core.ledger.Ledger;
import lango.core.money.Money;
import lango.core.payments.Cashier;
import lango.core.settings.SettingsStore;
import lango.core.staff.Permission;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

@Tag(name = "Customers")
@Controller("/api/v1/customers")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.VIEW)
final class CustomersController {
    private final Customers customers;
    private final MergePatches patches;
    private final Ledger ledger;
    private final Cashier cashier;
    private final Areas areas;
    private final SettingsStore settings;

    CustomersController(
            Customers customers,
            MergePatches patches,
            Ledger ledger,
            Cashier cashier,
            Areas areas,
            SettingsStore settings) {
        this.customers = customers;
        this.patches = patches;
        this.ledger = ledger;
        this.cashier = cashier;
        this.areas = areas;
        this.settings = settings;
    }

    /**
     * By name.
     *
     * @param area in any capitals
     * @param located whether they have a location
     */
    @Get
    Page<CustomerView> listCustomers(
            @QueryValue @Nullable String area,
            @QueryValue @Nullable Boolean located,
            @QueryValue @Nullable String cursor,
            @QueryValue(defaultValue = "50") int limit) {
        Page<Customer> page = (area == null
                        ? customers.page(cursor, limit)
                        : areas.customersOf(new Area(area), cursor, limit))
                .filter(customer -> located == null || located == (customer.location() != null));
        return new Page<>(CustomerView.of(page.items(), ledger, country()), page.next());
    }

    @Post
    @Status(HttpStatus.CREATED)
    @Allowed(Permission.SERVE)
    CustomerView createCustomer(@Body CustomerBody body) {
        return save(body.balance(), () -> customers.create(body::appliedTo));
    }

    @Get("/{id}")
    CustomerView getCustomer(String id) {
        return view(customers.get(id));
    }

    @Patch(
            value = "/{id}",
            consumes = {MediaType.APPLICATION_JSON, MergePatches.MEDIA_TYPE})
    @RequestBody(content = @Content(schema = @Schema(implementation = CustomerBody.class)))
    @Allowed(Permission.SERVE)
    CustomerView changeCustomer(String id, @Body JsonNode patch) {
        Function<Customer, CustomerBody> patched =
                customer -> patches.apply(patch, CustomerBody.of(customer), CustomerBody.class);
        return save(
                patched.apply(customers.get(id)).balance(),
                () -> customers.change(id, customer -> patched.apply(customer).appliedTo(customer)));
    }

    /** The balance is checked first, so that a refused request changes nothing. */
    private CustomerView save(@Nullable Money balance, Supplier<Customer> write) {
        if (balance != null) {
            Caller.current().require(Permission.MANAGE, "balance");
        }
        if (balance != null && balance.signum() != 0) {
            cashier.requireAdjustment("balance", balance);
        }
        Customer customer = write.get();
        if (balance != null) {
            cashier.setBalance(AccountId.ofCustomer(customer.id()), balance);
        }
        return view(customer);
    }

    private CustomerView view(Customer customer) {
        return CustomerView.of(
                customer, ledger.account(AccountId.ofCustomer(customer.id())).balance(), country());
    }

    private @Nullable String country() {
        return settings.now().settings().country();
    }
}
