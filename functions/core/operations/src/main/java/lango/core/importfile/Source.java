package lango.core.importfile;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What wrote a file. */
public enum Source {
    @JsonProperty("routeros")
    ROUTEROS("RouterOS 7 leaves passwords out: export again with show-sensitive."),
    @JsonProperty("mikhmon")
    MIKHMON("Give the user a password in Mikhmon, and export again."),
    @JsonProperty("salfanet")
    SALFANET("Salfanet leaves passwords out unless asked: export again with passwords."),
    @JsonProperty("phpnuxbill-csv")
    PHPNUXBILL_CSV("PHPNuxBill's CSV files have no passwords or expiry dates: import a dump of its database instead."),
    @JsonProperty("phpnuxbill-dump")
    PHPNUXBILL_DUMP("Give the customer a password in PHPNuxBill, and dump again."),
    @JsonProperty("spreadsheet")
    SPREADSHEET("Fill it in, or name the column that has it with the option column."),
    @JsonProperty("user-manager")
    USER_MANAGER("RouterOS 7 leaves passwords out: export again with show-sensitive."),
    @JsonProperty("freeradius")
    FREERADIUS("Give it a Cleartext-Password in radcheck, and export again.");

    private final String passwordAdvice;

    Source(String passwordAdvice) {
        this.passwordAdvice = passwordAdvice;
    }

    /** What to do about a row that has no password. */
    public String passwordAdvice() {
        return passwordAdvice;
    }
}
