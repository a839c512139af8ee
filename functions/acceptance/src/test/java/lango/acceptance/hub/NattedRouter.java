package lango.acceptance.hub;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lango.acceptance.harness.CoaPort;
import lango.acceptance.harness.Finished;
import lango.acceptance.harness.LangoServe;
import lango.acceptance.harness.TestRouter;
import lango.core.hub.Hub;

/**
 * A stand-in for a router behind CGNAT. It takes from its paste and its script what RouterOS would, and dials with real
 * WireGuard or OpenVPN. All have the same private address and the factory's name.
 */
final class NattedRouter {
    private static final String NAT = """
            echo 1 >/proc/sys/net/ipv4/ip_forward
            nft -f - <<'RULES'
            table ip cgnat {
                chain out {
                    type nat hook postrouting priority srcnat
                    oifname "wan" masquerade random
                }
                chain through {
                    type filter hook forward priority filter
                    iifname "wan" ct direction original drop
                }
                chain in {
                    type filter hook input priority filter
                    iifname "wan" drop
                }
            }
            RULES
            """;

    private final String id;
    private final Host nat;
    private final Host host;
    private final Path trusted;
    private final CoaPort coa;
    private String script = "";

    /** @param trusted the root of Lango's certificate */
    NattedRouter(String id, int number, Host internet, Path trusted) {
        this.id = id;
        this.trusted = trusted;
        nat = internet.another(id + "-nat");
        host = internet.another(id);
        coa = internet.parts().own(new CoaPort(TestRouter.SECRET));
        internet.run("""
                ip link add name to-%1$s type veth peer name wan netns %1$s-nat
                ip address add %3$s peer 203.0.113.%2$d dev to-%1$s
                ip link set to-%1$s up
                """.formatted(id, number, HubStory.PUBLIC_ADDRESS));
        nat.run("""
                ip address add 203.0.113.%2$d peer %3$s dev wan
                ip link set wan up
                ip route add default via %3$s
                ip link add name lan type veth peer name ether1 netns %1$s
                ip address add 192.168.1.1/24 dev lan
                ip link set lan up
                """.formatted(id, number, HubStory.PUBLIC_ADDRESS) + NAT);
        host.run(
                "ip address add 192.168.1.2/24 dev ether1; ip link set ether1 up; ip route add default via 192.168.1.1");
        Path socket = host.folder().resolve(id + ".coa");
        host.outside().relay("UNIX-LISTEN:" + socket, "UDP:127.0.0.1:" + coa.port());
        host.relay("UDP-RECVFROM:3799", "UNIX-CONNECT:" + socket);
    }

    String id() {
        return id;
    }

    Host host() {
        return host;
    }

    CoaPort coa() {
        return coa;
    }

    String address() {
        return found("sourceAddress \"(.+)\"", script);
    }

    private static String found(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.find()).as("%s in %s", pattern, text).isTrue();
        return matcher.group(1);
    }

    /** The address and the token of the one verified fetch in a paste or a script. */
    private Finished fetchAsIn(String text, String field, String value) {
        String body = "{\"token\":\"%s\",\"%s\":\"%s\"}"
                .formatted(found("token\\W+(\\w+)", text.substring(text.indexOf("{\\\""))), field, value);
        return host.attempt("curl -sSf --noproxy '*' --cacert %s --resolve %s:443:%s --json '%s' %s"
                .formatted(
                        trusted,
                        HubStory.DOMAIN,
                        HubStory.PUBLIC_ADDRESS,
                        body,
                        found("url=\"(\\S+)\" check-certificate=yes", text)));
    }

    Finished fetchScript(String paste, int routerOs) {
        return fetchAsIn(paste, "routeros", Integer.toString(routerOs));
    }

    void enrolByWireGuard(String paste) {
        script = fetchScript(paste, 7).ok();
        host.start("UAPI listener started", Map.of("LOG_LEVEL", "verbose"), "wireguard-go", "--foreground", id);
        String publicKey = host.run("umask 077; wg genkey | tee %s.key | wg pubkey".formatted(id))
                .strip();
        fetchAsIn(script, "publicKey", publicKey).ok();
        // The whole network is allowed and routed, as on a router that wants to reach its neighbours.
        host.run("""
                wg set %1$s private-key %1$s.key peer %2$s allowed-ips %3$s endpoint %4$s:%5$s persistent-keepalive %6$s
                ip address add %7$s/22 dev %1$s
                ip link set %1$s up
                """.formatted(
                        id,
                        found("public-key=\"(\\S+)\"", script),
                        Hub.NETWORK,
                        found("endpoint-address=\"(\\S+)\"", script),
                        found("endpoint-port=(\\d+)", script),
                        found("persistent-keepalive=(\\d+)", script),
                        address()));
    }

    void enrolByOpenVpn(String paste) throws IOException {
        script = fetchScript(paste, 6).ok();
        Files.writeString(
                host.folder().resolve(id + ".pem"),
                found("lango-hub.txt\"] contents=\"(.+)\"", script).replace("\\0A", "\n"));
        String[] client = openVpnWith(found("(?s)ovpn-client add.*?password=\"(\\w+)\"", script));
        // The hub admits a new router a moment after it is registered, and RouterOS dials until then.
        host.start(
                "Initialization Sequence Completed",
                Map.of(),
                Stream.concat(Stream.of(client), Stream.of("--auth-retry", "nointeract"))
                        .toArray(String[]::new));
    }

    /** With RouterOS 6's one cipher, and its newest TLS. */
    String[] openVpnWith(String password) throws IOException {
        Path login = Files.writeString(
                Files.createTempFile(host.folder(), id, ".login"),
                found("mode=ip user=\"(\\S+)\"", script) + "\n" + password + "\n");
        return ("openvpn --client --dev tun --disable-dco --proto tcp-client --remote %s %s --ca %s.pem --auth-user-pass %s --remote-cert-tls server"
                        + " --data-ciphers AES-256-CBC --auth SHA1 --tls-version-max 1.2 --connect-retry 1 1")
                .formatted(
                        found("connect-to=\"(\\S+)\"", script), found("connect-to=\\S+ port=(\\d+)", script), id, login)
                .split(" ");
    }

    /** Fails without an Accept, or without an answer. */
    Finished logIn(String login) {
        return radius(
                "auth",
                found("authentication-port=(\\d+)", script),
                "User-Name = %s, User-Password = %s".formatted(login, LangoServe.PASSWORD));
    }

    /** Every router's first session has the same id. */
    void connect(String login) {
        String ticket = found("Class = (0x\\w+)", logIn(login).ok());
        radius(
                        "acct",
                        found("accounting-port=(\\d+)", script),
                        "User-Name = %s, Acct-Status-Type = Start, Acct-Session-Id = 81000001, Class = %s"
                                .formatted(login, ticket))
                .ok();
    }

    private Finished radius(String kind, String port, String attributes) {
        return host.attempt(
                "echo '%s, NAS-Identifier = MikroTik, NAS-IP-Address = 192.168.1.2' | radclient -x -r1 -t2 %s:%s %s %s"
                        .formatted(attributes, found("radiusServer \"(.+)\"", script), port, kind, TestRouter.SECRET));
    }

    /** Its next packet leaves from another port. */
    void loseNatMapping() {
        nat.run("conntrack -F");
    }
}
