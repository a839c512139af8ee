package lango.acceptance.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lango.acceptance.harness.AwsStory;
import lango.acceptance.harness.EndToEnd;
import lango.acceptance.harness.Http;
import lango.core.directory.PayDay;
import lango.core.net.Login;
import lango.core.settings.Settings;
import lango.core.store.Backfill;
import lango.core.store.Draft;
import lango.core.store.Facts;
import lango.core.store.Page;
import org.junit.jupiter.api.Test;

class PeopleTest extends EndToEnd {
    @Test
    @AwsStory
    void anAreaListsItsCustomersHoweverItIsSpeltAndGoesWithTheLastOfThem() {
        String area = unique("Kampung Baru ");
        String sari = customer(Map.of("name", "Sari", "area", area));
        String budi = customer(Map.of("name", "Budi", "area", " " + area.toUpperCase(Locale.ROOT)));
        String beyond = customer(Map.of("name", "Ani", "area", area + " Timur"));

        assertThat(ids("/customers?area=" + encoded(area))).containsExactly(budi, sari);
        assertThat(areas())
                .containsSubsequence(area.toUpperCase(Locale.ROOT), area + " Timur")
                .doesNotContain(area);

        api.patch("/customers/" + beyond, "{\"area\": null}").ok();
        assertThat(areas()).doesNotContain(area + " Timur");
    }

    @Test
    void aCustomerIsFoundFilteredAndExportedByWhereTheyLive() {
        IntStream.range(0, 101).forEach(i -> customer(Map.of("name", "Tetangga", "address", "Perumahan")));
        String id = customer(Map.of(
                "name", "Wati",
                "address", "Perumahan Mawar 12",
                "area", "Nanyuki",
                "notes", "Green gate\r\nODP-07",
                "mapLink", "https://maps.google.com/?q=0,37.0722"));
        String unmapped = customer(Map.of("name", "Yusuf", "area", "Nanyuki"));

        assertThat(List.of("perumahan mawar", "wati nanyuki", "odp-07", "-0.0004, 37.0718"))
                .allSatisfy(text -> assertThat(api.get("/search?q=" + encoded(text))
                                .ok()
                                .get("customers")
                                .findValuesAsText("id"))
                        .as(text)
                        .containsExactly(id));
        assertThat(ids("/customers?area=nanyuki&located=false")).containsExactly(unmapped);
        assertThat(api.get("/customers?area=nanyuki&located=true&format=csv").text())
                .contains(
                        "\"address\",\"area\",\"notes\",\"location.latitude\",\"location.longitude\"",
                        "\"Perumahan Mawar 12\",\"Nanyuki\",\"Green gate\nODP-07\",\"0\",\"37.0722\"");
    }

    @Test
    void aPlaceThatCannotBeRightIsRefusedByItsField() {
        String path = "/customers/" + newCustomer();
        Map<Map<String, Object>, String> refusals = Map.of(
                Map.of("location", Map.of("latitude", 1)), "location.longitude",
                Map.of("location", Map.of("latitude", 106.8, "longitude", -6.2)), "location",
                Map.of("mapLink", "https://maps.app.goo.gl/Ab12"), "mapLink",
                Map.of("area", "x".repeat(101)), "area",
                Map.of("notes", "x".repeat(1001)), "notes",
                Map.of("address", "a\u0000b"), "address");

        refusals.forEach((patch, field) ->
                assertThat(api.patch(path, patch).json().path("field").asText()).isEqualTo(field));
    }

    @Test
    void aSubscriberIsAddedWholeOrNotAtAllAndARepeatAddsNobody() {
        String name = unique("Nur");
        String plan = newPlan(Map.of());
        String taken = newAddress();
        String other = newConnection(plan, Map.of("staticIp", taken));
        String login = unique("user");
        BiFunction<String, String, Http.Response> add = (wanted, ip) -> api.post(
                "/subscribers",
                Map.of(
                        "customer", Map.of("name", name, "area", name),
                        "connection", Map.of("login", wanted, "password", PASSWORD, "plan", plan, "staticIp", ip)));

        assertThat(add.apply(other, newAddress()).json().path("field").asText()).isEqualTo("login");
        assertThat(add.apply(login, taken).json().path("field").asText()).isEqualTo("staticIp");
        assertThat(ids("/customers?area=" + name)).isEmpty();

        String free = newAddress();
        JsonNode added = add.apply(login, free).ok();
        assertThat(add.apply(login, free).ok()).isEqualTo(added);
        assertThat(ids("/customers?area=" + name))
                .containsExactly(added.get("customer").asText());
    }

    @Test
    void savingAnotherSettingDoesNotCountAsChoosingTheZoneAndCurrency() {
        bean(Facts.class).edit(Settings.DEFAULT.key(), Draft::delete);

        api.patch("/settings", Map.of("graceDays", 1)).ok();
        assertThat(api.get("/first-run").ok().get("settings").asBoolean()).isFalse();

        api.patch("/settings", Map.of("timeZone", "UTC", "currency", "USD")).ok();
        assertThat(api.get("/first-run").ok().get("settings").asBoolean()).isTrue();
        assertThat(Stream.of("ID", "SN", "AQ", "419")
                        .map(country -> api.get("/first-run/currency?country=" + country)
                                .ok()
                                .get("currency")
                                .textValue()))
                .containsExactly("IDR", "XOF", null, null);
    }

    @Test
    @AwsStory
    void whoOwesHasPrepaidPostpaidAndPlainDebtsAtWhatTheirBillsSayUntilTheyPay() {
        api.patch(
                        "/settings",
                        Map.of("billing", Map.of("tax", Map.of("name", "PPN", "percent", 10, "included", false))))
                .ok();
        String area = unique("Sukamaju");
        String plan = newPlan(Map.of("price", "100"));
        Function<String, String> resident =
                name -> customer(Map.of("name", name, "area", area, "phone", "+6281234567890"));
        String postpaid =
                newConnection(plan, Map.of("customer", resident.apply("Dewi"), "expiresAt", START.toString()));
        api.put("/connections/" + postpaid + "/postpaid", Map.of("billingDay", 10, "dueDays", 5))
                .ok();
        advance(Duration.ofDays(31));
        sweep();
        BiFunction<String, Integer, String> prepaid = (customer, days) -> newConnection(
                plan,
                Map.of(
                        "customer",
                        customer,
                        "expiresAt",
                        now().plus(Duration.ofDays(days)).toString()));
        String late = prepaid.apply(resident.apply("<b>Ani"), -2);
        String soon = prepaid.apply(resident.apply("Budi"), 3);
        String debtor = resident.apply("Citra");
        String paidAhead = prepaid.apply(debtor, 20);
        api.patch("/customers/" + debtor, Map.of("balance", "-40")).ok();
        newConnection(plan, Map.of("customer", newCustomer(), "expiresAt", START.toString()));
        String path = "/arrears?area=" + area.toUpperCase(Locale.ROOT);

        JsonNode owing = api.get(path).ok();
        assertThat(owing.findValuesAsText("login")).containsExactly(late, paidAhead, soon, postpaid);
        assertThat(owing.findValuesAsText("amount")).containsExactly(dueOf(late), "40", "110", dueOf(postpaid));
        assertThat(List.of(owing.get("total").asText(), owing.get("overdue").asText()))
                .containsExactly("370", "150");
        assertThat(owing.findValuesAsText("reminder"))
                .zipSatisfy(
                        List.of("is paused", "is overdue", "ends on", "ends on"),
                        (text, says) -> assertThat(text).contains(says, "/portal/?pay="));
        assertThat(api.get(path + "&withinDays=0").ok().findValuesAsText("login"))
                .containsExactly(late, paidAhead);
        assertThat(api.get("/arrears/round?lang=id&area=" + area).text())
                .contains("Daftar tagihan: " + area, "&lt;b&gt;Ani", "370");

        renew(late);
        api.post("/payments", Map.of("login", postpaid, "amount", "110", "method", "cash"))
                .ok();
        api.patch("/customers/" + debtor, Map.of("balance", "0")).ok();
        String renamed = unique("renamed");
        change(soon, Map.of("login", renamed));
        calls.before(call -> assertThat(call.is("scan")).isFalse());
        assertThat(api.get(path).ok().findValuesAsText("login")).containsExactly(renamed);
    }

    @Test
    void aConnectionThatAnEarlierReleaseStoredIsListedAsOwing() {
        String area = unique("Lama");
        String login =
                newConnection(newPlan(Map.of()), Map.of("customer", customer(Map.of("name", "Eko", "area", area))));
        bean(Facts.class).edit(new PayDay(new Login(login), START).key(), Draft::delete);
        bean(Backfill.class).startOver();

        assertThat(api.get("/arrears?withinDays=10&area=" + area).ok().findValuesAsText("login"))
                .containsExactly(login);
    }

    private String dueOf(String login) {
        return api.get("/connections/" + login + "/due").ok().get("amount").asText();
    }

    private String customer(Map<String, Object> body) {
        return api.post("/customers", body).ok().get("id").asText();
    }

    private List<String> ids(String path) {
        return api.get(path).ok().get("items").findValuesAsText("id");
    }

    private List<String> areas() {
        return Page.each(cursor -> {
                    JsonNode page = api.get("/areas?limit=1" + (cursor == null ? "" : "&cursor=" + encoded(cursor)))
                            .ok();
                    return new Page<>(
                            page.findValuesAsText("name"), page.get("next").textValue());
                })
                .toList();
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
