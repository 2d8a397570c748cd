package evenroute.format.benchmark;

import evenroute.evaluation.internal.Figures;
import evenroute.format.Text;
import evenroute.model.BadInputException;
import evenroute.model.Window;
import evenroute.model.internal.SizeLimit;
import java.io.LineNumberReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A line of words and numbers between spaces, which knows its place for messages.
 *
 * @param number from 1
 */
record Line(Text file, int number, String text) {
    /** Larger figures are slips, and would overflow in sums of squares. */
    private static final double LARGEST = 1e15;

    private static final Pattern SPACES = Pattern.compile("\\h+");

    /** The lines that are neither blank nor a comment, stripped. */
    static List<Line> allOf(Text file) {
        return firstOf(file, Integer.MAX_VALUE);
    }

    /** The same, up to so many. */
    static List<Line> firstOf(Text file, int most) {
        return file.within(SizeLimit.FILE_MEGABYTES).read(reader -> {
            List<Line> lines = new ArrayList<>();
            LineNumberReader numbered = new LineNumberReader(reader);
            for (String raw = numbered.readLine(); raw != null && lines.size() < most; raw = numbered.readLine()) {
                String text = raw.replace('\u00A0', ' ').strip();
                if (!text.isEmpty() && !text.startsWith("#")) {
                    lines.add(new Line(file, numbered.getLineNumber(), text));
                }
            }
            return lines;
        });
    }

    List<String> words() {
        return text.isEmpty() ? List.of() : List.of(SPACES.split(text, -1));
    }

    /** The words, which must be one for each column. */
    List<String> cells(List<String> columns) {
        List<String> words = words();
        if (words.size() != columns.size()) {
            String hint = words.size() < columns.size() && isUnfinished() ? " The file seems to be cut short." : "";
            throw error(Text.quote(text) + " has " + Figures.count(words.size(), "value") + ", but needs "
                    + columns.size() + ": " + String.join(", ", columns) + "." + hint);
        }
        return words;
    }

    /** Whether the file ends in this line, with no line break or space after it. */
    boolean isUnfinished() {
        return file.content().endsWith(text) && file.content().lines().count() == number;
    }

    boolean startsWithLetter() {
        return Character.isLetter(text.charAt(0));
    }

    /** Another text in the same place, such as the value after a key. */
    Line with(String part) {
        return new Line(file, number, part.strip());
    }

    double decimal(String word, String what) {
        double value;
        try {
            value = new BigDecimal(word).doubleValue();
        } catch (NumberFormatException notANumber) {
            throw error(what + " is " + Text.quote(word) + ", which is not a number. Write it as 12 or 12.5.");
        }
        if (Math.abs(value) > LARGEST) {
            throw error(what + " is " + Text.quote(word) + ", which is too large.");
        }
        return value;
    }

    double amount(String word, String what) {
        double value = decimal(word, what);
        if (value < 0) {
            throw error(what + " is " + word + ". Give a number from 0 up.");
        }
        return value;
    }

    int whole(String word, String what, int least, int most) {
        double value = decimal(word, what);
        if (value != Math.rint(value) || value < least || value > most) {
            String range = most == Integer.MAX_VALUE ? " up." : " to " + most + ".";
            throw error(what + " is " + word + ". Give a whole number from " + least + range);
        }
        return (int) value;
    }

    Window window(String from, String to) {
        double opens = amount(from, "the window's start");
        double closes = amount(to, "the window's end");
        if (closes < opens) {
            throw error("the window closes at " + to + ", before it opens at " + from + ".");
        }
        return new Window(opens, closes);
    }

    BadInputException error(String cause) {
        return file.error(number, cause);
    }

    String remark(String remark) {
        return file.at(number, remark);
    }
}
