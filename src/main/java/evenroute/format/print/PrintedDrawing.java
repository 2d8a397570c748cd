package evenroute.format.print;

import evenroute.drawing.Shape;
import java.util.List;

/** A map or a chart that fills whatever room it is given. */
@FunctionalInterface
interface PrintedDrawing {
    List<Shape> shapes(double width, double height);
}
