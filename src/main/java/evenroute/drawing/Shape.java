package evenroute.drawing;

import java.util.List;

/** Something to paint. Sizes are in pixels on a screen, and in points on paper. */
public sealed interface Shape {
    /** The width of the outline of an area. */
    float OUTLINE = 1.5f;

    /** The length of each dash of a dashed line, and of each gap. */
    float DASH = 4;

    /** An open line through the points. */
    record Line(List<Point> points, Colour colour, double width, boolean dashed) implements Shape {
        public Line {
            points = List.copyOf(points);
        }

        public static Line between(Point from, Point to, Colour colour, double width) {
            return new Line(List.of(from, to), colour, width, false);
        }
    }

    /** A closed area. */
    record Polygon(List<Point> corners, Colour fill, Colour outline) implements Shape {
        public Polygon {
            corners = List.copyOf(corners);
        }
    }

    /** An upright, filled rectangle. */
    record Box(Point topLeft, double width, double height, Colour fill) implements Shape {}

    /** A circle. */
    record Dot(Point centre, double radius, Colour fill, Colour outline) implements Shape {}

    /**
     * One line of text, whose middle is at the height of {@code at}.
     *
     * @param angle by which it is turned clockwise about {@code at}, in radians
     */
    record Text(String text, Point at, Anchor anchor, double size, Colour colour, boolean bold, double angle)
            implements Shape {
        private static final double USUAL_SIZE = 11;

        public Text(String text, Point at, Anchor anchor, double size, Colour colour, boolean bold) {
            this(text, at, anchor, size, colour, bold, 0);
        }

        public static Text plain(String text, Point at, Anchor anchor, Colour colour) {
            return new Text(text, at, anchor, USUAL_SIZE, colour, false);
        }

        /** A generous guess, since only the painter knows the font. */
        public static double widthOf(String text) {
            return 0.64 * USUAL_SIZE * text.length();
        }
    }

    /** Which part of a text is at its point. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }
}
