package evenroute.format.sheet.grid;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text as a workbook's XML holds it: in runs of different fonts, with reading guides, and with escapes. */
final class XlsxText {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private XlsxText() {}

    /** From the part that holds the shared texts. */
    static String nextShared(Markup xml) throws IOException {
        while (xml.next()) {
            if (xml.name().equals("si")) {
                return ofRuns(xml);
            }
        }
        throw SharedTexts.lacking();
    }

    /** Reads to the end of the element that holds them. */
    static String ofRuns(Markup xml) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int whole = xml.depth(); xml.nextWithin(whole); ) {
            if (xml.name().equals("t")) {
                xml.append(text, xml.text());
            } else if (xml.name().equals("rPh")) {
                xml.skip();
            }
        }
        return unescaped(text.toString());
    }

    static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                : text;
    }
}
