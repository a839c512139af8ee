package lango.core.diagnosis;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What staff can do to get a subscriber back online. */
public enum Fix {
    @JsonProperty("lift_block")
    LIFT_BLOCK("Lift the device's block."),
    @JsonProperty("create_connection")
    CREATE_CONNECTION("Check the login's spelling, or create the connection."),
    @JsonProperty("check_password")
    CHECK_PASSWORD("The last attempt had a wrong password. Correct it on the subscriber's device."),
    @JsonProperty("activate_connection")
    ACTIVATE_CONNECTION("Set the connection's standing to active."),
    @JsonProperty("activate_customer")
    ACTIVATE_CUSTOMER("Set the customer's standing to active."),
    @JsonProperty("unrestrict")
    UNRESTRICT("Lift the restriction."),
    @JsonProperty("claim")
    CLAIM("Have the customer claim it with its claim code, or give it to a customer."),
    @JsonProperty("verify_email")
    VERIFY_EMAIL("Have the customer verify their email address, or move their deadline."),
    @JsonProperty("renew")
    RENEW("Renew the connection, or take payment for its invoices."),
    @JsonProperty("check_plan")
    CHECK_PLAN("Add the service or the router to the plan and apply it to everyone, or change the connection's plan."),
    @JsonProperty("free_voucher")
    FREE_VOUCHER("Free the voucher, if this is the same guest."),
    @JsonProperty("disconnect")
    DISCONNECT("Disconnect one of the other devices."),
    @JsonProperty("check_tunnel")
    CHECK_TUNNEL("The router's tunnel is down, so its logins cannot reach Lango. Check its power and its uplink."),
    @JsonProperty("check_site")
    CHECK_SITE("The router's site or agent does not call Lango, so its logins fail. Check that machine."),
    @JsonProperty("check_router")
    CHECK_ROUTER("Lango would let this login in. Check the line, and test the router.");

    private final String text;

    Fix(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }
}
