package evenroute.format.print;

import evenroute.drawing.Colour;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import java.util.List;

/** Text as under a marker pen, with a bar beside it that still shows in black and white. */
record Highlighted(StyledText text) implements CellPart {
    private static final Colour MARKER = new Colour(0xFFEE99, 1);
    private static final double BAR = 1.6;
    private static final double INDENT = 4;

    @Override
    public List<Highlighted> lines(double width, Typeface typeface) {
        return text.lines(width - INDENT, typeface).stream()
                .map(Highlighted::new)
                .toList();
    }

    @Override
    public Highlighted scaled(double factor) {
        return new Highlighted(text.scaled(factor));
    }

    @Override
    public double lineHeight() {
        return text.lineHeight();
    }

    @Override
    public double width(Typeface typeface) {
        return INDENT + text.width(typeface);
    }

    @Override
    public List<Shape> shapes(Point topLeft, double width, Shape.Anchor anchor, Typeface typeface) {
        return List.of(
                new Shape.Box(topLeft, width(typeface) + 2, lineHeight(), MARKER),
                new Shape.Box(topLeft, BAR, lineHeight(), StyledText.INKS.ink()),
                text.at(topLeft.plus(INDENT, 0), Shape.Anchor.START));
    }
}
