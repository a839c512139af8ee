package lango.bench.town;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lango.bench.load.Concentrator;
import lango.bench.load.Subscriber;
import lango.bench.results.Waiting;
import lango.bench.results.WrongResult;
import lango.core.secrets.Secret;
import lango.core.store.Parallel;
import lango.local.parts.Ports;

/** What the operator enters, through the API of any Lango. */
public record Office(Api api) {
    /** Saves the settings and a few plans. */
    public void open() {
        api.send("PATCH", "/settings", Map.of("currency", "KES", "timeZone", "Africa/Nairobi"));
        for (Subscriber first : Subscriber.range(0, Subscriber.SPEEDS.size())) {
            api.send(
                    "PUT",
                    "/plans/" + planOf(first),
                    Map.of(
                            "name",
                            "Home " + first.speed(),
                            "service",
                            "pppoe",
                            "price",
                            Integer.toString(Town.PRICE),
                            "period",
                            "P1M",
                            "pool",
                            "homes",
                            "uploadKbps",
                            first.speed().uploadKbps(),
                            "downloadKbps",
                            first.speed().downloadKbps()));
        }
    }

    private static String planOf(Subscriber who) {
        return "home-" + who.speed().downloadKbps() / 1000;
    }

    /** Each with a customer of their own. */
    public void signUp(List<Subscriber> subscribers, Instant paidUntil) {
        Parallel.map(subscribers, who -> {
            JsonNode customer = api.send(
                    "POST",
                    "/customers",
                    Map.of("name", "Family " + who.number(), "phone", "+254712" + (100_000 + who.number())));
            return api.send(
                    "POST",
                    "/connections",
                    Map.of(
                            "login", who.login().text(),
                            "password", who.password(),
                            "plan", planOf(who),
                            "customer", customer.get("id").asText(),
                            "expiresAt", paidUntil.toString()));
        });
    }

    /** As {@link #signUp}, by an import, for 25 days. Returns once they can be searched. */
    public void moveIn(List<Subscriber> subscribers) {
        LocalDate paidUntil = LocalDate.now(ZoneOffset.UTC).plusDays(25);
        String file = subscribers.stream()
                .map(who -> "%s,%s,%s,%s,Family %d,+254712%d\n"
                        .formatted(
                                who.login(),
                                who.password(),
                                planOf(who),
                                paidUntil,
                                who.number(),
                                100_000 + who.number()))
                .collect(Collectors.joining("", "login,password,plan,expires,name,phone\n", ""));
        String route =
                "/imports/" + api.sendText("POST", "/imports", file).get("id").asText();
        Waiting.atLength("the import is filed", () -> {
            JsonNode state = api.get(route);
            return !state.get("status").asText().equals("running")
                    && !state.path("filing").asBoolean();
        });
        WrongResult.unless(api.get(route).get("created").asInt() == subscribers.size(), "The import left someone out");
    }

    public void registerConcentrator(int coaPort, Secret secret) {
        api.send(
                "PUT",
                "/routers/" + Concentrator.NAME,
                Map.of(
                        "nasIdentifier",
                        Concentrator.NAME,
                        "address",
                        Ports.HOST,
                        "coaPort",
                        coaPort,
                        "radiusSecret",
                        secret.reveal()));
    }
}
