package lango.core.customers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocationTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-6.175, 106.8275",
                " (-6.175,106.8275) ",
                "-6.175 106.8275",
                "6°10'30.0\"S 106°49'39.0\"E",
                "geo:-6.175,106.8275?z=17",
                "geo:0,0?q=-6.175,106.8275(Rumah)",
                "https://maps.google.com/maps?q=-6.175%2C106.8275&z=17&hl=id",
                "https://www.google.com/maps/search/?api=1&query=-6.175,106.8275",
                "https://www.google.com/maps/search/-6.175,+106.8275?entry=tts",
                "https://www.google.com/maps/@-6.175,106.8275,17z",
                "https://maps.apple.com/?ll=-6.175,106.8275&q=Pin",
                "https://waze.com/ul?ll=-6.175%2C106.8275&navigate=yes",
                "https://www.openstreetmap.org/#map=19/-6.175/106.8275"
            })
    void coordinatesAreReadAsMapsShareThem(String text) {
        assertThat(Location.read(text)).contains(new Location(-6.175, 106.8275));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://www.google.com/maps/place/Monas/@-6.2,106.9,15z/data=!4m6!3m5!8m2!3d-6.175!4d106.8275!16s",
                "https://www.openstreetmap.org/?mlat=-6.175&mlon=106.8275#map=12/-6.2/106.9"
            })
    void thePinCountsAndNotTheMiddleOfTheView(String link) {
        assertThat(Location.read(link)).contains(new Location(-6.175, 106.8275));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://maps.app.goo.gl/Ab12Cd34",
                "106.8275, -6.175",
                "-6,175 106,8275",
                "geo:0,0?q=Jalan+Mawar",
                "Jl. Mawar 5, 12",
                "0812 3456",
                ""
            })
    void whatNamesNoPointIsNotGuessedAt(String text) {
        assertThat(Location.read(text)).isEmpty();
    }
}
