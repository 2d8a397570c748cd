package evenroute.format.sheet.grid;

import evenroute.format.Input;
import evenroute.format.Spelling;
import evenroute.format.Text;
import evenroute.format.TextFiles;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Finding.Severity;
import evenroute.format.sheet.Option;
import evenroute.model.BadInputException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decodes a list that a spreadsheet saved in a Windows code page, which the file does not name. */
public final class CodePages {
    /** The code pages to offer, each with the writing that it is for. */
    public static final Map<String, String> COMMON = common();

    private static final String WESTERN = "windows-1252";

    /** What every word beyond ASCII looks like if the code page is right. The first that fits is taken. */
    private static final List<Map.Entry<String, String>> SIGNS = List.of(
            Map.entry(WESTERN, "(?!.*[^\\x00-\\x7F]{3}).*[A-Za-z].*|."),
            Map.entry("windows-1251", "[«№]?([А-ЯЁІЇЄ]+|[А-ЯЁІЇЄ]?[а-яёіїє]+)?»?"),
            Map.entry("x-windows-949", "[\\p{IsHangul}\\w]+"),
            Map.entry("GBK", "[\\p{IsHan}\\p{IsLatin}\\p{P}\\w]+"),
            Map.entry("windows-31j", "[^\\uFFFD]+"));

    private CodePages() {}

    private static Map<String, String> common() {
        Map<String, String> pages = new LinkedHashMap<>();
        pages.put(WESTERN, "Western European");
        pages.put("windows-1250", "Central European");
        pages.put("windows-1251", "Cyrillic");
        pages.put("windows-1253", "Greek");
        pages.put("windows-1254", "Turkish");
        pages.put("windows-1255", "Hebrew");
        pages.put("windows-1256", "Arabic");
        pages.put("windows-1257", "Baltic");
        pages.put("GBK", "Chinese, simplified");
        pages.put("Big5", "Chinese, traditional");
        pages.put("windows-31j", "Japanese");
        pages.put("x-windows-949", "Korean");
        pages.put("x-MacRoman", "Mac, Western");
        return Collections.unmodifiableMap(pages);
    }

    public static Charset named(String name) {
        try {
            // To Java, cp932 and cp949 are IBM's code pages; people mean those of Windows.
            return Charset.forName(name.strip().replaceFirst("(?i)^cp(932|949)$", "ms$1"));
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException(
                    "There is no encoding \"" + name + "\". " + Spelling.advice(name, COMMON.keySet()), unknown);
        }
    }

    /** Unicode is read as such. Other text is read in the code page given, or else in the likeliest, with a warning. */
    public static String decode(Input input, @Nullable Charset given, List<Finding> warnings) {
        if (given != null || TextFiles.unicodeOf(input).isPresent() || isDamagedUtf8(input.bytes())) {
            return TextFiles.decode(input, given).content();
        }
        byte[] bytes = input.bytes();
        Charset likeliest = SIGNS.stream()
                .filter(sign -> fits(bytes, sign.getKey(), Pattern.compile(sign.getValue())))
                .map(sign -> Charset.forName(sign.getKey()))
                .findFirst()
                .orElseGet(() -> new String(bytes, Charset.forName(WESTERN)).contains("\uFFFD")
                        ? StandardCharsets.ISO_8859_1
                        : Charset.forName(WESTERN));
        String text = TextFiles.decode(input, likeliest).content();
        String example = foreignWords(text).findFirst().orElse("");
        warnings.add(Finding.about(
                input.name(),
                Severity.WARNING,
                "The file is not in UTF-8 and does not name its encoding. It is read as " + likeliest.name()
                        + ", which gives " + Text.quote(example) + ". If that looks wrong, choose the encoding.",
                Option.ENCODING));
        return text;
    }

    private static boolean fits(byte[] bytes, String codePage, Pattern word) {
        String text = new String(bytes, Charset.forName(codePage));
        // These two code pages have a sign for nearly any bytes, so only their everyday signs count.
        String everyday = switch (codePage) {
            case "x-windows-949" -> "EUC-KR";
            case "GBK" -> "GB2312";
            default -> codePage;
        };
        return !text.contains("\uFFFD")
                && Charset.forName(everyday).newEncoder().canEncode(text)
                && foreignWords(text).limit(1000).allMatch(word.asMatchPredicate());
    }

    private static Stream<String> foreignWords(String text) {
        return Stream.of(text.split("[\\x00-\\x40\\x7B-\\x7F\\u00A0]+", -1))
                .filter(word -> word.chars().anyMatch(sign -> sign > 0x7F));
    }

    /** Read in a code page, a UTF-8 file with a stray byte would have all its good letters garbled. */
    private static boolean isDamagedUtf8(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        long bad = text.chars().filter(sign -> sign == '\uFFFD').count();
        return text.chars().filter(sign -> sign > 0x7F).count() - bad >= 3 * bad;
    }
}
