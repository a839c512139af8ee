package lango.core.notices;

import jakarta.inject.Singleton;
import lango.core.broadcasts.CountOutcomes;
import lango.core.broadcasts.Outcomes;
import lango.core.events.Event;
import lango.core.secrets.RandomText;
import lango.core.store.Draft;
import lango.core.store.WriteRule;

/** Keeps a broadcast's figures in step with its notices, whichever code changes one. */
@Singleton
public final class ProgressRule implements WriteRule {

    @Override
    public void beforeWrite(Draft<?> draft) {
        if (draft.find().orElse(null) instanceof Notice notice
                && notice.event() instanceof Event.BroadcastStarted event) {
            Outcomes before = draft.before().map(old -> outcomeOf((Notice) old)).orElse(Outcomes.NONE);
            Outcomes difference = outcomeOf(notice).minus(before);
            if (!difference.equals(Outcomes.NONE)) {
                draft.then(new CountOutcomes(RandomText.id(), event.broadcast(), difference));
            }
        }
    }

    private static Outcomes outcomeOf(Notice notice) {
        return switch (notice.state()) {
            case PENDING -> new Outcomes(1, 0, 0);
            case SENT -> new Outcomes(0, 1, 0);
            case FAILED, UNSENT -> new Outcomes(0, 0, 1);
            case DROPPED -> Outcomes.NONE;
        };
    }
}
