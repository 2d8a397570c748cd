package evenroute.format.sheet.grid;

import evenroute.model.internal.SizeLimit;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a workbook in the XML of Excel 2003, which many business programs save under the name .xls. */
final class XmlBook {
    /** The formats that have names, as codes. */
    private static final Map<String, String> NAMED = Map.of(
            "General Date", "d h",
            "Long Date", "d",
            "Medium Date", "d",
            "Short Date", "d",
            "Long Time", "h",
            "Medium Time", "h",
            "Short Time", "h",
            "Fixed", "0.00");

    private static final Pattern NAMED_NUMBER =
            Pattern.compile("General Number|(Euro )?Currency|Percent|Scientific|\\w+/(No|False|Off)");

    private final Markup xml;
    private final ShownValues shown;
    private final Map<String, NumberFormat> formats = new HashMap<>();
    private final Map<Integer, String> columnStyles = new HashMap<>();

    private XmlBook(Markup xml, ShownValues shown) {
        this.xml = xml;
        this.shown = shown;
    }

    static void read(String file, Reader text, ShownValues shown, Sheets sheets) throws IOException {
        new XmlBook(new Markup(file, text), shown).readInto(sheets);
    }

    private void readInto(Sheets sheets) throws IOException {
        String style = "";
        while (xml.next()) {
            switch (xml.name()) {
                case "Date1904" -> shown.countFrom1904();
                case "Style" -> {
                    style = xml.attribute("ID");
                    formats.put(style, formatOf(xml.attribute("Parent")));
                }
                case "NumberFormat" -> {
                    String code = xml.attribute("Format");
                    formats.put(
                            style,
                            NumberFormat.of(
                                    NAMED_NUMBER.matcher(code).matches() ? "" : NAMED.getOrDefault(code, code)));
                }
                case "Worksheet" -> readSheet(sheets.add(xml.attribute("Name"), false));
                default -> {}
            }
        }
    }

    private NumberFormat formatOf(String style) {
        return formats.getOrDefault(style, NumberFormat.GENERAL);
    }

    private void readSheet(Sheet sheet) throws IOException {
        Formulas formulas = new Formulas(sheet, true);
        columnStyles.clear();
        int row = 0;
        int column = 0;
        for (int whole = xml.depth(); xml.nextWithin(whole); ) {
            switch (xml.name()) {
                case "Column" -> {
                    int first = xml.attribute("Index", column + 1);
                    column = first + xml.attribute("Span", 0);
                    for (int each = Math.max(first, 1);
                            each <= Math.min(column, SizeLimit.SHEET_COLUMNS.most());
                            each++) {
                        columnStyles.put(each - 1, xml.attribute("StyleID"));
                    }
                }
                case "Row" -> {
                    row = xml.attribute("Index", row + 1) + xml.attribute("Span", 0);
                    readRow(sheet, formulas, row);
                }
                case "Visible" -> sheet.setHidden(xml.text().contains("Hidden"));
                default -> {}
            }
        }
        formulas.showThoseWithoutValue();
    }

    private void readRow(Sheet sheet, Formulas formulas, int row) throws IOException {
        if (xml.is("Hidden")) {
            sheet.hide(row);
        }
        String rowStyle = xml.attribute("StyleID");
        int column = -1;
        for (int whole = xml.depth(); xml.nextWithin(whole); ) {
            CellAddress at = new CellAddress(row, xml.attribute("Index", column + 2) - 1);
            column = at.column() + xml.attribute("MergeAcross", 0);
            sheet.merge(at, new CellAddress(row + xml.attribute("MergeDown", 0), column));
            String own = xml.attribute("StyleID");
            String style =
                    !own.isEmpty() ? own : !rowStyle.isEmpty() ? rowStyle : columnStyles.getOrDefault(at.column(), "");
            String formula = xml.attribute("Formula");
            Optional<Cell> value = readValue(formatOf(style));
            value.ifPresent(cell -> sheet.put(row, at.column(), cell));
            if (value.isEmpty() && !formula.isEmpty()) {
                formulas.addWithoutValue(at, formula.substring(1));
            }
        }
    }

    /** A comment on the cell has data of its own. */
    private Optional<Cell> readValue(NumberFormat format) throws IOException {
        Optional<Cell> value = Optional.empty();
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            if (xml.name().equals("Data")) {
                value = switch (xml.attribute("Type")) {
                    case "Number" ->
                        Optional.of(shown.number(xml.text(), format)).filter(number -> !number.isEmpty());
                    case "DateTime" -> Optional.of(shown.isoMoment(xml.text(), format));
                    case "Boolean" -> Optional.of(Cell.of(xml.text().strip().equals("1")));
                    default -> Optional.of(Cell.of(xml.text()));
                };
            } else {
                xml.skip();
            }
        }
        return value;
    }
}
