package lango.api.portal;

import static java.util.Objects.requireNonNull;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import jakarta.inject.Singleton;
import lango.api.http.Problem;
import lango.core.visitors.Refusal;

/** Names the cause of the portal's refusal in the problem's type. */
@Singleton
final class RefusalHandler implements ExceptionHandler<Refusal, HttpResponse<Problem>> {

    @Override
    @SuppressWarnings("rawtypes") // Micronaut declares it so.
    public HttpResponse<Problem> handle(HttpRequest request, Refusal refusal) {
        HttpStatus status = HttpStatus.FORBIDDEN;
        return Problem.response(status, null, null)
                .body(new Problem(
                        "urn:lango:refusal:" + refusal.code(),
                        status.getReason(),
                        status.getCode(),
                        requireNonNull(refusal.getMessage()),
                        null));
    }
}
