package evenroute.format.sheet.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The number format of each of a workbook's styles. */
final class CellStyles {
    private final Map<Integer, String> codes = new HashMap<>();
    private final Map<Integer, NumberFormat> formats = new HashMap<>();
    private final List<Integer> formatIds = new ArrayList<>();

    /** Conditional formats have codes of their own, under ids that may clash with those of the cells. */
    void readFrom(Markup xml) throws IOException {
        String list = "";
        while (xml.next()) {
            if (xml.depth() == 2) {
                list = xml.name();
            } else if (list.equals("numFmts") && xml.name().equals("numFmt")) {
                define(xml.attribute("numFmtId", -1), XlsxText.unescaped(xml.attribute("formatCode")));
            } else if (list.equals("cellXfs") && xml.name().equals("xf")) {
                add(xml.attribute("numFmtId", 0));
            }
        }
    }

    void define(int formatId, String code) {
        codes.put(formatId, code);
    }

    /** The next style. */
    void add(int formatId) {
        formatIds.add(formatId);
    }

    NumberFormat ofStyle(int style) {
        return style >= 0 && style < formatIds.size() ? withId(formatIds.get(style)) : NumberFormat.GENERAL;
    }

    NumberFormat withId(int formatId) {
        return formats.computeIfAbsent(formatId, id -> {
            String code = codes.getOrDefault(id, "");
            return code.isEmpty() ? NumberFormat.builtIn(id) : NumberFormat.of(code);
        });
    }
}
