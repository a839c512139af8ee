package lango.imports.rows;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lango.core.importfile.Remark;

/** The settings that Lango has no place for, each with some of those who have it. */
final class LeftOut {
    private static final int MAX_SETTINGS = 100;
    private static final int MAX_NAMED = 5;

    private final Map<String, Set<String>> holders = new LinkedHashMap<>();
    private boolean overflows;

    void add(String setting, String holder) {
        if (holders.size() < MAX_SETTINGS || holders.containsKey(setting)) {
            holders.computeIfAbsent(setting, first -> new LinkedHashSet<>()).add(holder);
        } else {
            overflows = true;
        }
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        holders.forEach((setting, all) -> notes.add(
                "The setting " + Remark.quote(setting) + " is not imported. It is set for: " + listed(all, MAX_NAMED)));
        if (overflows) {
            notes.add("Still more settings are not imported than can be named here.");
        }
        return notes;
    }

    static String listed(Collection<String> names, int most) {
        return names.stream().limit(most).map(Remark::quote).collect(Collectors.joining(", "))
                + (names.size() > most ? " (+" + (names.size() - most) + ")." : ".");
    }
}
