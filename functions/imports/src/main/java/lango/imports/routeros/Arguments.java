package lango.imports.routeros;

import java.util.Map;
import java.util.Set;
import lango.core.net.Ipv4Address;
import lango.core.problems.InvalidInput;
import org.jspecify.annotations.Nullable;

/** What one command of an export sets. A value that it leaves out is empty. */
record Arguments(int line, Map<String, String> values) {
    String get(String name) {
        return values.getOrDefault(name, "");
    }

    boolean isDisabled() {
        return Set.of("yes", "true").contains(get("disabled"));
    }

    @Nullable
    Ipv4Address address(String name) {
        String text = get(name);
        return (text.isEmpty() || text.equals("0.0.0.0"))
                ? null
                : InvalidInput.naming(name, () -> new Ipv4Address(text));
    }
}
