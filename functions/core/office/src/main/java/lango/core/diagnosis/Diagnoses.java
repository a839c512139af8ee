package lango.core.diagnosis;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lango.core.access.Access;
import lango.core.access.Decision;
import lango.core.access.Entitlement;
import lango.core.access.Purpose;
import lango.core.access.Reason;
import lango.core.access.Replies;
import lango.core.access.Reply;
import lango.core.access.Ticket;
import lango.core.attempts.Attempt;
import lango.core.attempts.AttemptLog;
import lango.core.commands.RouterCommand;
import lango.core.connections.Connection;
import lango.core.devices.Block;
import lango.core.devices.Device;
import lango.core.devices.Misdials;
import lango.core.enforcement.Correction;
import lango.core.health.FailedCommand;
import lango.core.health.FailedCommands;
import lango.core.hub.HubReport;
import lango.core.hub.Hubs;
import lango.core.lines.Line;
import lango.core.lines.Lines;
import lango.core.logins.Seating;
import lango.core.net.Login;
import lango.core.net.MacAddress;
import lango.core.plans.Service;
import lango.core.routers.Origin;
import lango.core.routers.Router;
import lango.core.routers.RouterRef;
import lango.core.routers.Routers;
import lango.core.sessions.Session;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.sites.CheckIns;
import lango.core.store.Facts;
import org.jspecify.annotations.Nullable;

/** Answers "why is this subscriber offline?" with the functions that answer RADIUS. It only reads. */
@Singleton
public final class Diagnoses {
    private static final int ATTEMPTS_SHOWN = 10;

    private final Facts facts;
    private final Lines lines;
    private final Routers routers;
    private final AttemptLog attemptLog;
    private final FailedCommands failedCommands;
    private final SettingsStore settings;
    private final Hubs hubs;
    private final CheckIns checkIns;

    public Diagnoses(
            Facts facts,
            Lines lines,
            Routers routers,
            AttemptLog attemptLog,
            FailedCommands failedCommands,
            SettingsStore settings,
            Hubs hubs,
            CheckIns checkIns) {
        this.facts = facts;
        this.lines = lines;
        this.routers = routers;
        this.attemptLog = attemptLog;
        this.failedCommands = failedCommands;
        this.settings = settings;
        this.hubs = hubs;
        this.checkIns = checkIns;
    }

    /** The device and the router are those of the latest attempt or live session, unless they are given. */
    public Diagnosis of(Login login, @Nullable MacAddress givenDevice, @Nullable Router givenRouter) {
        Moment moment = settings.now();
        Line line = lines.read(login);
        List<Attempt> attempts = attemptLog.of(login, null, ATTEMPTS_SHOWN).items();
        MacAddress device = givenDevice != null ? givenDevice : lastDevice(attempts, line);
        Router router = givenRouter != null ? givenRouter : lastRouter(attempts, line);
        Optional<Device> known = Optional.ofNullable(device).flatMap(mac -> facts.find(Device.key(mac)));

        Access decided =
                Decision.decide(known.map(seen -> blockOf(seen, line, moment)).orElse(null), line.connection(), moment);
        boolean deviceMustPay = decided instanceof Access.Admitted
                && known.filter(seen -> seen.mustPayBefore(line.requireConnection(), moment))
                        .isPresent();
        Access access = deviceMustPay ? new Access.Rejected(Reason.PLAN_EXPIRED) : decided;
        boolean seatsTaken = access instanceof Access.Admitted && !Seating.hasRoom(line, device, moment);
        Reason notSold =
                access instanceof Access.Admitted admitted ? notSold(admitted, attempts, router, moment) : null;
        if (notSold == null
                && device != null
                && access instanceof Access.Admitted admitted
                && admitted.connection().isKeptFrom(device)) {
            notSold = Reason.OTHER_DEVICE;
        }
        Reason refusal = (notSold == null && seatsTaken) ? Reason.SESSION_LIMIT : notSold;
        Reply reply = (access instanceof Access.Admitted admitted && refusal == null)
                ? Replies.accept(
                        admitted, Ticket.issue(login, admitted), new Origin(new RouterRef(null, ""), router), moment)
                : Replies.reject(refusal != null ? refusal : requireNonNull(access.reason()));
        return new Diagnosis(
                line,
                device,
                router,
                access,
                deviceMustPay,
                seatsTaken,
                reply,
                attempts,
                commands(line, router, moment),
                notSold,
                router == null ? null : brokenPath(router, moment));
    }

    private @Nullable Fix brokenPath(Router router, Moment moment) {
        if (checkIns.isCutOff(router)) {
            return Fix.CHECK_SITE;
        }
        boolean tunnelDown = router.hub() != null
                && hubs.report()
                        .tunnelOf(router, moment.now())
                        .filter(HubReport.Tunnel::up)
                        .isEmpty();
        return tunnelDown ? Fix.CHECK_TUNNEL : null;
    }

    private static @Nullable Block blockOf(Device device, Line line, Moment moment) {
        Connection connection = line.connection();
        return (connection != null && connection.terms().service() == Service.HOTSPOT)
                ? device.blockAt(moment.now())
                : Misdials.blockOf(device, line.login(), connection, moment);
    }

    /** Null also while nothing shows where the subscriber calls from. A try at a console is no call of theirs. */
    private static @Nullable Reason notSold(
            Access.Admitted access, List<Attempt> attempts, @Nullable Router router, Moment moment) {
        Optional<Attempt> call = attempts.stream()
                .filter(attempt -> attempt.type() == Attempt.Type.RADIUS && attempt.purpose() != Purpose.CONSOLE)
                .findFirst();
        if (call.isEmpty() && router == null) {
            return null;
        }
        return Entitlement.refusal(
                        access.connection().terms(),
                        call.map(Attempt::purpose).orElse(null),
                        router == null ? null : router.id(),
                        moment.settings())
                .orElse(null);
    }

    private static @Nullable MacAddress lastDevice(List<Attempt> attempts, Line line) {
        return Stream.concat(
                        attempts.stream()
                                .flatMap(attempt -> Stream.ofNullable(MacAddress.parseOrNull(attempt.device()))),
                        line.sessions().stream()
                                .flatMap(session ->
                                        Stream.ofNullable(session.handle().mac())))
                .findFirst()
                .orElse(null);
    }

    private @Nullable Router lastRouter(List<Attempt> attempts, Line line) {
        return Stream.concat(attempts.stream().flatMap(attempt -> Stream.ofNullable(attempt.router())), routersOf(line))
                .findFirst()
                .flatMap(routers::find)
                .orElse(null);
    }

    private List<Diagnosis.Command> commands(Line line, @Nullable Router router, Moment moment) {
        List<FailedCommand> failed = Stream.concat(
                        routersOf(line), Stream.ofNullable(router).map(Router::id))
                .distinct()
                .flatMap(id -> failedCommands.about(id, line.login()).stream())
                .toList();
        List<Diagnosis.Command> commands = new ArrayList<>();
        Access access = Decision.decide(line.connection(), moment);
        for (Session session : line.sessions()) {
            Correction needed = Correction.of(session, line, access);
            if (needed != Correction.NONE) {
                commands.add(new Diagnosis.Command(
                        session.handle().router().name(),
                        session.id(),
                        needed == Correction.DISCONNECT,
                        errorOf(session, failed)));
            }
        }
        failed.stream()
                .filter(each -> each.command() instanceof RouterCommand.Evict)
                .forEach(each ->
                        commands.add(new Diagnosis.Command(each.command().router(), null, true, each.error())));
        return commands;
    }

    private static @Nullable String errorOf(Session session, List<FailedCommand> failed) {
        if (session.handle().router().id() == null) {
            return "The router is not registered, so Lango sends it nothing.";
        }
        return failed.stream()
                .filter(each -> each.command() instanceof RouterCommand.Correct correct
                        && correct.session().equals(session.id()))
                .map(FailedCommand::error)
                .findAny()
                .orElse(null);
    }

    private static Stream<String> routersOf(Line line) {
        return line.sessions().stream()
                .flatMap(session -> Stream.ofNullable(session.handle().router().id()));
    }
}
