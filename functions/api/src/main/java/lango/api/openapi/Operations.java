package lango.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.micronaut.core.util.StringUtils;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Body;
import io.micronaut.inject.MethodExecutionHandle;
import io.micronaut.web.router.Router;
import io.micronaut.web.router.UriRouteInfo;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lango.api.http.Routes;
import lango.core.staff.Permission;
import lango.core.staff.Role;
import lango.core.store.Page;

/** Adds to each operation what filters and handlers do for all of them: access, problems, CSV and merge patches. */
final class Operations {
    private final ObjectNode document;
    private final Schemas schemas;

    Operations(ObjectNode document) {
        this.document = document;
        this.schemas = new Schemas(document.withObject("/components/schemas"));
    }

    void correct(Router router) {
        describeProblems();
        router.uriRoutes().forEach(route -> {
            String path = route.getUriMatchTemplate().toPathString();
            // The router lists a route more than once.
            if (document.path("paths").path(path).path(route.getHttpMethodName().toLowerCase(Locale.ROOT))
                            instanceof ObjectNode operation
                    && !operation.has("x-permission")) {
                correct(operation, route);
            }
        });
        schemas.dropUnused(document.path("paths"));
    }

    private void correct(ObjectNode operation, UriRouteInfo<?, ?> route) {
        MethodExecutionHandle<?, ?> handle = route.getTargetMethod();
        Method method = handle.getTargetMethod();
        describe(operation);
        describeAccess(operation, Routes.permissionFor(handle.getAnnotationMetadata()));
        operation.path("parameters").forEach(parameter -> correctParameter((ObjectNode) parameter));
        for (JsonNode content : operation.at("/requestBody/content")) {
            bodyTypeOf(method).ifPresent(type -> schemas.correct(content.path("schema"), type));
            if (route.getHttpMethodName().equals("PATCH")) {
                ((ObjectNode) content).set("schema", schemas.asPatch(content.path("schema")));
            }
        }
        for (JsonNode response : operation.path("responses")) {
            schemas.correct(response.at("/content/application~1json/schema"), method.getGenericReturnType());
        }
        if (method.getReturnType() == Page.class) {
            operation.withArrayProperty("parameters").addObject().put("$ref", "#/components/parameters/Format");
        }
        operation.withObject("/responses/default").put("$ref", "#/components/responses/Problem");
    }

    /** The compiler takes a comment up to its first dot for the summary, and describes each answer by its number. */
    private static void describe(ObjectNode operation) {
        String words = operation.path("operationId").asText().replaceAll("(?=[A-Z])", " ");
        operation.put("summary", StringUtils.capitalize(words.toLowerCase(Locale.ROOT)));
        for (Map.Entry<String, JsonNode> response : operation.path("responses").properties()) {
            HttpStatus status = HttpStatus.valueOf(Integer.parseInt(response.getKey()));
            ((ObjectNode) response.getValue()).put("description", status.getReason());
        }
    }

    private static void describeAccess(ObjectNode operation, Permission permission) {
        operation.put("x-permission", permission.name().toLowerCase(Locale.ROOT));
        if (permission.isForStaff()) {
            Role.having(permission)
                    .forEach(role -> operation.withArrayProperty("x-roles").add(role.toString()));
        } else {
            operation.putArray("security");
        }
    }

    /** A parameter can be left out, but never be null. */
    private static void correctParameter(ObjectNode parameter) {
        ObjectNode schema = parameter.withObjectProperty("schema");
        schema.remove("nullable");
        if (schema.has("default")) {
            parameter.remove("required");
        }
    }

    private static Optional<Type> bodyTypeOf(Method method) {
        RequestBody declared = method.getAnnotation(RequestBody.class);
        if (declared != null && declared.content().length > 0) {
            return Optional.of(declared.content()[0].schema().implementation());
        }
        return Stream.of(method.getParameters())
                .filter(parameter -> parameter.isAnnotationPresent(Body.class))
                .findAny()
                .map(Parameter::getParameterizedType);
    }

    private void describeProblems() {
        ObjectNode problem = document.withObject("/components/schemas/Problem").put("type", "object");
        Stream.of("type", "title", "status", "detail").forEach(problem.putArray("required")::add);
        Stream.of("type", "title", "detail", "field")
                .forEach(name -> problem.withObject("/properties/" + name).put("type", "string"));
        problem.withObject("/properties/status").put("type", "integer");
        document.withObject("/components/responses/Problem")
                .put("description", "An RFC 9457 problem. Its field names the part of the request that is at fault.")
                .withObject("/content/application~1problem+json/schema")
                .put("$ref", Schemas.PREFIX + "Problem");
        document.withObject("/components/parameters/Format")
                .put("name", "format")
                .put("in", "query")
                .put(
                        "description",
                        "With csv, the answer is text/csv and the next cursor is in the Next-Cursor header.")
                .putObject("schema")
                .put("type", "string")
                .putArray("enum")
                .add("json")
                .add("csv");
    }
}
