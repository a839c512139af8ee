package lango.local.simulator;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import lango.core.secrets.Secret;
import lango.routercontrol.routeros.Sentence;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The simulated router's API service: connections and signing in. {@link ApiMenus} has the commands. */
public final class ApiServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ApiServer.class);

    public enum Behaviour {
        NORMAL,
        /** Accepts connections and says nothing. */
        SILENT,
        /** Drops the connection at the next command. */
        HANG_UP,
        /** Answers the next command with {@code !fatal}. */
        FATAL,
        /** The user's group lacks the write policy. */
        READ_ONLY
    }

    private final Wiring wiring;
    private final ApiMenus menus;
    private final Configuration configuration;
    private final ServerSocket listener;
    private final AtomicInteger connections = new AtomicInteger();
    private final Map<String, Secret> fullUsers = new ConcurrentHashMap<>();
    private volatile Behaviour behaviour = Behaviour.NORMAL;
    private volatile CompletableFuture<?> ready = CompletableFuture.completedFuture(true);

    ApiServer(Wiring wiring, Subscribers subscribers, Configuration configuration) throws IOException {
        this.configuration = configuration;
        this.wiring = wiring;
        this.menus = new ApiMenus(wiring.identity(), subscribers, configuration);
        this.listener = wiring.apiSockets().createServerSocket();
        listener.setReuseAddress(true);
        listener.bind(wiring.socket(wiring.ports().api()));
        Daemon.start("simulated-api", this::serve);
    }

    public int port() {
        return listener.getLocalPort();
    }

    /** Unlike Lango's user, one of the group full is shown passwords. */
    public void addFullUser(String name, Secret password) {
        fullUsers.put(name, password);
    }

    public void behave(Behaviour changed) {
        behaviour = changed;
    }

    /** From 7.18 on, RouterOS answers a print that finds nothing with {@code !empty}. */
    public void runVersion(int major, int minor) {
        menus.runVersion(major, minor);
    }

    /** Like a small board that is busy with its key: connections are accepted, and their handshakes wait. */
    public void holdHandshakesUntil(CompletableFuture<?> done) {
        ready = done;
    }

    public int connectionsAccepted() {
        return connections.get();
    }

    private void serve() {
        while (!listener.isClosed()) {
            try {
                Socket client = listener.accept();
                connections.incrementAndGet();
                Daemon.start("simulated-api-client", () -> converse(client));
            } catch (IOException closing) {
                LOG.debug("Stopped accepting", closing);
            }
        }
    }

    private void converse(Socket client) {
        boolean hasRoom = configuration.openApiSession();
        try (client) {
            if (!hasRoom) {
                return;
            }
            ready.join();
            client.setTcpNoDelay(true);
            InputStream in = new BufferedInputStream(client.getInputStream());
            boolean signedIn = false;
            boolean seesPasswords = false;
            while (!listener.isClosed()) {
                Sentence command = Sentence.read(in);
                Behaviour now = behaviour;
                if (now == Behaviour.SILENT || command.words().isEmpty()) {
                    continue;
                }
                if (now == Behaviour.HANG_UP) {
                    return;
                }
                boolean login = command.head().equals("/login");
                if (now == Behaviour.FATAL || command.head().equals("/quit") || !(signedIn || login)) {
                    String reason = signedIn || login ? "session terminated on request" : "not logged in";
                    client.getOutputStream().write(Sentence.of("!fatal", reason).encoded());
                    return;
                }
                List<Sentence> replies;
                if (login) {
                    seesPasswords = isFullUser(command.attributes());
                    signedIn = seesPasswords || isTheUser(command.attributes());
                    replies = signedIn ? List.of() : ApiMenus.trap("invalid user name or password (6)");
                } else {
                    replies = menus.answer(command, now != Behaviour.READ_ONLY);
                }
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                for (Sentence reply : replies) {
                    out.writeBytes((seesPasswords ? reply : masked(reply))
                            .answering(command)
                            .encoded());
                }
                out.writeBytes(Sentence.of("!done").answering(command).encoded());
                out.writeTo(client.getOutputStream());
            }
        } catch (IOException gone) {
            LOG.debug("An API client left", gone);
        } finally {
            configuration.closeApiSession();
        }
    }

    private static Sentence masked(Sentence reply) {
        return new Sentence(reply.words().stream()
                .map(word -> word.startsWith("=password=") ? "=password=*****" : word)
                .toList());
    }

    private boolean isFullUser(Map<String, String> login) {
        Secret password = fullUsers.get(login.getOrDefault("name", ""));
        return password != null && password.matches(login.getOrDefault("password", ""));
    }

    private boolean isTheUser(Map<String, String> login) {
        return wiring.apiUser().equals(login.get("name"))
                && wiring.apiPassword().matches(login.getOrDefault("password", ""));
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
