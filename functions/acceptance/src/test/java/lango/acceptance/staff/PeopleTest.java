package lango.acceptance.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import lango.acceptance.harness.AwsStory;
import lango.acceptance.harness.EndToEnd;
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
