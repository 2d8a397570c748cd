package evenroute.model.internal;

import evenroute.model.BadInputException;
import java.util.Locale;

/** How large a problem and its files may be. Readers refuse what is past a limit before they make room for it. */
public enum SizeLimit {
    STOPS(20_000, "stops", "Split the day by area or by depot."),
    DEPOTS(1_000, "depots", "Leave out those that no vehicle uses."),
    VEHICLES(200_000, "vehicles, where a kind with no limit counts once for each stop", "Give fewer."),
    /** Its rows, and its columns. */
    TABLE_PLACES(5_000, "places in a table of distances or times", "Split the day, or plan in straight lines."),

    /** Those that are not empty: the stops and depots, and some to spare for titles. */
    SHEET_ROWS(22_000, "filled rows in a sheet, for up to 20,000 stops", "Split the day by area or by depot."),
    /** Those of one plan that name a stop. Several plans may share a file. */
    SCHEDULE_ROWS(
            22_000,
            "rows of stops in one plan's schedule",
            "Check that it is the right file, and that no rows are repeated."),
    SHEET_COLUMNS(16_384, "columns in a sheet", "Check that the rows end in line breaks."),
    /** The largest table, with its ids. */
    SHEET_CELLS(5_001 * 5_001, "cells in a sheet", "Remove the columns that are not needed."),
    CELL_CHARACTERS(32_767, "characters in a cell", "Shorten it, or close a quotation mark that was left open."),

    JSON_DEPTH(
            32, "levels of brackets in JSON", "No file of Evenroute's has so many, so check that it is the right one."),
    JSON_CHARACTERS(10_000_000, "characters in one text of JSON", "Check for a quotation mark that was left open."),

    /** Two of the largest tables, with every digit, come to 1,200 MB. */
    JSON_MEGABYTES(2_000, "MB of JSON or saved work", "Check that it is the right file."),
    FILE_MEGABYTES(500, "MB in a file other than JSON or saved work", "Check that it is the right file."),
    UNPACKED_MEGABYTES(500, "MB in a workbook, once unpacked", "Save the sheets that are needed as CSV."),
    CUSTOMERS(50_000, "customers in a firm's file", "Forget those that are gone."),
    RECORDED_DAYS(3_660, "recorded days in a firm's file", "Keep a copy of it, and take the oldest days back."),
    FIRM_MEGABYTES(50, "MB in a firm's file", "Keep a copy of it, and take the oldest days back."),
    SOLUTION_MEGABYTES(10, "MB in a VRPLIB solution", "Check that it is the right file.");

    private final int most;
    private final String what;
    private final String remedy;

    SizeLimit(int most, String what, String remedy) {
        this.most = most;
        this.what = what;
        this.remedy = remedy;
    }

    public int most() {
        return most;
    }

    public boolean allows(long count) {
        return count <= most;
    }

    /** The limit and the way out, as sentences to follow one that says what was found. */
    public String refusal() {
        return String.format(Locale.ROOT, "Evenroute takes at most %,d %s. %s", most, what, remedy);
    }

    /**
     * Throws a {@link BadInputException} if the count is past the limit.
     *
     * @param found a sentence that leads up to the count, such as "day.csv has"
     * @param unit follows the count
     */
    public void check(String found, long count, String unit) {
        if (!allows(count)) {
            throw new BadInputException(String.format(Locale.ROOT, "%s %,d %s. %s", found, count, unit, refusal()));
        }
    }

    /** The same for a limit in megabytes. */
    public void checkBytes(String found, long bytes) {
        check(found, bytes / (1 << 20) + (bytes % (1 << 20) > 0 ? 1 : 0), "MB");
    }
}
