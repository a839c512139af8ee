package lango.bench.load;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A PPPoE server's side of RADIUS: what it sends, which answer it expects, and its count of each session's bytes. */
public final class Concentrator {
    public static final String NAME = "tower";
    private static final int START = 1;
    private static final int INTERIM = 3;
    private static final int ACCOUNTING_ON = 7;
    private static final int INTERVAL_SECONDS = 300;

    private record Stay(String id, Optional<byte[]> sessionClass, int updates) {}

    private final Map<Subscriber, Stay> online = new HashMap<>();
    private int sessions;

    /** A login that no accounting follows. */
    public Exchange login(Subscriber who) {
        return login(who, 0);
    }

    public Exchange login(Subscriber who, int device) {
        return new Exchange(
                describing(who, device, Request.login(who.password())), answer -> answer.isAcceptAt(who.speed()));
    }

    public Exchange wrongPassword(Subscriber who) {
        return new Exchange(describing(who, 0, Request.login("a guess")), Answer::isReject);
    }

    /** A login, and then its Start. */
    public Exchange dial(Subscriber who) {
        Exchange login = login(who);
        return new Exchange(login.request, login.isRight, accept -> {
            Stay stay = new Stay(Integer.toHexString(0x8100_0000 + ++sessions), accept.sessionClass(), 0);
            online.put(who, stay);
            return Optional.of(new Exchange(record(who, stay, START), Answer::isAcknowledgement));
        });
    }

    public Exchange interim(Subscriber who) {
        Stay before = stayOf(who);
        Stay stay = new Stay(before.id(), before.sessionClass(), before.updates() + 1);
        online.put(who, stay);
        long upload = uploadOf(who, stay);
        long download = downloadOf(who, stay);
        Request request = record(who, stay, INTERIM)
                .with(Attribute.ACCT_SESSION_TIME, (long) stay.updates() * INTERVAL_SECONDS)
                .with(Attribute.ACCT_INPUT_OCTETS, upload)
                .with(Attribute.ACCT_INPUT_GIGAWORDS, upload >>> 32)
                .with(Attribute.ACCT_OUTPUT_OCTETS, download)
                .with(Attribute.ACCT_OUTPUT_GIGAWORDS, download >>> 32);
        return new Exchange(request, Answer::isAcknowledgement);
    }

    /** The power is back. Every session has gone without a Stop. */
    public Exchange restart() {
        online.clear();
        return new Exchange(
                named(Request.accounting()).with(Attribute.ACCT_STATUS_TYPE, ACCOUNTING_ON), Answer::isAcknowledgement);
    }

    public Optional<String> sessionIdOf(Subscriber who) {
        return Optional.ofNullable(online.get(who)).map(Stay::id);
    }

    /** Both ways, as of the latest interim update. */
    public long bytesOf(Subscriber who) {
        return uploadOf(who, stayOf(who)) + downloadOf(who, stayOf(who));
    }

    private Stay stayOf(Subscriber who) {
        return requireNonNull(online.get(who), "The subscriber is not online");
    }

    private static long uploadOf(Subscriber who, Stay stay) {
        return stay.updates() * (30_000_000L + who.number());
    }

    private static long downloadOf(Subscriber who, Stay stay) {
        return stay.updates() * (900_000_000L + who.number());
    }

    private static Request record(Subscriber who, Stay stay, int status) {
        Request request = describing(who, 0, Request.accounting())
                .with(Attribute.ACCT_STATUS_TYPE, status)
                .with(Attribute.ACCT_SESSION_ID, stay.id())
                .with(Attribute.ACCT_DELAY_TIME, 0)
                .with(Attribute.FRAMED_IP_ADDRESS, who.address());
        return stay.sessionClass()
                .map(value -> request.with(Attribute.CLASS, value))
                .orElse(request);
    }

    /** As RouterOS describes a PPPoE session: Framed-User, PPP, Ethernet. */
    private static Request describing(Subscriber who, int device, Request request) {
        return named(request)
                .with(Attribute.USER_NAME, who.login().text())
                .with(Attribute.SERVICE_TYPE, 2)
                .with(Attribute.FRAMED_PROTOCOL, 1)
                .with(Attribute.NAS_PORT_TYPE, 15)
                .with(Attribute.NAS_PORT, who.number())
                .with(Attribute.CALLING_STATION_ID, who.mac(device))
                .with(Attribute.CALLED_STATION_ID, "internet");
    }

    private static Request named(Request request) {
        return request.with(Attribute.NAS_IDENTIFIER, NAME).with(Attribute.NAS_IP_ADDRESS, 0x7F00_0001);
    }
}
