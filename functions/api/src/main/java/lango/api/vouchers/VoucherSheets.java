package lango.api.vouchers;

import static java.util.Objects.requireNonNullElse;

import com.samskivert.mustache.Template;
import io.micronaut.http.HttpResponse;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lango.api.printing.Printing;
import lango.api.printing.QrCode;
import lango.core.links.Links;
import lango.core.settings.PortalSettings;
import lango.core.settings.Settings;
import lango.core.settings.SettingsStore;
import lango.core.vouchers.CodeFormat;
import lango.core.vouchers.VoucherBatch;
import lango.core.vouchers.VoucherBatches;

/** Vouchers as a page to print and cut up. Each QR code opens the portal with its code filled in. */
@Singleton
public final class VoucherSheets {
    private static final int PREVIEWED_ON_A_ROLL = 2;

    /** As many characters as the designs have room for at their full size. */
    private static final double USUAL_LENGTH = 11;

    private final Template template = Printing.template("vouchers.html");
    private final VoucherBatches batches;
    private final Links links;
    private final SettingsStore settings;

    VoucherSheets(VoucherBatches batches, Links links, SettingsStore settings) {
        this.batches = batches;
        this.links = links;
        this.settings = settings;
    }

    public HttpResponse<String> of(VoucherBatch batch, SheetLook look) {
        Settings current = settings.current();
        Printing printing = new Printing(requireNonNullElse(
                look.language(), current.operator().language().tag()));
        Instant useBy = batch.useBy();
        Map<String, Object> values = styleOf(batch, look, current.portal());
        values.putAll(Map.of(
                "operator", requireNonNullElse(current.operator().name(), "Wi-Fi"),
                "plan", batch.plan().name(),
                "price",
                        printing.money(
                                current.currency().getCurrencyCode(),
                                batch.plan().price()),
                "howTo", printing.word(look.qr() ? "voucherHowTo" : "voucherHowToType"),
                "useBy", useBy == null ? "" : printing.word("useBy") + " " + Printing.time(useBy, current.timeZone()),
                "none", printing.word("noVouchers"),
                "vouchers",
                        codesOf(batch, look).stream()
                                .map(code -> card(batch.format(), code, look))
                                .toList()));
        return printing.page(template, values);
    }

    private List<String> codesOf(VoucherBatch batch, SheetLook look) {
        return look.preview()
                ? Collections.nCopies(
                        look.roll() ? PREVIEWED_ON_A_ROLL : look.design().perPage,
                        batch.format().random())
                : batches.unusedCodes(batch);
    }

    /** The settings admit nothing in a logo or a colour that could end a style. */
    private static Map<String, Object> styleOf(VoucherBatch batch, SheetLook look, PortalSettings portal) {
        double fit = Math.min(
                1, USUAL_LENGTH / batch.format().printed(batch.codes().get(0)).length());
        boolean branded = look.design() != SheetLook.Design.PLAIN && portal.logo() != null;
        return new HashMap<>(Map.of(
                "roll", look.roll(),
                "design", look.roll() ? "roll" : look.design().name().toLowerCase(Locale.ROOT),
                "qr", look.qr(),
                "colour", portal.colour(),
                "ink", isLight(portal.colour()) ? "#000" : "#fff",
                "branded", branded,
                "logo", requireNonNullElse(portal.logo(), ""),
                "fit", String.format(Locale.ROOT, "%.2f", fit)));
    }

    /** By the weights that television gives red, green and blue. */
    private static boolean isLight(String colour) {
        int rgb = Integer.parseInt(colour.substring(1), 16);
        return 0.299 * (rgb >> 16) + 0.587 * ((rgb >> 8) & 0xFF) + 0.114 * (rgb & 0xFF) > 150;
    }

    private Map<String, Object> card(CodeFormat format, String code, SheetLook look) {
        if (!look.qr()) {
            return Map.of("code", format.printed(code));
        }
        QrCode qr = QrCode.of(links.portal() + "?code=" + code);
        return Map.of("code", format.printed(code), "size", qr.size(), "path", qr.path());
    }
}
