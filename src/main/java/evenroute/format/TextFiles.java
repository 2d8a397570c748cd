package evenroute.format;

import evenroute.model.internal.SizeLimit;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;

/** The one place where bytes become text. It follows what a file marks, and never guesses a code page. */
public final class TextFiles {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String DOS_END_OF_FILE = "\u001A";

    /** UTF-32LE comes before UTF-16LE, whose mark starts the same. */
    private static final List<Charset> MARKED = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private TextFiles() {}

    /** What messages call a file. */
    public static String nameOf(Path file) {
        return Objects.requireNonNullElse(file.getFileName(), file).toString();
    }

    /**
     * Decodes a file that is not empty.
     *
     * @param codePage used if the bytes are not Unicode; without one, they are refused
     */
    public static Text decode(Input input, @Nullable Charset codePage) {
        Optional<Charset> marked =
                markedIn(input.within(SizeLimit.JSON_MEGABYTES).start());
        Decoding decoding = new Decoding(input, marked.orElse(StandardCharsets.UTF_8));
        if (!decoding.whole && marked.isEmpty() && codePage != null) {
            decoding = new Decoding(input, codePage);
        }
        Text text = textOf(input, decoding);
        if (decoding.binary || startsWith(input.start(), new byte[] {'P', 'K', 3, 4})) {
            throw text.error("this is not a text file.");
        }
        if (!decoding.whole) {
            throw text.error(
                    decoding.line,
                    "the text is not valid " + decoding.charset.name()
                            + ". The file is cut short, or in another encoding: save it as UTF-8.");
        }
        if (text.start().isBlank() && text.content().isBlank()) {
            throw text.error("the file is empty.");
        }
        return text;
    }

    /** The start of a file, to see how it is laid out. Letters beyond ASCII may be wrong. */
    public static Text glanceAt(Input input) {
        Input start = Input.of(input.name(), input.start());
        Charset charset = unicodeOf(start).orElse(StandardCharsets.ISO_8859_1);
        return new Text(input.name(), withoutMarks(new String(input.start(), charset)));
    }

    /** The form of Unicode that the bytes are in. Empty if they need a code page. */
    public static Optional<Charset> unicodeOf(Input input) {
        return markedIn(input.start())
                .or(() -> Optional.of(StandardCharsets.UTF_8).filter(utf8 -> new Decoding(input, utf8).whole));
    }

    private static Optional<Charset> markedIn(byte[] start) {
        return MARKED.stream()
                .filter(charset -> startsWith(start, BYTE_ORDER_MARK.getBytes(charset)))
                .findFirst()
                .or(() -> unmarkedUtf16(start));
    }

    /** Digits, separators and Latin letters leave every other byte of UTF-16 zero. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int pairs = Math.min(bytes.length, 2000) / 2;
        int[] zeros = new int[2];
        for (int i = 0; i < 2 * pairs; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) <= pairs / 4 || Math.min(zeros[0], zeros[1]) > pairs / 20) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static Text textOf(Input input, Decoding decoding) {
        Charset charset = decoding.charset;
        String start = new String(input.start(), charset);
        String bare = withoutMarks(start);
        boolean endIsMarked = decoding.last == DOS_END_OF_FILE.charAt(0);
        if (input.file().isEmpty()) {
            return new Text(input.name(), endIsMarked ? bare.substring(0, bare.length() - 1) : bare);
        }
        long size = input.size() - (endIsMarked ? DOS_END_OF_FILE.getBytes(charset).length : 0);
        int marks = start.length() - bare.length();
        return new Text(input.name(), bare, size, () -> open(input, size, charset, marks));
    }

    private static Reader open(Input input, long size, Charset charset, int marks) throws IOException {
        InputStream in = BoundedInputStream.builder()
                .setInputStream(input.open())
                .setMaxCount(size)
                .get();
        Reader reader = new InputStreamReader(in, charset);
        reader.skip(marks);
        return reader;
    }

    private static String withoutMarks(String text) {
        int start = 0;
        while (text.startsWith(BYTE_ORDER_MARK, start)) {
            start++;
        }
        return text.substring(start);
    }

    private static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }
}
