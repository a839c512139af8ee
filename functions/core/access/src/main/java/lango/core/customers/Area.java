package lango.core.customers;

import java.util.Locale;
import lango.core.problems.Require;

/** A village, an estate or a street, as staff have typed it. Capitals and spacing do not make it another. */
public record Area(String name) {
    private static final int MAX_BYTES = 100;

    public Area {
        name = Require.text("area", name, MAX_BYTES).strip().replaceAll("\\s+", " ");
    }

    /** The same for every spelling of it. */
    public String key() {
        return name.toLowerCase(Locale.ROOT);
    }

    public boolean isHomeOf(Customer customer) {
        return customer.area() != null && new Area(customer.area()).key().equals(key());
    }

    /** Starts its customers' places in the index. The tab sorts before all that a name may contain. */
    String firstOrder() {
        return key() + "\t";
    }

    String orderAfterLast() {
        return key() + "\n";
    }
}
