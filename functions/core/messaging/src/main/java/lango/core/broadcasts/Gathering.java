package lango.core.broadcasts;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import lango.core.channels.Medium;

/**
 * Whom an audience came to.
 *
 * @param withoutCustomer connections on the router or plan that belong to nobody, vouchers aside
 */
public record Gathering(List<Member> members, int withoutCustomer) {

    /** @param media those on which they have an address that can be used */
    public record Member(String customer, Set<Medium> media) {}

    public List<String> reachedOn(Set<Medium> media) {
        return members.stream()
                .filter(member -> !Collections.disjoint(member.media(), media))
                .map(Member::customer)
                .toList();
    }
}
