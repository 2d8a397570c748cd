package evenroute.format.sheet.grid;

import evenroute.format.Input;
import evenroute.format.sheet.grid.XlsxParts.Link;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Reads an XLSX workbook (ECMA-376), strict or transitional. */
final class XlsxBook {
    private record Tab(String name, boolean hidden, String link) {}

    private final String file;
    private final XlsxParts parts;
    private final ShownValues shown;
    private final CellStyles styles = new CellStyles();
    private final List<Tab> tabs = new ArrayList<>();
    private boolean calculated = true;

    private XlsxBook(String file, XlsxParts parts, ShownValues shown) {
        this.file = file;
        this.parts = parts;
        this.shown = shown;
    }

    static void read(Input input, ShownValues shown, Sheets sheets) throws IOException {
        try (XlsxParts parts = new XlsxParts(input)) {
            parts.checkSize();
            new XlsxBook(input.name(), parts, shown).readInto(sheets);
        }
    }

    private void readInto(Sheets sheets) throws IOException {
        String book = parts.find(parts.linksFrom(""), "officeDocument", "xl/workbook.xml")
                .orElse("");
        refuseOtherKinds(book);
        readTabs(book);
        List<Link> links = parts.linksFrom(book);
        Optional<String> stylesPart = parts.find(links, "styles", "xl/styles.xml");
        if (stylesPart.isPresent()) {
            try (Markup xml = parts.open(stylesPart.get())) {
                styles.readFrom(xml);
            }
        }
        Optional<String> textsPart = parts.find(links, "sharedStrings", "xl/sharedStrings.xml");
        if (textsPart.isEmpty()) {
            readSheets(links, new SharedTexts(SharedTexts.NONE), sheets);
            return;
        }
        try (Markup xml = parts.open(textsPart.get())) {
            readSheets(links, new SharedTexts(() -> XlsxText.nextShared(xml)), sheets);
        }
    }

    private void refuseOtherKinds(String book) {
        if (book.endsWith(".bin")) {
            throw WorkbookKind.notRead(file, "a binary workbook (.xlsb)");
        }
        if (book.startsWith("word/") || book.startsWith("ppt/")) {
            throw WorkbookKind.notRead(file, "a document, not a workbook");
        }
        if (book.isEmpty() && parts.has("content.xml")) {
            throw WorkbookKind.notRead(file, "an OpenDocument file, such as .ods");
        }
        if (book.isEmpty() && parts.has("Index/Document.iwa")) {
            throw WorkbookKind.notRead(file, "a file of Apple's Numbers");
        }
    }

    private void readTabs(String book) throws IOException {
        try (Markup xml = parts.open(book)) {
            while (xml.next()) {
                if (xml.name().equals("sheet")) {
                    boolean hidden =
                            xml.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden");
                    tabs.add(new Tab(XlsxText.unescaped(xml.attribute("name")), hidden, xml.attribute("id")));
                } else if (xml.name().equals("workbookPr") && xml.is("date1904")) {
                    shown.countFrom1904();
                } else if (xml.name().equals("calcPr")) {
                    calculated = !xml.is("fullCalcOnLoad");
                }
            }
        }
    }

    private void readSheets(List<Link> links, SharedTexts texts, Sheets sheets) throws IOException {
        Map<String, String> unread = new HashMap<>();
        links.forEach(link -> unread.put(link.id(), link.part()));
        for (Tab tab : tabs) {
            String part = unread.remove(tab.link());
            // Old macros leave hidden tabs that have no part.
            if (part != null || !tab.hidden()) {
                try (Markup xml = parts.open(Objects.requireNonNullElse(part, tab.name()))) {
                    Sheet sheet = sheets.add(tab.name(), tab.hidden());
                    new XlsxSheet(xml, sheet, new Formulas(sheet, calculated), styles, texts, shown).read();
                }
            }
        }
    }
}
