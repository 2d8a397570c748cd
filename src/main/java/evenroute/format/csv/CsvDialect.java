package evenroute.format.csv;

/** How a CSV file is punctuated. A spreadsheet opens it in columns only if that suits its country's settings. */
public record CsvDialect(Separator separator, DecimalMark decimalMark) {
    public static final CsvDialect USUAL = new CsvDialect(Separator.COMMA, DecimalMark.POINT);

    /** What stands between cells. */
    public enum Separator {
        COMMA(','),
        SEMICOLON(';'),
        TAB('\t');

        final char sign;

        Separator(char sign) {
            this.sign = sign;
        }
    }

    /** What stands before a number's decimals. */
    public enum DecimalMark {
        POINT('.'),
        COMMA(',');

        final char sign;

        DecimalMark(char sign) {
            this.sign = sign;
        }
    }
}
