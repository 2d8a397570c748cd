package evenroute.format.print;

import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import java.util.ArrayList;
import java.util.List;

/** Text with something short at the right of its first line. If that is not short after all, it goes below. */
record SideBySide(StyledText left, StyledText right) implements CellPart {
    private static final double GAP = 3;

    @Override
    public List<CellPart> lines(double width, Typeface typeface) {
        List<StyledText> beside = right.lines(width, typeface);
        double room = beside.size() == 1 ? width - GAP - beside.get(0).width(typeface) : 0;
        boolean fits = room > width / 3;
        List<StyledText> own = left.lines(fits ? room : width, typeface);
        List<CellPart> lines = new ArrayList<>(own);
        if (fits && !own.isEmpty()) {
            lines.set(0, new SideBySide(own.get(0), beside.get(0)));
        } else {
            lines.addAll(beside);
        }
        return lines;
    }

    @Override
    public SideBySide scaled(double factor) {
        return new SideBySide(left.scaled(factor), right.scaled(factor));
    }

    @Override
    public double lineHeight() {
        return Math.max(left.lineHeight(), right.lineHeight());
    }

    @Override
    public double width(Typeface typeface) {
        return left.width(typeface) + GAP + right.width(typeface);
    }

    @Override
    public List<Shape> shapes(Point topLeft, double width, Shape.Anchor anchor, Typeface typeface) {
        // On one baseline, whatever their sizes.
        double drop = (left.lineHeight() - right.lineHeight()) / 2 + Typeface.BASELINE * (left.size() - right.size());
        return List.of(left.at(topLeft, Shape.Anchor.START), right.at(topLeft.plus(width, drop), Shape.Anchor.END));
    }
}
