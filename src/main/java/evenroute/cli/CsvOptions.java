package evenroute.cli;

import evenroute.format.csv.CsvDialect;
import evenroute.format.csv.CsvDialect.DecimalMark;
import evenroute.format.csv.CsvDialect.Separator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the schedule that is written is punctuated. */
final class CsvOptions {
    @Option(
            names = "--csv-separator",
            paramLabel = "SIGN",
            description = "comma, semicolon or tab. Default: comma, or semicolon beside a decimal comma.")
    private @Nullable Separator separator;

    @Option(names = "--csv-decimal", paramLabel = "MARK", description = "point or comma. Default: point.")
    private DecimalMark decimalMark = DecimalMark.POINT;

    CsvDialect dialect() {
        Separator usual = decimalMark == DecimalMark.COMMA ? Separator.SEMICOLON : Separator.COMMA;
        return new CsvDialect(separator == null ? usual : separator, decimalMark);
    }
}
