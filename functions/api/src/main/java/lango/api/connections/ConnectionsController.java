package lango.api.connections;

import com.fasterxml.jackson.databind.JsonNode;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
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
import java.util.EnumSet;
import java.util.Set;
import lango.api.callers.Caller;
import lango.api.http.Allowed;
import lango.api.http.MergePatches;
import lango.api.http.Parameters;
import lango.core.access.Access;
import lango.core.connections.Connection;
import lango.core.customers.Customers;
import lango.core.directory.Directory;
import lango.core.directory.Directory.Kind;
import lango.core.directory.Shelf;
import lango.core.lines.Line;
import lango.core.lines.Lines;
import lango.core.logins.Spellings;
import lango.core.net.Login;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.settings.SettingsStore;
import lango.core.staff.Permission;
import lango.core.store.Page;
import lango.core.subscribers.Connections;
import lango.core.subscribers.Renames;
import org.jspecify.annotations.Nullable;

@Tag(name = "Connections")
@Controller("/api/v1/connections")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.VIEW)
final class ConnectionsController {
    private final Lines lines;
    private final Connections connections;
    private final Directory directory;
    private final Customers customers;
    private final ConnectionEdits edits;
    private final MergePatches patches;
    private final SettingsStore settings;
    private final Renames renames;
    private final NamedLogins logins;

    ConnectionsController(
            Lines lines,
            Connections connections,
            Directory directory,
            Customers customers,
            ConnectionEdits edits,
            MergePatches patches,
            SettingsStore settings,
            Renames renames,
            NamedLogins logins) {
        this.lines = lines;
        this.connections = connections;
        this.directory = directory;
        this.customers = customers;
        this.edits = edits;
        this.patches = patches;
        this.settings = settings;
        this.renames = renames;
        this.logins = logins;
    }

    /**
     * By login, without unused vouchers. With several filters a page can be short or empty and still have a next one.
     *
     * @param q the start of the login
     * @param expiring only active ones whose cut-off is less than a week away
     * @param router where the latest session was
     * @param kind lines or vouchers; both if not given
     */
    @Get
    @Allowed(Permission.FIND)
    Page<ConnectionView> listConnections(
            @QueryValue @Nullable String q,
            @QueryValue @Nullable String access,
            @QueryValue(defaultValue = "false") boolean expiring,
            @QueryValue @Nullable String plan,
            @QueryValue @Nullable String router,
            @QueryValue @Nullable String customer,
            @QueryValue @Nullable String kind,
            @QueryValue @Nullable String cursor,
            @QueryValue(defaultValue = "50") int limit) {
        Directory.Filter filter = new Directory.Filter(
                (q == null || q.isBlank())
                        ? ""
                        : logins.exactOrCode(Parameters.login("q", q).text()).text(),
                shelves(access, expiring),
                plan == null ? null : Require.id("plan", plan),
                router == null ? null : Require.text("router", router, 300),
                customer == null ? null : Require.id("customer", customer),
                kindFor(kind));
        Page<Line> page = directory.page(filter, cursor, limit);
        return new Page<>(ConnectionView.listed(page.items(), customers, settings.now()), page.next());
    }

    @Post
    @Status(HttpStatus.CREATED)
    @Allowed(Permission.SERVE)
    ConnectionView createConnection(@Body ConnectionBody body) {
        return view(connections.create(loginIn(body), moment -> edits.created(body, moment)));
    }

    @Get("/{login}")
    @Allowed(Permission.FIND)
    ConnectionView getConnection(String login) {
        return view(lines.read(logins.inPath(login)));
    }

    @Patch(
            value = "/{login}",
            consumes = {MediaType.APPLICATION_JSON, MergePatches.MEDIA_TYPE})
    @RequestBody(content = @Content(schema = @Schema(implementation = ConnectionBody.class)))
    @Allowed(Permission.SERVE)
    ConnectionView changeConnection(String login, @Body JsonNode patch) {
        Login own = logins.exactOrCode(login);
        Login wanted = loginAfter(patch, own);
        if (!wanted.equals(own)) {
            renames.requirePossible(own, wanted);
        }
        Line changed = connections.change(
                own, (connection, moment) -> edits.applied(patched(patch, own, connection), connection, moment));
        return view(wanted.equals(own) ? changed : renames.rename(own, wanted));
    }

    private Login loginAfter(JsonNode patch, Login own) {
        if (!patch.has("login")) {
            return own;
        }
        ConnectionBody body = patched(patch, own, lines.read(own).requireConnection());
        return own.equals(body.login()) ? own : loginIn(body);
    }

    private ConnectionBody patched(JsonNode patch, Login login, Connection connection) {
        return patches.apply(patch, ConnectionBody.of(login, connection), ConnectionBody.class);
    }

    /** Without the invisible marks that come with a pasted login, and that no device would send. */
    static Login loginIn(ConnectionBody body) {
        String given = Require.present("login", body.login()).text();
        return InvalidInput.naming("login", () -> new Login(Spellings.unpadded(given)));
    }

    /** Deletes the connection and disconnects it. Its history stays, for staff alone. */
    @Delete("/{login}")
    @Status(HttpStatus.NO_CONTENT)
    @Allowed(Permission.MANAGE)
    void deleteConnection(String login) {
        connections.delete(logins.exactOrCode(login));
    }

    private ConnectionView view(Line line) {
        return ConnectionView.of(line, settings.now());
    }

    /** A used voucher's login is a code that still works, so a collector is shown none. */
    private static @Nullable Kind kindFor(@Nullable String asked) {
        return Caller.current().role().has(Permission.VIEW)
                ? Parameters.choice("kind", asked, Kind.class).orElse(null)
                : Kind.LINES;
    }

    private static Set<Shelf> shelves(@Nullable String access, boolean expiring) {
        Set<Shelf> shelves = expiring ? EnumSet.of(Shelf.EXPIRING) : EnumSet.allOf(Shelf.class);
        Parameters.choice("access", access, Access.Level.class).map(Shelf::with).ifPresent(shelves::retainAll);
        return shelves;
    }
}
