package evenroute.format.print;

import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import java.util.List;

/** Something in a cell of a table: text, or a place to write. It is broken into lines, which are parts again. */
interface CellPart {
    /** None if it is blank. */
    List<? extends CellPart> lines(double width, Typeface typeface);

    /** With its type so many times as large. */
    CellPart scaled(double factor);

    /** Of one of its lines. */
    double lineHeight();

    /** That one of its lines needs. */
    double width(Typeface typeface);

    /** One of its lines, in a column of this width. */
    List<Shape> shapes(Point topLeft, double width, Shape.Anchor anchor, Typeface typeface);
}
