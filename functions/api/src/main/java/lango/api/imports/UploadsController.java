package lango.api.imports;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import lango.api.http.Allowed;
import lango.core.control.RouterExports;
import lango.core.imports.Uploads;
import lango.core.problems.Require;
import lango.core.routers.Routers;
import lango.core.secrets.Secret;
import lango.core.staff.Permission;

@Tag(name = "Imports")
@Controller("/api/v1")
@Allowed(Permission.MANAGE)
@ExecuteOn(TaskExecutors.BLOCKING)
final class UploadsController {
    /** @param size of the whole file, in bytes */
    record UploadBody(Long size) {}

    /** @param partBytes the length of every part but the last */
    record UploadView(String id, int partBytes, Instant deletedAt) {
        static UploadView of(Uploads.Upload upload) {
            return new UploadView(upload.id(), Uploads.PART_BYTES, upload.dueAt());
        }
    }

    /** @param username of a user on the router whose group has the policy sensitive */
    record RouterLoginBody(String username, Secret password) {}

    private final Uploads uploads;
    private final Routers routers;
    private final RouterExports exports;

    UploadsController(Uploads uploads, Routers routers, RouterExports exports) {
        this.uploads = uploads;
        this.routers = routers;
        this.exports = exports;
    }

    /** Begins a file that is sent in parts, and can then be previewed and imported as often as needed. */
    @Post("/import-uploads")
    @Status(HttpStatus.CREATED)
    UploadView beginUpload(@Body UploadBody body) {
        return UploadView.of(uploads.begin(Require.present("size", body.size())));
    }

    /** Reads a MikroTik's subscribers through its API, as a file to be imported. The login is used once, and not stored. */
    @Post("/routers/{router}/import-uploads")
    @Status(HttpStatus.CREATED)
    UploadView uploadFromRouter(String router, @Body RouterLoginBody body) {
        return UploadView.of(uploads.keep(
                exports.of(routers.get(router), body.username(), Require.present("password", body.password()))));
    }

    @Put(
            value = "/import-uploads/{id}/parts/{part}",
            consumes = {MediaType.APPLICATION_OCTET_STREAM, MediaType.ALL})
    @Status(HttpStatus.NO_CONTENT)
    void putUploadPart(String id, int part, @Body byte[] bytes) {
        uploads.put(id, part, bytes);
    }

    @Delete("/import-uploads/{id}")
    @Status(HttpStatus.NO_CONTENT)
    void deleteUpload(String id) {
        uploads.delete(id);
    }
}
