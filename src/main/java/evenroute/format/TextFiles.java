package evenroute.format;

import evenroute.model.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one place where bytes become text. It follows what a file marks, and never guesses a code page. */
public final class TextFiles {
    private static final long LARGEST_MEGABYTES = 500;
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

    /** Reads a file in UTF-8, UTF-16 or UTF-32. */
    public static Text read(Path file) {
        return decode(nameOf(file), bytesOf(file), null);
    }

    /** What messages call a file. */
    public static String nameOf(Path file) {
        return Objects.requireNonNullElse(file.getFileName(), file).toString();
    }

    public static byte[] bytesOf(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Choose a file in it.");
        }
        try {
            if (Files.size(file) > LARGEST_MEGABYTES << 20) {
                throw new BadInputException(
                        file + " is larger than the " + LARGEST_MEGABYTES + " MB that can be read.");
            }
            return Files.readAllBytes(file);
        } catch (NoSuchFileException missing) {
            throw new BadInputException("There is no file " + file + ".", missing);
        } catch (AccessDeniedException denied) {
            throw new BadInputException(file + " cannot be read: permission is denied.", denied);
        } catch (IOException failure) {
            throw new BadInputException(file + " cannot be read: " + failure.getMessage(), failure);
        }
    }

    /**
     * Decodes a file that is not empty.
     *
     * @param codePage used if the bytes are not Unicode; without one, they are refused
     */
    public static Text decode(String name, byte[] bytes, @Nullable Charset codePage) {
        Charset charset = unicodeOf(bytes).orElse(Objects.requireNonNullElse(codePage, StandardCharsets.UTF_8));
        Decoded decoded = Decoded.of(bytes, charset);
        Text text = new Text(name, withoutMarks(decoded.text()));
        if (text.content().indexOf(0) >= 0 || startsWith(bytes, new byte[] {'P', 'K', 3, 4})) {
            throw text.error("this is not a text file.");
        }
        if (!decoded.whole()) {
            int line = (int) (decoded.text() + "?").lines().count();
            throw text.error(
                    line,
                    "the text is not valid " + charset.name() + ". The file is cut short, or in another encoding:"
                            + " save it as UTF-8.");
        }
        if (text.content().isBlank()) {
            throw text.error("the file is empty.");
        }
        return text;
    }

    /** The form of Unicode that the bytes are in. Empty if they need a code page. */
    public static Optional<Charset> unicodeOf(byte[] bytes) {
        return MARKED.stream()
                .filter(charset -> startsWith(bytes, BYTE_ORDER_MARK.getBytes(charset)))
                .findFirst()
                .or(() -> unmarkedUtf16(bytes))
                .or(() -> Optional.of(StandardCharsets.UTF_8)
                        .filter(utf8 -> Decoded.of(bytes, utf8).whole()));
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

    private static String withoutMarks(String text) {
        int start = 0;
        while (text.startsWith(BYTE_ORDER_MARK, start)) {
            start++;
        }
        return text.substring(start, text.length() - (text.endsWith(DOS_END_OF_FILE) ? 1 : 0));
    }

    private static boolean startsWith(byte[] bytes, byte[] start) {
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }

    /** The text up to the first byte that cannot be decoded. */
    private record Decoded(String text, boolean whole) {
        static Decoded of(byte[] bytes, Charset charset) {
            CharsetDecoder decoder = charset.newDecoder();
            CharBuffer chars = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
            boolean whole = !decoder.decode(ByteBuffer.wrap(bytes), chars, true).isError();
            return new Decoded(chars.flip().toString(), whole);
        }
    }
}
