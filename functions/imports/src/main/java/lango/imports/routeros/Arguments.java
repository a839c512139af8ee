package lango.imports.routeros;

import java.util.List;
import java.util.Map;
import java.util.Set;
import lango.core.net.Ipv4Address;
import lango.core.problems.InvalidInput;
import org.jspecify.annotations.Nullable;

/** What one command of an export sets. A value that it leaves out is empty. */
record Arguments(int line, Map<String, String> values) {
    /** How a verbose export, and the API, write that something is not set. */
    private static final Set<String> UNSET = Set.of(
            "",
            "0",
            "0s",
            "0B",
            "no",
            "false",
            "none",
            "off",
            "default",
            "disabled",
            "all",
            "0.0.0.0",
            "::",
            "00:00:00",
            "00:00:00:00:00:00");

    String get(String name) {
        return values.getOrDefault(name, "");
    }

    boolean isSet(String name) {
        return !UNSET.contains(get(name));
    }

    boolean isDisabled() {
        return Set.of("yes", "true").contains(get("disabled"));
    }

    @Nullable
    Ipv4Address address(String name) {
        return isSet(name) ? InvalidInput.naming(name, () -> new Ipv4Address(get(name))) : null;
    }

    /** The names of all else that is set. A setting that Lango has never heard of is among them. */
    List<String> besides(Set<String> known) {
        return values.keySet().stream()
                .filter(name -> !name.isEmpty() && !known.contains(name) && isSet(name))
                .sorted()
                .toList();
    }

    static Set<String> names(String spaced) {
        return Set.of(spaced.split(" ", -1));
    }
}
