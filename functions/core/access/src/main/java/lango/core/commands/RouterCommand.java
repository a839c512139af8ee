package lango.core.commands;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import lango.core.contact.Language;
import lango.core.net.Login;
import lango.core.sessions.Handle;
import org.jspecify.annotations.Nullable;

/** A message for router-control. It only says where to look: what to do is decided just before it is done. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "command")
@JsonSubTypes({
    @JsonSubTypes.Type(value = RouterCommand.Correct.class, name = "correct"),
    @JsonSubTypes.Type(value = RouterCommand.Repair.class, name = "repair"),
    @JsonSubTypes.Type(value = RouterCommand.Evict.class, name = "evict"),
    @JsonSubTypes.Type(value = RouterCommand.Probe.class, name = "probe"),
    @JsonSubTypes.Type(value = RouterCommand.OpenHosts.class, name = "open-hosts"),
    @JsonSubTypes.Type(value = RouterCommand.Compare.class, name = "compare"),
    @JsonSubTypes.Type(value = RouterCommand.Check.class, name = "check"),
    @JsonSubTypes.Type(value = RouterCommand.Export.class, name = "export")
})
public sealed interface RouterCommand {
    /** The id of a registered router. */
    String router();

    /** Changes something at the router, and is tried again until it has. The others are left to the next round. */
    sealed interface Change extends RouterCommand {
        Login login();
    }

    /** Bring a session in line with the decision. */
    record Correct(String router, Login login, String session, String acctSessionId) implements Change {}

    /** {@link Correct}, for a session that the reconciler found. If there is still something to do, that is drift. */
    record Repair(String router, Login login, String session, String acctSessionId) implements Change {
        public Correct asCorrection() {
            return new Correct(router, login, session, acctSessionId);
        }
    }

    /** Disconnect a session that Lango has closed but the router may still have. */
    record Evict(String router, Login login, Handle handle) implements Change {}

    /** Ask whether a session that holds a seat is really online. */
    record Probe(String router, Login login, String session) implements RouterCommand {}

    /** Open and close a login's own hosts, as its isolated sessions now need. */
    record OpenHosts(String router, Login login) implements RouterCommand {}

    /** Compare the router's own list of sessions with Lango's. */
    record Compare(String router) implements RouterCommand {}

    /** Read the router's subscribers for whoever waits under {@code id}. */
    record Export(String router, String id) implements RouterCommand {}

    /** "Test this router": try every way to reach it, and store the result under {@code id}. */
    record Check(String router, String id, @Nullable Language language) implements RouterCommand {
        public Check(String router, String id) {
            this(router, id, null);
        }
    }
}
