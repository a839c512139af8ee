package lango.bench.load;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** One request, the test of its answer, and what the router sends next if that was right. */
public final class Exchange {
    final Request request;
    final Predicate<Answer> isRight;
    final Function<Answer, Optional<Exchange>> next;

    Exchange(Request request, Predicate<Answer> isRight, Function<Answer, Optional<Exchange>> next) {
        this.request = request;
        this.isRight = isRight;
        this.next = next;
    }

    Exchange(Request request, Predicate<Answer> isRight) {
        this(request, isRight, any -> Optional.empty());
    }
}
