package lango.api.printing;

import lango.core.problems.InvalidInput;

public enum Paper {
    A4,
    /** A till printer's roll. */
    ROLL;

    public static Paper named(String name) {
        return switch (name) {
            case "a4" -> A4;
            case "58mm" -> ROLL;
            default -> throw new InvalidInput("paper", "must be a4 or 58mm");
        };
    }
}
