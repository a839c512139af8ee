package lango.acceptance.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/** A staff member's browser: it holds the cookie and sends the CSRF token. */
public record StaffBrowser(String id, String email, Http http) {
    public static final String PASSWORD = "a long enough phrase";

    /** Invites someone and uses their link. An agent is one of a new shop. */
    public static StaffBrowser joined(Http owner, String role) {
        if (role.equals("agent")) {
            return ofAgent(
                    owner,
                    owner.post("/agents", Map.of("name", "A shop", "kind", "deposit"))
                            .ok()
                            .get("id")
                            .asText());
        }
        String email = EndToEnd.unique(role) + "@isp.example";
        return invited(
                owner,
                owner.post("/staff", Map.of("email", email, "name", "A " + role, "role", role))
                        .ok());
    }

    public static StaffBrowser ofAgent(Http owner, String agent) {
        String email = EndToEnd.unique("shop") + "@isp.example";
        return invited(
                owner,
                owner.post("/agents/" + agent + "/invitations", Map.of("email", email))
                        .ok());
    }

    private static StaffBrowser invited(Http owner, JsonNode invitation) {
        return from(
                owner,
                new Http(owner.base())
                        .post(
                                "/staff-links/use",
                                Map.of("token", invitation.at("/link/token").asText(), "password", PASSWORD)));
    }

    public static StaffBrowser from(Http api, Http.Response signIn) {
        JsonNode me = signIn.ok();
        String cookie = signIn.headers().firstValue("Set-Cookie").orElseThrow().replaceFirst(";.*", "");
        return new StaffBrowser(
                me.get("id").asText(),
                me.get("email").asText(),
                new Http(api.base())
                        .with("Cookie", cookie)
                        .with("X-CSRF-Token", me.get("csrfToken").asText()));
    }
}
