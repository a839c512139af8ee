package lango.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.micronaut.core.type.Argument;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import lango.core.store.Page;

/** Lets every list answer {@code ?format=csv}. Its pages, joined, are one file. */
@ServerFilter("/api/v1/**")
final class CsvFilter {
    private final ObjectMapper json;

    CsvFilter(ObjectMapper json) {
        this.json = json;
    }

    @ResponseFilter
    HttpResponse<?> asCsv(HttpRequest<?> request, HttpResponse<?> response) {
        String format = request.getParameters().get("format");
        if (format == null || format.equals("json") || !(response.body() instanceof Page<?> page)) {
            return response;
        }
        Class<?> rowType = Routes.of(request)
                .flatMap(route -> route.getRouteInfo().getResponseBodyType().getFirstTypeVariable())
                .<Class<?>>map(Argument::getType)
                .orElse(Object.class);
        if (!format.equals("csv") || !rowType.isRecord()) {
            return Problem.response(HttpStatus.BAD_REQUEST, "format must be json or csv", "format");
        }
        JsonNode rows = json.valueToTree(page.items());
        MutableHttpResponse<?> csv = HttpResponse.ok(
                        Csv.of(rowType, rows, !request.getParameters().contains("cursor"))
                                .getBytes(UTF_8))
                .contentType("text/csv; charset=utf-8")
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment");
        return page.next() == null ? csv : csv.header("Next-Cursor", page.next());
    }
}
