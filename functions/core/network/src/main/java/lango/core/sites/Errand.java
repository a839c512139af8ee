package lango.core.sites;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Optional;
import lango.core.access.Grant;
import lango.core.control.RouterApi;
import lango.core.control.RouterLink;
import lango.core.control.RouterSurvey;
import lango.core.control.SealedLogin;
import lango.core.enforcement.OwnHosts;
import lango.core.net.Login;
import lango.core.net.MacAddress;
import lango.core.net.RateLimit;
import lango.core.routers.ListedSession;
import lango.core.routers.Router;
import lango.core.routers.RouterFault;
import lango.core.secrets.Secret;
import lango.core.sessions.Handle;
import org.jspecify.annotations.Nullable;

/** One call of {@link RouterLink} or {@link RouterApi}, for a site to make. Lango has decided on it a moment before. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "errand")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Errand.Disconnect.class, name = "disconnect"),
    @JsonSubTypes.Type(value = Errand.ChangeSpeed.class, name = "change-speed"),
    @JsonSubTypes.Type(value = Errand.Knock.class, name = "knock"),
    @JsonSubTypes.Type(value = Errand.ListSessions.class, name = "list-sessions"),
    @JsonSubTypes.Type(value = Errand.Remove.class, name = "remove"),
    @JsonSubTypes.Type(value = Errand.ForgetCookies.class, name = "forget-cookies"),
    @JsonSubTypes.Type(value = Errand.OpenOwnHosts.class, name = "open-own-hosts"),
    @JsonSubTypes.Type(value = Errand.Review.class, name = "review"),
    @JsonSubTypes.Type(value = Errand.Identity.class, name = "identity"),
    @JsonSubTypes.Type(value = Errand.Version.class, name = "version"),
    @JsonSubTypes.Type(value = Errand.Survey.class, name = "survey"),
    @JsonSubTypes.Type(value = Errand.OfferKey.class, name = "offer-key"),
    @JsonSubTypes.Type(value = Errand.Export.class, name = "export")
})
public sealed interface Errand {
    sealed interface ByRadius extends Errand {
        void send(RouterLink link, Router router) throws RouterFault;
    }

    sealed interface ByApi extends Errand {
        Answer ask(RouterApi api) throws RouterFault;
    }

    /** Uses the API as another user than Lango's, and so shares no connection. */
    sealed interface ByOwnLogin extends Errand {
        Answer ask(RouterLink link, Router router) throws RouterFault;
    }

    record OfferKey() implements ByOwnLogin {
        @Override
        public Answer ask(RouterLink link, Router router) throws RouterFault {
            return Answer.of(Optional.of(link.offerKey(router)));
        }
    }

    record Export(SealedLogin login) implements ByOwnLogin {
        @Override
        public Answer ask(RouterLink link, Router router) throws RouterFault {
            return new Answer(List.of(), null, null, link.export(router, login));
        }
    }

    record Disconnect(Handle session) implements ByRadius {
        @Override
        public void send(RouterLink link, Router router) throws RouterFault {
            link.disconnect(router, session);
        }
    }

    record ChangeSpeed(Handle session, RateLimit speed) implements ByRadius {
        @Override
        public void send(RouterLink link, Router router) throws RouterFault {
            link.changeSpeed(router, session, speed);
        }
    }

    record Knock() implements ByRadius {
        @Override
        public void send(RouterLink link, Router router) throws RouterFault {
            link.knock(router);
        }
    }

    record ListSessions() implements ByApi {
        @Override
        public Answer ask(RouterApi api) throws RouterFault {
            return new Answer(api.sessions(), null, null);
        }
    }

    record Remove(ListedSession session) implements ByApi {
        @Override
        public Answer ask(RouterApi api) throws RouterFault {
            api.remove(session);
            return Answer.DONE;
        }
    }

    record ForgetCookies(Login login, @Nullable MacAddress device) implements ByApi {
        @Override
        public Answer ask(RouterApi api) throws RouterFault {
            api.forgetCookies(login, device);
            return Answer.DONE;
        }
    }

    record OpenOwnHosts(List<OwnHosts> wanted, boolean closeOthers) implements ByApi {
        @Override
        public Answer ask(RouterApi api) throws RouterFault {
            api.openOwnHosts(wanted, closeOthers);
            return Answer.DONE;
        }
    }

    record Review(Handle session) implements ByApi {
        @Override
        public Answer ask(RouterApi api) throws RouterFault {
            return Answer.of(api.review(session).map(Grant::toString));
        }
    }

    record Identity() implements ByApi {
        @Override
        public Answer ask(RouterApi api) throws RouterFault {
            return Answer.of(api.identity());
        }
    }

    record Version() implements ByApi {
        @Override
        public Answer ask(RouterApi api) throws RouterFault {
            return Answer.of(api.version());
        }
    }

    record Survey() implements ByApi {
        @Override
        public Answer ask(RouterApi api) throws RouterFault {
            return new Answer(List.of(), null, api.survey().orElse(null));
        }
    }

    /** Each errand fills the part that it is about. */
    record Answer(
            List<ListedSession> sessions,
            @Nullable String text,
            @Nullable RouterSurvey survey,
            @Nullable Secret script) {
        public static final Answer DONE = new Answer(List.of(), null, null);

        public Answer(List<ListedSession> sessions, @Nullable String text, @Nullable RouterSurvey survey) {
            this(sessions, text, survey, null);
        }

        static Answer of(Optional<String> text) {
            return new Answer(List.of(), text.orElse(null), null);
        }
    }
}
