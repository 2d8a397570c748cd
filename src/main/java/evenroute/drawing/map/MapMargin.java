package evenroute.drawing.map;

import evenroute.drawing.Colour;
import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.RoundNumbers;
import evenroute.drawing.Shape;
import evenroute.drawing.Shape.Anchor;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Resource;
import evenroute.model.internal.RoadSetup;
import java.util.ArrayList;
import java.util.List;

/** What stands along the bottom of a map: the scale, and the credit that is owed wherever roads are shown. */
record MapMargin(MapLayout layout, Viewport viewport, Figures figures, boolean onRoads) {
    private static final double LONGEST_BAR = 90;
    private static final double CREDIT_SIZE = 9;
    private static final double CREDIT_WIDTH = 150;
    private static final double CREDIT_HEIGHT = 15;

    void keepClear(LabelPlacement placement) {
        if (layout.isToScale()) {
            placement.keepClear(new Point(54, viewport.height() - 14), 108, 28);
        }
        if (onRoads) {
            placement.keepClear(corner().plus(-CREDIT_WIDTH / 2, -CREDIT_HEIGHT / 2), CREDIT_WIDTH, CREDIT_HEIGHT);
        }
    }

    List<Shape> shapes(Palette palette) {
        List<Shape> shapes = new ArrayList<>();
        if (onRoads) {
            shapes.add(backing(corner().plus(-CREDIT_WIDTH, -CREDIT_HEIGHT), CREDIT_WIDTH, CREDIT_HEIGHT, palette));
            shapes.add(new Shape.Text(
                    RoadSetup.CREDIT,
                    corner().plus(-4, -CREDIT_HEIGHT / 2),
                    Anchor.END,
                    CREDIT_SIZE,
                    palette.muted(),
                    false));
        }
        if (layout.isToScale()) {
            addScale(palette, shapes);
        }
        return shapes;
    }

    private Point corner() {
        return new Point(viewport.width(), viewport.height());
    }

    private void addScale(Palette palette, List<Shape> shapes) {
        double pixel = layout.pixelOf(viewport);
        double round = RoundNumbers.atMost(figures.shown(LONGEST_BAR * pixel, Resource.DISTANCE));
        double length = figures.meant(round, Resource.DISTANCE);
        Point left = new Point(12, viewport.height() - 10);
        Point right = left.plus(length / pixel, 0);
        String unit = figures.unitOf(Resource.DISTANCE);
        String label = unit.equals("km") && round < 1
                ? Figures.number(1000 * round, 1) + " m"
                : (Figures.number(round, 6) + " " + unit).strip();
        if (onRoads) {
            shapes.add(
                    backing(left.plus(-4, -18), Math.max(length / pixel, Shape.Text.widthOf(label)) + 8, 22, palette));
        }
        shapes.add(
                new Shape.Line(List.of(left.plus(0, -4), left, right, right.plus(0, -4)), palette.muted(), 1, false));
        shapes.add(Shape.Text.plain(label, left.plus(4, -10), Anchor.START, palette.muted()));
    }

    private static Shape backing(Point topLeft, double width, double height, Palette palette) {
        return new Shape.Polygon(
                List.of(topLeft, topLeft.plus(width, 0), topLeft.plus(width, height), topLeft.plus(0, height)),
                palette.paper().faded(0.8),
                Colour.NONE);
    }
}
