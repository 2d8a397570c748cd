package evenroute.format.sheet.grid;

import evenroute.format.Input;
import evenroute.format.Text;
import evenroute.format.TextFiles;
import evenroute.format.sheet.Finding;
import evenroute.model.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The kinds of file that hold sheets. They are told by their content, since any of them may be called .xls. */
public enum WorkbookKind {
    XLSX("an XLSX workbook"),
    XLS("an XLS workbook"),
    XML("a workbook in Excel's XML"),
    HTML("a web page"),
    WEB_ARCHIVE("a web archive (.mht)");

    private static final String ZIP = "PK\3\4";
    private static final String COMPOUND_FILE = "\u00D0\u00CF\u0011\u00E0";
    private static final int ENOUGH_TO_TELL = 4096;
    private static final Pattern XML_START =
            Pattern.compile("(?s)\\s*<.*<(\\w+:)?Workbook\\b|\\s*<(\\w+:)?Workbook\\b");
    private static final Pattern HTML_START =
            Pattern.compile("(?is)\\s*(<.*)?<(!doctype html|html|head|meta|style|body|div|table)[\\s>]");
    private static final Pattern ARCHIVE_START = Pattern.compile("(?i)\\s*MIME-Version:");
    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("(?i)<(?:\\?xml[^>]*encoding|meta[^>]*charset) ?= ?[\"']?(\\w[\\w-]*)");

    private final String description;

    WorkbookKind(String description) {
        this.description = description;
    }

    /** Empty for plain text. */
    public static Optional<WorkbookKind> of(Input input) {
        byte[] bytes = input.start();
        String mark = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
        if (mark.equals(ZIP)) {
            return Optional.of(XLSX);
        }
        if (mark.equals(COMPOUND_FILE) || XlsBook.isBare(bytes)) {
            return Optional.of(XLS);
        }
        String start = startOf(input);
        if (XML_START.matcher(start).lookingAt()) {
            return Optional.of(XML);
        }
        if (HTML_START.matcher(start).lookingAt()) {
            return Optional.of(HTML);
        }
        return ARCHIVE_START.matcher(start).lookingAt() ? Optional.of(WEB_ARCHIVE) : Optional.empty();
    }

    private static String startOf(Input input) {
        byte[] start = Arrays.copyOf(input.start(), Math.min(input.start().length, ENOUGH_TO_TELL));
        return TextFiles.glanceAt(Input.of(input.name(), start)).start();
    }

    /** Whether its letters may be in a code page that it does not name. */
    public boolean isText() {
        return this == XML || this == HTML;
    }

    /**
     * All its sheets. Throws a {@link BadInputException} if it is damaged.
     *
     * @param codePage for text that is not Unicode
     * @param isUnit knows the words, in lower case, that say what a number measures
     */
    public List<Grid> read(Input input, @Nullable Charset codePage, Predicate<String> isUnit) {
        ShownValues shown = new ShownValues(isUnit);
        String name = input.name();
        try {
            return switch (this) {
                case XLSX -> Sheets.read(name, sheets -> XlsxBook.read(input, shown, sheets));
                case XLS -> Sheets.read(name, sheets -> XlsBook.read(input, codePage, shown, sheets));
                case XML, HTML -> readText(input, codePage, shown);
                case WEB_ARCHIVE -> throw notRead(name, description);
            };
        } catch (BadInputException said) {
            throw said;
        } catch (IOException | RuntimeException e) {
            // A damaged place or length shows wherever it is first used.
            throw new BadInputException(
                    name + " is damaged, or is not " + description
                            + ". Save it again from the spreadsheet, as XLSX or CSV.",
                    e);
        }
    }

    private List<Grid> readText(Input input, @Nullable Charset given, ShownValues shown) throws IOException {
        List<Finding> warnings = new ArrayList<>();
        Matcher declared = DECLARED_ENCODING.matcher(startOf(input));
        Charset codePage = given;
        if (given == null && declared.find() && Charset.isSupported(declared.group(1))) {
            // Browsers read what calls itself Latin-1 as Windows does. What calls itself Unicode needs no code page.
            String named = declared.group(1).replaceFirst("(?i)^(iso-8859-1|us-ascii)$", "windows-1252");
            codePage = named.matches("(?i)utf.*") ? null : Charset.forName(named);
        }
        Text text = codePage != null || TextFiles.unicodeOf(input).isPresent()
                ? TextFiles.decode(input, codePage)
                : new Text(input.name(), CodePages.decode(input, null, warnings));
        List<Grid> grids = Sheets.read(input.name(), sheets -> readText(text, shown, sheets));
        return grids.stream().map(grid -> grid.with(warnings)).toList();
    }

    private void readText(Text text, ShownValues shown, Sheets sheets) {
        text.read(reader -> {
            try {
                if (this == HTML) {
                    HtmlTables.read(text.name(), reader, sheets);
                } else {
                    // Programs put empty lines before the declaration, which XML forbids.
                    reader.skip(text.start().indexOf('<'));
                    XmlBook.read(text.name(), reader, shown, sheets);
                }
                return sheets;
            } catch (IOException broken) {
                throw new UncheckedIOException(broken);
            }
        });
    }

    static BadInputException notRead(String file, String kind) {
        return new BadInputException(file + " is " + kind + ". Open it, and save its list as XLSX or CSV.");
    }
}
