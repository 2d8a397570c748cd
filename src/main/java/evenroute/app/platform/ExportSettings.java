package evenroute.app.platform;

import evenroute.format.csv.CsvDialect;
import evenroute.format.print.PaperSize;

/** What differs in exports from one country to the next. It is chosen, and never taken from the locale. */
public record ExportSettings(CsvDialect dialect, PaperSize paper) {
    public static final ExportSettings USUAL = new ExportSettings(CsvDialect.USUAL, PaperSize.A4);
}
