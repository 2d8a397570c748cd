package evenroute.app.experiment;

import evenroute.format.json.ProblemWriter;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.solver.Request;
import evenroute.solver.Solver;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/** Tells whether a run in an earlier table was made on the same problem with the same settings. */
final class SetupChecksum {
    private SetupChecksum() {}

    static String of(Problem problem) {
        CRC32 checksum = new CRC32();
        try {
            ProblemWriter.write(
                    Scenario.of(problem), new CheckedOutputStream(OutputStream.nullOutputStream(), checksum));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return textOf(checksum);
    }

    /** Defaults count too, since another version may have others. */
    static String of(Solver method, Request request, Balance compared, Representative representative) {
        Goal goal = request.goal();
        String settings = List.of(
                        method.parameters().stream()
                                .map(request.settings()::get)
                                .toList(),
                        new TreeSet<>(goal.objectives()),
                        goal.balance(),
                        new TreeMap<>(goal.tolerances()),
                        goal.useAll(),
                        goal.extraVehicles(),
                        goal.allowDetours(),
                        goal.hasAnchor(),
                        request.budget(),
                        request.threads(),
                        compared,
                        representative.name())
                .toString();
        CRC32 checksum = new CRC32();
        checksum.update(settings.getBytes(StandardCharsets.UTF_8));
        return textOf(checksum);
    }

    /** It starts with a letter, so that no spreadsheet takes it for a number. */
    private static String textOf(CRC32 checksum) {
        return "x" + HexFormat.of().toHexDigits((int) checksum.getValue());
    }
}
