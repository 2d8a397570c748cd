package evenroute.cli;

import evenroute.app.open.OpenOptions;
import evenroute.format.Text;
import evenroute.model.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Option;

/** Which of a list's own columns the drivers see. */
final class PrintOptions {
    @Option(
            names = "--print",
            paramLabel = "TITLE",
            description = "Show this column to drivers; may be repeated. Default: all but money and the office's.")
    private List<String> shown = new ArrayList<>();

    @Option(names = "--no-print", paramLabel = "TITLE", description = "Keep this column from them; may be repeated.")
    private List<String> hidden = new ArrayList<>();

    OpenOptions applyTo(OpenOptions options) {
        Map<String, Boolean> chosen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        shown.forEach(title -> chosen.put(title, true));
        for (String title : hidden) {
            if (Boolean.TRUE.equals(chosen.put(title, false))) {
                throw new BadInputException(
                        "--print and --no-print both name " + Text.quote(title) + ". Leave one out.");
            }
        }
        return options.withPrintedColumns(chosen);
    }
}
