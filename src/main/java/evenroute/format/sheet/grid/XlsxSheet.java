package evenroute.format.sheet.grid;

import java.io.IOException;

/** Reads the XML of one sheet. Rows and cells that do not give their place follow the one before. */
final class XlsxSheet {
    private final Markup xml;
    private final Sheet sheet;
    private final Formulas formulas;
    private final CellStyles styles;
    private final SharedTexts texts;
    private final ShownValues shown;
    private int row;
    private int column;
    private boolean rowIsHidden;

    XlsxSheet(Markup xml, Sheet sheet, Formulas formulas, CellStyles styles, SharedTexts texts, ShownValues shown) {
        this.xml = xml;
        this.sheet = sheet;
        this.formulas = formulas;
        this.styles = styles;
        this.texts = texts;
        this.shown = shown;
    }

    void read() throws IOException {
        while (!sheet.isRefused() && xml.next()) {
            switch (xml.name()) {
                case "row" -> {
                    row = xml.attribute("r", row + 1);
                    column = -1;
                    rowIsHidden = xml.is("hidden");
                }
                case "c" -> readCell();
                case "mergeCell" -> {
                    String[] corners = xml.attribute("ref").replace("$", "").split(":", -1);
                    sheet.merge(CellAddress.of(corners[0]), CellAddress.of(corners[corners.length - 1]));
                }
                // These may have elements that are called rows too.
                case "extLst", "controls", "oleObjects" -> xml.skip();
                default -> {}
            }
        }
        formulas.showThoseWithoutValue();
    }

    private void readCell() throws IOException {
        String address = xml.attribute("r");
        CellAddress at = address.isEmpty() ? new CellAddress(Math.max(row, 1), column + 1) : CellAddress.of(address);
        row = at.row();
        column = at.column();
        String type = xml.attribute("t");
        NumberFormat format = styles.ofStyle(xml.attribute("s", 0));
        String formula = null;
        String value = null;
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            switch (xml.name()) {
                case "f" -> formula = xml.text();
                case "v" -> value = XlsxText.unescaped(xml.text());
                case "is" -> {
                    value = XlsxText.ofRuns(xml);
                    type = "inlineStr";
                }
                default -> xml.skip();
            }
        }
        Cell cell = value == null || value.isBlank() ? Cell.EMPTY : shown(type, value, format);
        sheet.put(row, column, cell);
        if (rowIsHidden && !cell.isEmpty()) {
            sheet.hide(row);
        }
        if (formula != null) {
            boolean isText = type.equals("str") || type.equals("inlineStr") || type.equals("s");
            if (value == null || (value.isBlank() && !isText)) {
                formulas.addWithoutValue(at, formula);
            } else {
                formulas.add(at, formula, !isText && (value.equals("0") || value.equals("0.0")));
            }
        }
    }

    private Cell shown(String type, String value, NumberFormat format) throws IOException {
        return switch (type) {
            case "s" -> texts.get(Integer.parseInt(value.strip()));
            case "b" -> Cell.of(value.strip().matches("(?i)1|true"));
            case "d" -> shown.isoMoment(value, format);
            case "str", "inlineStr", "e" -> Cell.of(value);
            default -> shown.number(value, format);
        };
    }
}
