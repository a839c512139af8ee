package lango.core.staff;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What a route asks of its caller. */
public enum Permission {
    /** Nothing: the route is open, or checks what it is given by itself. */
    @JsonProperty("public")
    PUBLIC,
    /** A subscriber's sign-in, which the portal checks. */
    @JsonProperty("subscriber")
    SUBSCRIBER,
    /** A site's token, which opens only its own routers. */
    @JsonProperty("site")
    SITE,
    /** Look after one's own sign-in. */
    @JsonProperty("self")
    SELF,
    /** An agent's own stock, sales and statement. */
    @JsonProperty("resell")
    RESELL,
    /** Find a subscriber, and see what they owe. */
    @JsonProperty("find")
    FIND,
    /** Take a subscriber's payment. */
    @JsonProperty("collect")
    COLLECT,
    /** See everything but secrets, staff and the audit log. */
    @JsonProperty("view")
    VIEW,
    /** Create and edit customers and connections. */
    @JsonProperty("serve")
    SERVE,
    /** Take payments and sell vouchers. */
    @JsonProperty("sell")
    SELL,
    /** Run routers, sessions and device blocks. */
    @JsonProperty("operate")
    OPERATE,
    /** Set prices and settings, give time away, correct money, and delete. */
    @JsonProperty("manage")
    MANAGE,
    /** Decide who has access, and where payments go. */
    @JsonProperty("own")
    OWN;

    public boolean isForStaff() {
        return this != PUBLIC && this != SUBSCRIBER && this != SITE;
    }
}
