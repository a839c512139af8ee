package lango.acceptance.faults.invariants;

import java.util.List;
import lango.acceptance.faults.town.Subscription;

/** Something that must hold for every subscriber once the run has settled. Lango's side is read through its API. */
public interface Invariant {
    /** What is wrong, in words. Empty if it holds. */
    List<String> breachesBy(Subscription subscription);
}
