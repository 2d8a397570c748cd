package evenroute.format.print;

import evenroute.drawing.Shape;
import java.awt.geom.AffineTransform;

/**
 * A shape's text as it is set.
 *
 * @param placement takes a baseline that runs to the right from the origin to its place in the drawing
 */
record PlacedText(String text, AffineTransform placement) {
    static PlacedText of(Shape.Text shape, Typeface typeface) {
        String text = typeface.printable(shape.text(), shape.bold());
        double share = switch (shape.anchor()) {
            case START -> 0;
            case MIDDLE -> 0.5;
            case END -> 1;
        };
        AffineTransform placement =
                AffineTransform.getTranslateInstance(shape.at().x(), shape.at().y());
        placement.rotate(shape.angle());
        placement.translate(
                -share * typeface.widthOf(text, shape.size(), shape.bold()), Typeface.BASELINE * shape.size());
        return new PlacedText(text, placement);
    }
}
