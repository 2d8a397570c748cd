package evenroute.format.print;

import evenroute.drawing.Colour;
import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Text in one style, which can be broken into lines. */
record StyledText(String text, double size, Colour colour, boolean bold) implements CellPart {
    static final Palette INKS = Palette.LIGHT;

    private static final double LEADING = 1.22;

    static StyledText plain(String text) {
        return new StyledText(text, 9, INKS.ink(), false);
    }

    static StyledText strong(String text) {
        return new StyledText(text, 9, INKS.ink(), true);
    }

    static StyledText aside(String text) {
        return new StyledText(text, 7.5, INKS.muted(), false);
    }

    static StyledText alarm(String text) {
        return plain(text).in(INKS.alarm());
    }

    StyledText sized(double points) {
        return new StyledText(text, points, colour, bold);
    }

    StyledText in(Colour other) {
        return new StyledText(text, size, other, bold);
    }

    @Override
    public StyledText scaled(double factor) {
        return sized(factor * size);
    }

    @Override
    public List<Shape> shapes(Point topLeft, double width, Shape.Anchor anchor, Typeface typeface) {
        return List.of(at(topLeft.plus(anchor == Shape.Anchor.END ? width : 0, 0), anchor));
    }

    @Override
    public double lineHeight() {
        return LEADING * size;
    }

    @Override
    public double width(Typeface typeface) {
        return typeface.widthOf(text, size, bold);
    }

    /** One of its {@link #lines}, hanging from the point. */
    Shape at(Point top, Shape.Anchor anchor) {
        return new Shape.Text(text, top.plus(0, lineHeight() / 2), anchor, size, colour, bold);
    }

    /** Breaks at its own line ends, between words, and within a word that is too long for a line. None if blank. */
    @Override
    public List<StyledText> lines(double width, Typeface typeface) {
        List<StyledText> lines = new ArrayList<>();
        for (String paragraph : text.lines().toList()) {
            String rest = typeface.printable(paragraph, bold).strip();
            while (!rest.isEmpty()) {
                int end = endOfLine(rest, width, typeface);
                lines.add(new StyledText(rest.substring(0, end).stripTrailing(), size, colour, bold));
                rest = rest.substring(end).stripLeading();
            }
        }
        return lines;
    }

    /** Its first line alone, with an ellipsis if more follows. */
    StyledText cutTo(double width, Typeface typeface) {
        List<StyledText> lines = lines(width - size, typeface);
        String first = lines.isEmpty() ? "" : lines.get(0).text();
        return new StyledText(lines.size() > 1 ? first + "…" : first, size, colour, bold);
    }

    private int endOfLine(String rest, double width, Typeface typeface) {
        int fitting = 0;
        double taken = 0;
        while (fitting < rest.length()) {
            int next = rest.offsetByCodePoints(fitting, 1);
            taken += typeface.widthOf(rest.substring(fitting, next), size, bold);
            if (taken > width && fitting > 0) {
                BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
                breaks.setText(rest);
                int lastBreak = rest.charAt(fitting) == ' ' ? fitting : breaks.preceding(fitting + 1);
                // A time, an id or a range stays whole.
                while (lastBreak > 0
                        && Character.isDigit(rest.charAt(lastBreak))
                        && rest.charAt(lastBreak - 1) != ' ') {
                    lastBreak = breaks.preceding(lastBreak);
                }
                return lastBreak > 0 ? lastBreak : fitting;
            }
            fitting = next;
        }
        return fitting;
    }
}
