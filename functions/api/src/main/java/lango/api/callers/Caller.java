package lango.api.callers;

import static java.util.Objects.requireNonNull;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.context.ServerRequestContext;
import java.util.stream.Collectors;
import lango.core.audit.Actor;
import lango.core.ledger.Holder;
import lango.core.payments.Cashier;
import lango.core.problems.Conflict;
import lango.core.problems.NotAllowed;
import lango.core.secrets.Secret;
import lango.core.secrets.Sha256;
import lango.core.staff.Member;
import lango.core.staff.Permission;
import lango.core.staff.Role;
import lango.core.tokens.Token;
import org.jspecify.annotations.Nullable;

/**
 * The staff member or token behind a request.
 *
 * @param sponsor the owner who answers for the tokens that this caller issues
 * @param browser null for a token
 */
public record Caller(
        Actor actor,
        Role role,
        @Nullable String sponsor,
        @Nullable Browser browser) {
    static final Caller ROOT = new Caller(Actor.ROOT, Role.OWNER, null, null);

    private static final String ATTRIBUTE = "lango.caller";

    public record Browser(Member member, Secret session) {
        /** Only a page of this site can read it, and it does not give the session away. */
        public Secret csrfToken() {
            return new Secret(Sha256.hex("csrf:" + session.reveal()));
        }
    }

    public static Caller of(Member member, Secret session) {
        return new Caller(
                new Actor(Actor.Kind.STAFF, member.id(), member.name()),
                member.role(),
                member.id(),
                new Browser(member, session));
    }

    static Caller of(Token token) {
        return new Caller(
                new Actor(Actor.Kind.TOKEN, token.id(), token.name()),
                requireNonNull(token.role()),
                token.sponsor(),
                null);
    }

    /** Of the request that this thread serves, which must be for a staff route. */
    public static Caller current() {
        return ServerRequestContext.currentRequest()
                .flatMap(request -> request.getAttribute(ATTRIBUTE, Caller.class))
                .orElseThrow();
    }

    void attachTo(HttpRequest<?> request) {
        request.setAttribute(ATTRIBUTE, this);
    }

    /** @param field the part of the request that needs more than its route does, if any */
    public void require(Permission permission, @Nullable String field) {
        if (!role.has(permission)) {
            String roles = Role.having(permission).stream().map(Role::toString).collect(Collectors.joining(" or "));
            throw new NotAllowed(
                    field,
                    (field == null ? "This" : "Setting " + field) + " needs the role " + roles + ", not " + role);
        }
    }

    /** Whoever enters a cash payment holds its money. */
    public Holder asHolder() {
        return new Holder(actor.id(), actor.name());
    }

    /** A collector takes cash, and cannot vouch for money that they have not seen. */
    public Cashier.Tender tender(String method, @Nullable String reference, @Nullable String note) {
        if (!method.equals("cash")) {
            require(Permission.SELL, "method");
        }
        return new Cashier.Tender(method, reference, note, asHolder());
    }

    public Browser requireBrowser() {
        if (browser == null) {
            throw new Conflict(
                    null, "This is for someone who has signed in. A token has no session, password or second factor");
        }
        return browser;
    }
}
