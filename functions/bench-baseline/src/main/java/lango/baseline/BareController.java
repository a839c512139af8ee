package lango.baseline;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;

@Controller
final class BareController {
    private final OneRead read;

    BareController(OneRead read) {
        this.read = read;
    }

    @Post("/radius/authorize")
    String authorize() {
        return read.answer();
    }
}
