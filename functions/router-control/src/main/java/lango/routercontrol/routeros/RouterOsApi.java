package lango.routercontrol.routeros;

import java.io.EOFException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import lango.core.control.RouterApi;
import lango.core.control.RouterSurvey;
import lango.core.enforcement.OwnHosts;
import lango.core.net.Ipv4Address;
import lango.core.net.Login;
import lango.core.net.MacAddress;
import lango.core.routers.ApiAccess;
import lango.core.routers.Fingerprint;
import lango.core.routers.ListedSession;
import lango.core.routers.RouterFault;
import lango.core.secrets.Secret;
import me.legrange.mikrotik.ApiConnection;
import me.legrange.mikrotik.ApiConnectionException;
import me.legrange.mikrotik.MikrotikApiException;
import me.legrange.mikrotik.impl.ApiCommandException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The RouterOS API, through mikrotik-java.
 *
 * <p>mikrotik-java parses commands from text and has no escaping, so a login such as {@code bob" or name!="x} would
 * rewrite one. No login is therefore ever sent: lists are fetched whole, matched here, and rows removed by their id.
 */
public final class RouterOsApi implements RouterApi {
    private static final Logger LOG = LoggerFactory.getLogger(RouterOsApi.class);
    static final Pattern ROW_ID = Pattern.compile("\\*\\p{XDigit}{1,16}");

    private final ApiConnection connection;
    private final String endpoint;
    private final @Nullable Fingerprint certificate;

    private RouterOsApi(ApiConnection connection, String endpoint, @Nullable Fingerprint certificate) {
        this.connection = connection;
        this.endpoint = endpoint;
        this.certificate = certificate;
    }

    /** @param timeout the longest silence, whether in connecting, the TLS handshake or a reply */
    public static RouterOsApi open(Ipv4Address address, ApiAccess access, Duration timeout) throws RouterFault {
        return open(address, access, timeout, timeout);
    }

    /** @param handshakeTimeout takes the place of {@code timeout} during the TLS handshake */
    public static RouterOsApi open(Ipv4Address address, ApiAccess access, Duration timeout, Duration handshakeTimeout)
            throws RouterFault {
        String endpoint = address + ":" + access.port();
        CertificatePin pin = new CertificatePin(access.fingerprint());
        Socket socket = new Socket();
        RouterOsApi api;
        try {
            int millis = Math.toIntExact(timeout.toMillis());
            socket.setTcpNoDelay(true);
            socket.setSoTimeout(Math.toIntExact(handshakeTimeout.toMillis()));
            socket.connect(new InetSocketAddress(InetAddress.getByName(address.text()), access.port()), millis);
            GuardedSocket guarded = new GuardedSocket(access.tls() ? pin.secure(socket) : socket);
            socket.setSoTimeout(millis);
            ApiConnection connection =
                    ApiConnection.connect(guarded.asFactory(), address.text(), access.port(), millis);
            api = new RouterOsApi(connection, endpoint, pin.shown());
            connection.setTimeout(10 * millis);
        } catch (IOException | MikrotikApiException failure) {
            discard(socket);
            throw pin.wasViolated()
                    ? RouterFault.refusal("The API at " + endpoint + " showed the certificate " + pin.shown()
                            + ", not the pinned one. If you replaced it, set api.fingerprint to the new one.")
                    : explain(endpoint, failure);
        }
        api.signIn(access);
        return api;
    }

    private void signIn(ApiAccess access) throws RouterFault {
        try {
            connection.login(access.username(), access.password().reveal());
        } catch (MikrotikApiException | RuntimeException failure) {
            close();
            throw failure.getCause() instanceof ApiCommandException trap
                    ? RouterFault.refusal("The router refused the API login of \"" + access.username() + "\" ("
                            + trap.getMessage() + "). Check the user's name, password, group and allowed address.")
                    : explain(endpoint, failure);
        }
    }

    @Override
    public @Nullable Fingerprint certificate() {
        return certificate;
    }

    @Override
    public List<ListedSession> sessions() throws RouterFault {
        List<ListedSession> sessions = new ArrayList<>();
        for (Map<String, String> row : print("/ppp/active", ".id,name,session-id,address,caller-id,radius")) {
            sessions.add(listed(row, false, "name", "caller-id"));
        }
        for (Map<String, String> row : print("/ip/hotspot/active", ".id,user,address,mac-address,radius")) {
            sessions.add(listed(row, true, "user", "mac-address"));
        }
        return sessions;
    }

    private static ListedSession listed(Map<String, String> row, boolean hotspot, String nameField, String macField) {
        return new ListedSession(
                row.getOrDefault(".id", ""),
                hotspot,
                row.getOrDefault(nameField, ""),
                row.get("session-id"),
                Ipv4Address.parseOrNull(row.get("address")),
                MacAddress.parseOrNull(row.get(macField)),
                PrintedValues.isNo(row.get("radius")));
    }

    @Override
    public void remove(ListedSession session) throws RouterFault {
        remove(session.hotspot() ? "/ip/hotspot/active" : "/ppp/active", session.rowId());
    }

    @Override
    public void forgetCookies(Login login, @Nullable MacAddress device) throws RouterFault {
        for (Map<String, String> cookie : print("/ip/hotspot/cookie", ".id,user,mac-address")) {
            if (login.equals(Login.parseOrNull(cookie.getOrDefault("user", "")))
                    && (device == null || device.equals(MacAddress.parseOrNull(cookie.get("mac-address"))))) {
                remove("/ip/hotspot/cookie", cookie.getOrDefault(".id", ""));
            }
        }
    }

    @Override
    public Optional<String> identity() throws RouterFault {
        return print("/system/identity", "name").stream().findFirst().map(row -> row.get("name"));
    }

    @Override
    public Optional<String> version() throws RouterFault {
        return print("/system/resource", "version").stream().findFirst().map(row -> row.get("version"));
    }

    @Override
    public Optional<RouterSurvey> survey() throws RouterFault {
        return Optional.of(new SurveyReader(this::printIfPresent).read());
    }

    @Override
    public void openOwnHosts(List<OwnHosts> wanted, boolean closeOthers) throws RouterFault {
        new HostRules(this::run, this::remove).match(wanted, closeOthers);
    }

    /** See {@link ExportWriter}. */
    public Secret export() throws RouterFault {
        return new ExportWriter((menu, more) ->
                        run(menu + "/print " + more, "no such command").orElse(List.of()))
                .write();
    }

    private Optional<List<Map<String, String>>> printIfPresent(String menu, String fields) throws RouterFault {
        return run(menu + "/print return " + fields, "no such command");
    }

    /** A router without the hotspot or PPP package has no such menu, and so no rows. */
    private List<Map<String, String>> print(String menu, String fields) throws RouterFault {
        return printIfPresent(menu, fields).orElse(List.of());
    }

    private void remove(String menu, String rowId) throws RouterFault {
        if (!ROW_ID.matcher(rowId).matches()) {
            throw RouterFault.refusal("The API at " + endpoint + " listed a row of " + menu + " without a valid id.");
        }
        run(menu + "/remove .id=\"" + rowId + "\"", "no such item");
    }

    /** Empty after the harmless trap. */
    private Optional<List<Map<String, String>>> run(String command, String harmlessTrap) throws RouterFault {
        try {
            return Optional.of(connection.execute(command));
        } catch (MikrotikApiException failure) {
            if (!(failure.getCause() instanceof ApiCommandException trap)) {
                throw explain(endpoint, failure);
            }
            if (String.valueOf(trap.getMessage()).startsWith(harmlessTrap)) {
                return Optional.empty();
            }
            throw RouterFault.refusal("The router refused " + command.substring(0, command.indexOf(' ')) + " ("
                    + trap.getMessage() + "). The API user's group needs the policies api, read and write.");
        }
    }

    private static RouterFault explain(String endpoint, Exception failure) {
        Throwable cause = failure instanceof ApiConnectionException ? failure.getCause() : failure;
        String api = "The API at " + endpoint;
        if (cause instanceof SocketTimeoutException) {
            return RouterFault.silence(api + " did not answer. Check the VPN, the router's firewall and api.tls.");
        }
        if (cause instanceof ConnectException) {
            return RouterFault.refusal(api + " refused the connection. Check the port under /ip service.");
        }
        if (cause instanceof SSLException) {
            return RouterFault.refusal(
                    api
                            + " failed the TLS handshake. The api-ssl service needs a certificate, its own port, and room under max-sessions.");
        }
        if (cause instanceof GuardedSocket.Fatal) {
            return RouterFault.refusal(api + " ended the connection: " + cause.getMessage() + ".");
        }
        // A router that hangs up with a command unread resets the connection.
        if (cause instanceof EOFException || isReset(cause)) {
            return RouterFault.refusal(
                    api + " hung up. Check api.tls, and under /ip service the allowed addresses and max-sessions.");
        }
        if (cause instanceof ProtocolException) {
            return RouterFault.refusal(api + " sent " + cause.getMessage() + ". Check the port and api.tls.");
        }
        return RouterFault.refusal(api + " failed: " + failure.getMessage() + ".");
    }

    private static boolean isReset(@Nullable Throwable cause) {
        return cause instanceof SocketException
                && String.valueOf(cause.getMessage()).startsWith("Connection reset");
    }

    @Override
    public void close() {
        discard(connection);
    }

    private static void discard(AutoCloseable resource) {
        try {
            resource.close();
        } catch (Exception alreadyBroken) {
            LOG.debug("Could not close a connection to a router", alreadyBroken);
        }
    }
}
