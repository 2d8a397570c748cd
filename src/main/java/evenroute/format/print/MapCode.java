package evenroute.format.print;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import evenroute.drawing.Colour;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.model.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A QR code that opens a position in a phone's own map. It names no web site, so nobody learns of the stop. */
record MapCode(Position position) {
    private static final Colour BLACK = new Colour(0, 1);

    /** RFC 5870, to about a metre. Android's maps drop a pin only for the query. */
    String uri() {
        String place = String.format(Locale.ROOT, "%.5f,%.5f", position.y(), position.x());
        return "geo:" + place + "?q=" + place;
    }

    /** A box for each run of dark modules. */
    List<Shape> shapes(Point topLeft, double side) {
        ByteMatrix modules = modules();
        int count = modules.getWidth();
        double unit = side / count;
        List<Shape> runs = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            int from = 0;
            for (int column = 0; column <= count; column++) {
                if (column == count || modules.get(column, row) == 0) {
                    if (column > from) {
                        runs.add(new Shape.Box(
                                topLeft.plus(from * unit, row * unit), (column - from) * unit, unit, BLACK));
                    }
                    from = column + 1;
                }
            }
        }
        return runs;
    }

    private ByteMatrix modules() {
        try {
            return Encoder.encode(uri(), ErrorCorrectionLevel.L).getMatrix();
        } catch (WriterException tooLong) {
            throw new IllegalStateException(uri() + " does not fit a QR code", tooLong);
        }
    }
}
