package lango.api.imports;

import static java.util.Objects.requireNonNullElse;
import static lango.api.imports.ImportQuery.given;
import static lango.api.imports.ImportQuery.parsed;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import lango.api.http.Allowed;
import lango.core.importfile.Column;
import lango.core.importfile.DateOrder;
import lango.core.importfile.DecimalMark;
import lango.core.importfile.ImportReader;
import lango.core.importfile.ReadOptions;
import lango.core.imports.Counts;
import lango.core.imports.Finding;
import lango.core.imports.Import;
import lango.core.imports.Imports;
import lango.core.imports.Reports;
import lango.core.imports.Section;
import lango.core.imports.Uploads;
import lango.core.staff.Permission;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

@Tag(name = "Imports")
@Controller("/api/v1/imports")
@Allowed(Permission.MANAGE)
@ExecuteOn(TaskExecutors.BLOCKING)
final class ImportsController {
    private static final int ROWS_SHOWN = 1000;

    private final Imports imports;
    private final ImportReader reader;
    private final Uploads uploads;
    private final Reports reports;

    ImportsController(Imports imports, ImportReader reader, Uploads uploads, Reports reports) {
        this.imports = imports;
        this.reader = reader;
        this.uploads = uploads;
        this.reports = reports;
    }

    /**
     * Imports the file that is the body, whatever its Content-Type.
     *
     * @param plan serves rows that name none
     * @param upload a file that was sent in parts, in place of the body
     * @param dateOrder dmy or mdy
     * @param decimalMark point or comma
     * @param headerLine 0 for a table without a header
     * @param column a field and its header or number, such as login:Kode or password:3. With nothing after the
     *     colon, that field is not imported
     */
    @Post(consumes = {MediaType.APPLICATION_OCTET_STREAM, MediaType.ALL})
    @Status(HttpStatus.CREATED)
    ImportView startImport(
            HttpRequest<byte[]> request,
            @QueryValue @Nullable String dryRun,
            @QueryValue @Nullable String plan,
            @QueryValue @Nullable String upload,
            @QueryValue @Nullable String encoding,
            @QueryValue @Nullable String dateOrder,
            @QueryValue @Nullable String decimalMark,
            @QueryValue @Nullable String sheet,
            @QueryValue @Nullable Integer headerLine,
            @QueryValue @Nullable List<String> column) {
        ReadOptions options = new ReadOptions(
                parsed(encoding, ImportQuery::charset),
                parsed(dateOrder, DateOrder::parse),
                parsed(decimalMark, DecimalMark::parse),
                given(sheet),
                headerLine,
                ImportQuery.columns(requireNonNullElse(column, List.of())));
        Imports.Request wanted =
                new Imports.Request(ImportQuery.isDryRun(dryRun, request.getUri()), given(plan), options);
        byte[] bytes = requireNonNullElse(
                parsed(upload, uploads::read), request.getBody().orElse(new byte[0]));
        Imports.Started started = imports.start(reader, bytes, wanted);
        return viewOf(started.started(), started.columns());
    }

    /** Without their rows. */
    @Get
    Page<ImportView> listImports(@QueryValue @Nullable String cursor, @QueryValue(defaultValue = "50") int limit) {
        return imports.page(cursor, limit).map(found -> ImportView.of(found, List.of(), List.of(), List.of()));
    }

    @Get("/{id}")
    ImportView getImport(String id) {
        return viewOf(imports.get(id), List.of());
    }

    /**
     * The report, row by row.
     *
     * @param only all, rejected, cutOff or warned
     */
    @Get("/{id}/rows")
    Page<ImportRowView> listImportRows(
            String id, @QueryValue(defaultValue = "all") String only, @QueryValue @Nullable String cursor) {
        return reports.page(imports.get(id), Section.parse(only), cursor).map(ImportRowView::of);
    }

    private ImportView viewOf(Import found, List<Column> columns) {
        Counts counts = found.counts();
        return ImportView.of(
                found,
                first(counts.rejected(), found, Section.REJECTED),
                first(counts.cutOff(), found, Section.CUT_OFF),
                columns);
    }

    private List<Finding> first(int count, Import found, Section section) {
        return count == 0 ? List.of() : reports.first(Math.min(count, ROWS_SHOWN), found, section);
    }
}
