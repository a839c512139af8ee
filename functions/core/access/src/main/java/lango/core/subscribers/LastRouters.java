package lango.core.subscribers;

import java.util.List;
import java.util.Set;
import lango.core.lines.Line;
import lango.core.net.Login;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

/** Which router each connection's latest session was on. This can lag by a minute. */
public interface LastRouters {

    /** By login. */
    Page<Line> linesOn(String router, @Nullable String cursor, int limit);

    Set<String> of(List<Login> logins);
}
