package lango.api.settings;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.PlanarYUVLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Map;
import lango.api.http.Allowed;
import lango.api.http.Parameters;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.staff.Permission;

/** Operators have their QR code as a picture. Its text lets the portal draw it in a few hundred bytes. */
@Tag(name = "Settings")
@Controller("/api/v1/qr-readings")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.MANAGE)
final class QrReadingsController {

    private static final int LONGEST_SIDE = 1200;

    /** @param pixels one byte of brightness for each, row by row, in base 64; at most 1,200 each way */
    record PictureBody(Integer width, String pixels) {}

    record QrReading(String text) {}

    /** Finds the QR code in a picture, and stores nothing. */
    @Post
    QrReading readQrCode(@Body PictureBody body) {
        int width = Require.present("width", body.width());
        Require.range("width", width, 1, LONGEST_SIDE);
        byte[] pixels = Parameters.base64("pixels", Require.present("pixels", body.pixels()));
        Require.range("pixels", pixels.length, width, (long) width * LONGEST_SIDE);
        int height = pixels.length / width;
        BinaryBitmap picture = new BinaryBitmap(
                new HybridBinarizer(new PlanarYUVLuminanceSource(pixels, width, height, 0, 0, width, height, false)));
        try {
            return new QrReading(new QRCodeReader()
                    .decode(picture, Map.of(DecodeHintType.TRY_HARDER, true))
                    .getText());
        } catch (ReaderException none) {
            throw new InvalidInput("There is no QR code that can be read in this picture");
        }
    }
}
