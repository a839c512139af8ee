package lango.serve.backups;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;

/** Tells the owner of a backup that fails: at once, and then daily for as long as its hourly tries fail too. */
public final class BackupAlarm {

    private static final Duration AGAIN_AFTER = Duration.ofDays(1);

    /** See {@link lango.core.alerts.Alerts#tellOfFailedBackup}. */
    public interface Owner {
        boolean tell(boolean taken);
    }

    private final Backups backups;
    private final Owner owner;
    private final InstantSource clock;
    private Instant quietUntil = Instant.MIN;

    public BackupAlarm(Backups backups, Owner owner, InstantSource clock) {
        this.backups = backups;
        this.owner = owner;
        this.clock = clock;
    }

    public void check() {
        boolean taken = backups.takeFailure().isEmpty();
        Instant now = clock.instant();
        if (taken && backups.copyFailure().isEmpty()) {
            quietUntil = Instant.MIN;
        } else if (!now.isBefore(quietUntil) && owner.tell(taken)) {
            quietUntil = now.plus(AGAIN_AFTER);
        }
    }
}
