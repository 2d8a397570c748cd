package evenroute.format;

import evenroute.model.BadInputException;
import evenroute.model.internal.SizeLimit;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A decoded file. A large one is held in memory only if its whole content is asked for. */
public final class Text {
    /** Goes through a text from its start. */
    @FunctionalInterface
    public interface Reading<T> {
        T from(Reader reader) throws IOException;
    }

    @FunctionalInterface
    interface Source {
        Reader open() throws IOException;
    }

    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

    private final String name;
    private final String start;
    private final long size;
    private final Source source;
    private @Nullable String content;

    /** The name is what messages call it. */
    public Text(String name, String content) {
        this(name, content, content.length(), () -> new StringReader(content));
        this.content = content;
    }

    Text(String name, String start, long size, Source source) {
        this.name = name;
        this.start = start;
        this.size = size;
        this.source = source;
    }

    public String name() {
        return name;
    }

    /** Enough to tell its format by, and all of most files. */
    public String start() {
        return start;
    }

    /** Itself, unless it has more megabytes than the limit. */
    public Text within(SizeLimit megabytes) {
        megabytes.checkBytes(name + " is too large, at", size);
        return this;
    }

    public String content() {
        if (content == null) {
            content = within(SizeLimit.FILE_MEGABYTES).read(reader -> {
                StringWriter whole = new StringWriter((int) size);
                reader.transferTo(whole);
                return whole.toString();
            });
        }
        return content;
    }

    /** Reads it piece by piece. */
    public <T> T read(Reading<T> reading) {
        try (Reader reader = source.open()) {
            return reading.from(reader);
        } catch (IOException failure) {
            throw Input.unreadable(name, failure);
        }
    }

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
