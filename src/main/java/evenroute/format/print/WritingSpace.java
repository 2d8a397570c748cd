package evenroute.format.print;

import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A box to write in, which keeps its size however small the type is.
 *
 * @param code stands beside the box
 * @param codeFirst changes from row to row, so that a phone does not catch the code of the next stop
 */
record WritingSpace(String caption, double across, double lineHeight, Optional<MapCode> code, boolean codeFirst)
        implements CellPart {
    private static final double QUIET_ZONE = 5;
    private static final double SIGNATURE = 62;
    private static final double CODE = 31;

    static WritingSpace forEmpties() {
        return new WritingSpace("empties", 38, 17, Optional.empty(), false);
    }

    static WritingSpace forSignature(Optional<MapCode> code, boolean codeFirst) {
        return new WritingSpace("", SIGNATURE + QUIET_ZONE + CODE, code.isPresent() ? CODE : 22, code, codeFirst);
    }

    @Override
    public List<WritingSpace> lines(double width, Typeface typeface) {
        return List.of(this);
    }

    @Override
    public WritingSpace scaled(double factor) {
        return this;
    }

    @Override
    public double width(Typeface typeface) {
        return across;
    }

    @Override
    public List<Shape> shapes(Point topLeft, double width, Shape.Anchor anchor, Typeface typeface) {
        double taken = code.isPresent() ? CODE + QUIET_ZONE : 0;
        Point corner = topLeft.plus(codeFirst ? taken : 0, 0);
        double box = width - taken;
        List<Point> outline =
                List.of(corner, corner.plus(box, 0), corner.plus(box, lineHeight), corner.plus(0, lineHeight), corner);
        List<Shape> shapes = new ArrayList<>();
        shapes.add(new Shape.Line(outline, StyledText.INKS.muted().faded(0.6), 0.4, false));
        if (!caption.isEmpty()) {
            shapes.add(StyledText.aside(caption).sized(5).at(corner.plus(1.5, 0), Shape.Anchor.START));
        }
        code.ifPresent(own -> shapes.addAll(own.shapes(topLeft.plus(codeFirst ? 0 : width - CODE, 0), CODE)));
        return shapes;
    }
}
