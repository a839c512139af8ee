package lango.radius.sections;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import lango.core.logins.Verdict;
import org.jspecify.annotations.Nullable;

/** An HTTP status with its JSON, if any. rlm_rest turns the status into a module return code. */
public record Answer(Status status, @Nullable String json) {
    public static final Answer OK = new Answer(Status.NO_CONTENT, null);
    public static final Answer UNAUTHORIZED = new Answer(Status.UNAUTHORIZED, null);

    public enum Status {
        OK(200, "OK"),
        NO_CONTENT(204, "No Content"),
        BAD_REQUEST(400, "Bad Request"),
        UNAUTHORIZED(401, "Unauthorized"),
        NOT_FOUND(404, "Not Found"),
        TOO_LARGE(413, "Request Entity Too Large"),
        UNPROCESSABLE(422, "Unprocessable Entity"),
        UNAVAILABLE(503, "Service Unavailable");

        private final int code;
        private final String title;

        Status(int code, String title) {
            this.code = code;
            this.title = title;
        }

        public int code() {
            return code;
        }
    }

    static Answer of(Verdict verdict) {
        return new Answer(verdict.isAccept() ? Status.OK : Status.UNAUTHORIZED, ReplyJson.of(verdict));
    }

    public static Answer problem(Status status, @Nullable String detail) {
        ObjectNode problem = JsonNodeFactory.instance
                .objectNode()
                .put("title", status.title)
                .put("status", status.code)
                .put("detail", detail);
        return new Answer(status, problem.toString());
    }
}
