package evenroute.app.open;

import evenroute.format.field.Field;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.value.Conventions;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to open a list of stops.
 *
 * @param encoding of files that are not Unicode; absent for the likeliest, with a warning
 * @param sheet absent for the one that looks most like stops
 * @param columns meanings by title, for the stops and the vehicles alike
 * @param files the vehicles and tables, where they are not sheets of the stops' own workbook
 */
public record ListOptions(
        DaySetup setup,
        Conventions conventions,
        @Nullable Charset encoding,
        @Nullable String sheet,
        Map<String, Field> columns,
        Map<Part, Path> files) {

    /** What may come in a file of its own. */
    public enum Part {
        FLEET,
        DISTANCES,
        TIMES
    }

    public ListOptions {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        files = Map.copyOf(files);
    }

    public static ListOptions of(DaySetup setup) {
        return new ListOptions(setup, Conventions.USUAL, null, null, Map.of(), Map.of());
    }

    /** Whether anything is asked for. */
    boolean saysAnything() {
        return !equals(of(DaySetup.on(setup.today())));
    }

    public ListOptions withSetup(DaySetup other) {
        return new ListOptions(other, conventions, encoding, sheet, columns, files);
    }
}
