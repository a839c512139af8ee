package lango.acceptance.faults.rig;

import java.time.Duration;

/** Something that can be taken out for a while. Each call returns once it is back, and waits for any earlier outage. */
interface Part {
    void killFor(Duration outage);

    void pauseFor(Duration outage);
}
