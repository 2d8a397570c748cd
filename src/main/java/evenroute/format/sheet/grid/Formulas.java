package evenroute.format.sheet.grid;

import evenroute.evaluation.internal.Figures;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Finds a sheet's formulas that were never worked out. A program that writes a workbook stores no value for them, or
 * the same 0 or empty text for all. They are shown as formulas, which no column of numbers or times takes.
 */
final class Formulas {
    /** Enough to show what is wrong. */
    private static final int MOST_KEPT = 100_000;

    private final Sheet sheet;
    private final Map<CellAddress, String> withoutValue = new LinkedHashMap<>();
    private final Map<CellAddress, String> blank = new LinkedHashMap<>();
    private boolean trusted;

    /** The flag says whether the workbook's marks show that it was calculated. */
    Formulas(Sheet sheet, boolean calculated) {
        this.sheet = sheet;
        this.trusted = calculated;
    }

    /** The formula is empty if its text is not at hand. */
    void addWithoutValue(CellAddress at, String formula) {
        keep(withoutValue, at, formula);
    }

    /** One that has a value: {@code isBlank} if that is 0 or empty text. */
    void add(CellAddress at, String formula, boolean isBlank) {
        trusted |= !isBlank;
        if (!trusted) {
            keep(blank, at, formula);
        }
    }

    private static void keep(Map<CellAddress, String> formulas, CellAddress at, String formula) {
        if (formulas.size() < MOST_KEPT) {
            formulas.put(at, formula.isBlank() ? "=…" : "=" + formula.substring(0, Math.min(formula.length(), 80)));
        }
    }

    void showThoseWithoutValue() {
        if (!trusted) {
            withoutValue.putAll(blank);
        }
        withoutValue.forEach((at, formula) -> sheet.replace(at.row(), at.column(), new Cell(formula, false)));
        withoutValue.keySet().stream()
                .findFirst()
                .ifPresent(first -> sheet.warn(
                        "No value is stored for " + Figures.count(withoutValue.size(), "formula") + ", from cell "
                                + first + ". Open the file in a spreadsheet, recalculate it and save it again."));
    }
}
