package lango.local.cloud;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import lango.jobs.JobRunner;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Does what EventBridge's schedules do. They run on elapsed time, whatever Lango's clock says. */
public final class Timers implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Timers.class);

    /** A laptop may never stay up for a whole day. */
    private static final Duration LATEST_FIRST_RUN = Duration.ofMinutes(5);

    private final ScheduledExecutorService timers;

    @SuppressWarnings("FutureReturnValueIgnored") // Each run logs its own failure.
    public Timers(Template template, JobRunner jobs) {
        // A thread for each job: an import and a silent provider must not keep the sweep waiting.
        timers = Executors.newScheduledThreadPool(template.schedules().size());
        template.schedules()
                .forEach((job, interval) -> timers.scheduleAtFixedRate(
                        () -> run(jobs, job),
                        Math.min(interval.toSeconds(), LATEST_FIRST_RUN.toSeconds()),
                        interval.toSeconds(),
                        TimeUnit.SECONDS));
    }

    private static void run(JobRunner jobs, String job) {
        try {
            jobs.run(job);
        } catch (RuntimeException fault) {
            LOG.warn("Job {} failed", job, fault);
        }
    }

    @Override
    public void close() {
        timers.shutdownNow();
    }
}
