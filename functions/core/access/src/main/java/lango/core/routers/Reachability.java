package lango.core.routers;

import java.util.Map;

public interface Reachability {

    /** Every registered router by its id, and whether it is down as far as Lango can tell. */
    Map<String, Boolean> downByRouter();
}
