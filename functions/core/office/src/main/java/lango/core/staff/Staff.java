package lango.core.staff;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.secrets.RandomText;
import lango.core.secrets.Secret;
import lango.core.store.Facts;
import org.jspecify.annotations.Nullable;

/** Who works here, and the links that let them in. There is no default password. */
@Singleton
public final class Staff {
    private static final Duration INVITATION_LIFETIME = Duration.ofDays(7);
    private static final Duration LINK_LIFETIME = Duration.ofDays(1);

    public record Invitation(Member member, Link.Issued link) {}

    /** @param member null for the first owner, who says who they are */
    public record LinkPurpose(Link.Kind kind, @Nullable Member member) {}

    private final Facts facts;
    private final Clock clock;

    public Staff(Facts facts, Clock clock) {
        this.facts = facts;
        this.clock = clock;
    }

    public Roster roster() {
        return facts.find(Roster.KEY).orElse(Roster.EMPTY);
    }

    /** Replaces any earlier one. */
    public Link.Issued firstOwnerLink() {
        Link.Issued link = Link.Issued.until(clock.instant().plus(LINK_LIFETIME));
        changeRoster(roster -> {
            if (roster.hasOwner()) {
                throw new Conflict(null, "There already is an owner. Reset their password instead");
            }
            return new Roster(roster.members(), link.stored());
        });
        return link;
    }

    public Invitation invite(String email, String name, Role role) {
        return invite(Member.invited(email, name, role, clock.instant()));
    }

    public Invitation inviteFor(String agent, String email, String name) {
        return invite(
                new Member(RandomText.id(), email, name, Role.AGENT, null, null, null, 0, clock.instant(), agent));
    }

    private Invitation invite(Member invited) {
        Link.Issued link = Link.Issued.until(clock.instant().plus(INVITATION_LIFETIME));
        Member member = invited.withLink(link.stored());
        changeRoster(roster -> roster.adding(member));
        return new Invitation(member, link);
    }

    /** Their password, second factor and sessions stand until the link is used. */
    public Link.Issued reset(String id) {
        Link.Issued link = Link.Issued.until(clock.instant().plus(LINK_LIFETIME));
        change(id, member -> member.withLink(link.stored()));
        return link;
    }

    public LinkPurpose purposeOf(Secret token) {
        return purposeOf(token, roster());
    }

    /** Uses the link up. {@code email} and {@code name} are the first owner's. */
    public Member join(Secret token, Secret password, @Nullable String email, @Nullable String name) {
        Secret hash = Member.hashOfNew(password);
        return facts.update(Roster.KEY, draft -> {
            Roster roster = draft.find().orElse(Roster.EMPTY);
            Member known = purposeOf(token, roster).member();
            Member member = known != null
                    ? known
                    : Member.invited(
                            Require.present("email", email),
                            Require.present("name", name),
                            Role.OWNER,
                            clock.instant());
            Member joined = member.withNewPassword(hash).withTotp(null);
            draft.set(known == null ? roster.adding(joined) : roster.with(joined));
            return joined;
        });
    }

    public Member change(String id, UnaryOperator<Member> change) {
        return changeRoster(roster -> roster.with(change.apply(roster.get(id)))).get(id);
    }

    public void remove(String id) {
        changeRoster(roster -> roster.without(roster.get(id)));
    }

    private Roster changeRoster(UnaryOperator<Roster> change) {
        return facts.update(Roster.KEY, draft -> {
            Roster before = draft.find().orElse(Roster.EMPTY);
            Roster after = change.apply(before);
            List<String> formerOwners = ownersOf(before)
                    .filter(id -> ownersOf(after).noneMatch(id::equals))
                    .toList();
            formerOwners.forEach(id -> draft.then(new OwnerLeft(id)));
            // An owner has seen the links that they made for others, and could come back by one.
            return draft.set(formerOwners.isEmpty() ? after : after.withoutLinks());
        });
    }

    private static Stream<String> ownersOf(Roster roster) {
        return roster.all().stream()
                .filter(member -> member.role() == Role.OWNER && member.hasJoined())
                .map(Member::id);
    }

    private LinkPurpose purposeOf(Secret token, Roster roster) {
        Instant now = clock.instant();
        if (Link.opens(roster.firstOwnerLink(), Require.present("token", token), now)) {
            return new LinkPurpose(Link.Kind.FIRST_OWNER, null);
        }
        return roster.find(member -> Link.opens(member.link(), token, now))
                .map(member -> new LinkPurpose(member.hasJoined() ? Link.Kind.RESET : Link.Kind.INVITATION, member))
                .orElseThrow(() -> new InvalidInput(
                        "token", "is of a link that was used, replaced or has expired. Ask for a new one"));
    }
}
