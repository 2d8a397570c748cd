package evenroute.cli;

import evenroute.app.Methods;
import evenroute.app.open.Samples;
import evenroute.solver.Parameter;
import evenroute.solver.Solver;
import java.util.ArrayList;
import java.util.List;

/** The part of the help that lists the methods, their parameters and the samples. */
final class HelpCatalogue {
    private HelpCatalogue() {}

    static String text() {
        List<String> lines = new ArrayList<>(List.of("", "Methods for --method, with their parameters for --set:"));
        for (Solver method : Methods.all()) {
            lines.addAll(entry("  " + method.name(), method.title() + ". " + method.summary()));
            for (Parameter<?> parameter : method.parameters()) {
                lines.addAll(entry(
                        "    " + parameter.name() + "=" + parameter.defaultText(),
                        parameter.meaning() + " Takes " + parameter.range() + "."));
            }
        }
        lines.addAll(List.of("", "Samples, which can stand for FILE:"));
        Samples.all().forEach(sample -> lines.addAll(entry("  " + sample.name(), sample.title())));
        return String.join(System.lineSeparator(), lines) + System.lineSeparator();
    }

    private static List<String> entry(String name, String meaning) {
        int column = 32;
        return Terminal.wrapped(meaning, name + " ".repeat(Math.max(2, column - name.length())), " ".repeat(column));
    }
}
