package lango.api.openapi;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.micronaut.core.util.SupplierUtil;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.web.router.Router;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.enums.SecuritySchemeIn;
import io.swagger.v3.oas.annotations.enums.SecuritySchemeType;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.security.SecurityScheme;
import jakarta.inject.Provider;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import lango.api.callers.Callers;
import lango.api.http.Allowed;
import lango.core.resources.Resources;
import lango.core.staff.Permission;

/** Serves the document that the compiler derives from the controllers, with what the compiler cannot see put right. */
@Controller
@OpenAPIDefinition(
        info = @Info(title = "Lango", version = "1"),
        security = {@SecurityRequirement(name = "token"), @SecurityRequirement(name = "session")})
@SecurityScheme(name = "token", type = SecuritySchemeType.HTTP, scheme = "bearer")
@SecurityScheme(
        name = "session",
        type = SecuritySchemeType.APIKEY,
        in = SecuritySchemeIn.COOKIE,
        paramName = Callers.COOKIE)
final class OpenApiController {
    private final Supplier<String> document;

    OpenApiController(Provider<Router> router) {
        this.document = SupplierUtil.memoized(() -> corrected(router.get()));
    }

    @Hidden
    @Allowed(Permission.PUBLIC)
    @ExecuteOn(TaskExecutors.BLOCKING)
    @Get(value = "/api/v1/openapi.yaml", produces = "application/yaml")
    String getOpenApiDocument() {
        return document.get();
    }

    private static String corrected(Router router) {
        YAMLMapper yaml = YAMLMapper.builder()
                .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER, YAMLGenerator.Feature.SPLIT_LINES)
                .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES, YAMLGenerator.Feature.ALWAYS_QUOTE_NUMBERS_AS_STRINGS)
                .build();
        String compiled = Resources.text(OpenApiController.class, "/META-INF/swagger/lango-1.yml");
        try {
            ObjectNode document = (ObjectNode) yaml.readTree(compiled);
            new Operations(document).correct(router);
            return yaml.writeValueAsString(document);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
