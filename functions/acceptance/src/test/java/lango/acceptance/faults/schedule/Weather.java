package lango.acceptance.faults.schedule;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** The faults that are in force on the wires just now. */
public final class Weather {
    private final Set<Fault> inForce = ConcurrentHashMap.newKeySet();
    /** An episode strikes at least once, even if its first message comes after its end. */
    private final Set<Fault> owed = ConcurrentHashMap.newKeySet();

    private final Set<Guard> broken = ConcurrentHashMap.newKeySet();
    private final Counts<Fault> struck = new Counts<>(Fault.class);

    /** Returns when the episode is over. */
    public void bring(Fault fault, Duration length) {
        inForce.add(fault);
        owed.add(fault);
        Pause.of(length);
        inForce.remove(fault);
    }

    /** Nothing strikes after this. */
    public void calm() {
        inForce.clear();
        owed.clear();
    }

    /** Whether the fault hits the message at hand, as it does every other one during its episode. */
    public boolean strikes(Fault fault) {
        boolean hit = owed.remove(fault)
                || (inForce.contains(fault) && ThreadLocalRandom.current().nextBoolean());
        if (hit) {
            struck.add(fault);
        }
        return hit;
    }

    public boolean has(Fault fault) {
        return inForce.contains(fault) || owed.contains(fault);
    }

    public Counts<Fault> struck() {
        return struck;
    }

    public void breakOnPurpose(Set<Guard> guards) {
        broken.addAll(guards);
    }

    public boolean isBroken(Guard guard) {
        return broken.contains(guard);
    }
}
