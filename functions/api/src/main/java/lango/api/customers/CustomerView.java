package lango.api.customers;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import lango.core.contact.Language;
import lango.core.contact.Phone;
import lango.core.customers.Customer;
import lango.core.customers.Location;
import lango.core.customers.Standing;
import lango.core.ledger.AccountId;
import lango.core.ledger.Ledger;
import lango.core.money.Money;
import org.jspecify.annotations.Nullable;

/** @param internationalPhone the phone as +254712345678, if it is a real number in the operator's country or has its code */
public record CustomerView(
        String id,
        String name,
        @Nullable String phone,
        @Nullable String email,
        boolean emailVerified,
        @Nullable Language language,
        @Nullable Instant verifyBy,
        Standing standing,
        Money balance,
        Instant createdAt,
        @Nullable String address,
        @Nullable String area,
        @Nullable String notes,
        @Nullable Location location,
        @Nullable String internationalPhone) {

    public CustomerView(
            String id,
            String name,
            @Nullable String phone,
            @Nullable String email,
            boolean emailVerified,
            @Nullable Language language,
            @Nullable Instant verifyBy,
            Standing standing,
            Money balance,
            Instant createdAt) {
        this(
                id,
                name,
                phone,
                email,
                emailVerified,
                language,
                verifyBy,
                standing,
                balance,
                createdAt,
                null,
                null,
                null,
                null,
                null);
    }

    public static List<CustomerView> of(List<Customer> customers, Ledger ledger) {
        return of(customers, ledger, null);
    }

    /** With their balances, which are read in one call. */
    public static List<CustomerView> of(List<Customer> customers, Ledger ledger, @Nullable String country) {
        Function<AccountId, Money> balances = ledger.balances(customers.stream()
                .map(customer -> AccountId.ofCustomer(customer.id()))
                .toList());
        return customers.stream()
                .map(customer -> of(customer, balances.apply(AccountId.ofCustomer(customer.id())), country))
                .toList();
    }

    static CustomerView of(Customer customer, Money balance, @Nullable String country) {
        return new CustomerView(
                customer.id(),
                customer.name(),
                customer.phone(),
                customer.email(),
                customer.emailVerified(),
                customer.language(),
                customer.verifyBy(),
                customer.standing(),
                balance,
                customer.createdAt(),
                customer.address(),
                customer.area(),
                customer.notes(),
                customer.location(),
                customer.phoneIn(country).map(Phone::e164).orElse(null));
    }
}
