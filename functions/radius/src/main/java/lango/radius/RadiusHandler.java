package lango.radius;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Base64;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lango.aws.lambda.LambdaFunction;
import lango.radius.sections.Answer;

/**
 * Takes payload 2.0, from the function's URL or from API Gateway. Its two routes need no HTTP server, and reading the
 * event here spares the runtime loading a second JSON library. Either would add much to a cold start.
 */
public final class RadiusHandler extends LambdaFunction implements RequestStreamHandler {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String SECTIONS = "/radius/";
    private static final Pattern ACTION = Pattern.compile("(?:^|&)action=([^&]*)");

    private final RadiusRoutes routes;

    public RadiusHandler() {
        super(Map.of());
        routes = beans.getBean(RadiusRoutes.class);
        prime(beans.getBean(Priming.class)::run);
    }

    @Override
    public void handleRequest(InputStream event, OutputStream response, Context invocation) throws IOException {
        begin(invocation);
        Answer answer = answer(JSON.readTree(event));
        ObjectNode payload =
                JSON.createObjectNode().put("statusCode", answer.status().code());
        if (answer.json() != null) {
            payload.put("body", answer.json()).putObject("headers").put("content-type", "application/json");
        }
        JSON.writeValue(response, payload);
    }

    private Answer answer(JsonNode event) {
        String path = event.path("rawPath").asText();
        if (!event.at("/requestContext/http/method").asText().equals("POST")
                || !(path.startsWith(SECTIONS) || path.equals("/radius.php"))) {
            return Answer.problem(Answer.Status.NOT_FOUND, "The routes are POST /radius/SECTION and POST /radius.php");
        }
        RadiusRoutes.Headers headers = name -> event.path("headers").path(name).textValue();
        String text = event.path("body").asText("");
        byte[] body =
                event.path("isBase64Encoded").asBoolean() ? Base64.getDecoder().decode(text) : text.getBytes(UTF_8);
        return path.startsWith(SECTIONS)
                ? routes.call(path.substring(SECTIONS.length()), headers, body)
                : routes.callAsPhpNuxBill(actionIn(event.path("rawQueryString").asText()), headers, body);
    }

    private static String actionIn(String query) {
        Matcher action = ACTION.matcher(query);
        return action.find() ? action.group(1) : "";
    }
}
