package evenroute.format;

import evenroute.model.BadInputException;
import java.util.regex.Pattern;

/**
 * A decoded file.
 *
 * @param name what messages call it
 */
public record Text(String name, String content) {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

    public BadInputException error(String cause) {
        return new BadInputException(name + ": " + cause);
    }

    public BadInputException error(int line, String cause) {
        return new BadInputException(at(line, cause));
    }

    /** A remark on a line, counted from 1. */
    public String at(int line, String remark) {
        return name + ", line " + line + ": " + remark;
    }

    /** Puts a value in quotes for a message, cut short if it is long. */
    public static String quote(String value) {
        int longest = 40;
        String visible = CONTROL.matcher(value).replaceAll(" ");
        return "\"" + (visible.length() > longest ? visible.substring(0, longest) + "..." : visible) + "\"";
    }
}
