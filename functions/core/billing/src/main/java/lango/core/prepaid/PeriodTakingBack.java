package lango.core.prepaid;

import jakarta.inject.Singleton;
import lango.core.store.TaskHandler;

@Singleton
public final class PeriodTakingBack implements TaskHandler<TakeBackPeriod> {
    private final Periods periods;

    public PeriodTakingBack(Periods periods) {
        this.periods = periods;
    }

    @Override
    public void run(TakeBackPeriod task) {
        periods.takeBack(task);
    }
}
