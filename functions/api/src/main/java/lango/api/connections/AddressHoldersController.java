package lango.api.connections;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import lango.api.callers.AuditTrail;
import lango.api.http.Allowed;
import lango.core.holders.AddressHolders;
import lango.core.net.Ipv4Address;
import lango.core.problems.InvalidInput;
import lango.core.staff.Permission;

@Tag(name = "Connections")
@Controller("/api/v1/address-holders")
@ExecuteOn(TaskExecutors.BLOCKING)
final class AddressHoldersController {
    private final AddressHolders holders;

    AddressHoldersController(AddressHolders holders) {
        this.holders = holders;
    }

    /**
     * Everyone who had an IPv4 address at a time, on any router. Each look-up is audited.
     *
     * @param at with its offset, such as 2027-01-10T16:00:00+07:00
     */
    @Get
    @Allowed(value = Permission.MANAGE, reveals = true)
    AddressHolders.Candidates lookUpAddress(HttpRequest<?> request, @QueryValue String ip, @QueryValue String at) {
        Ipv4Address address = InvalidInput.naming("ip", () -> new Ipv4Address(ip.strip()));
        Instant time = instantOf(at);
        AuditTrail.concerning(request, address + " " + time);
        return holders.of(address, time);
    }

    private static Instant instantOf(String text) {
        try {
            // A plus sign that was not escaped arrives as a space.
            return OffsetDateTime.parse(text.replace(' ', '+')).toInstant();
        } catch (DateTimeParseException unreadable) {
            throw new InvalidInput("at", "must be a time with its offset, such as 2027-01-10T16:00:00+07:00");
        }
    }
}
