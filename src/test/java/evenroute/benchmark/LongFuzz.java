package evenroute.benchmark;

import evenroute.fuzz.Fuzzer;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The fuzzer of the tests, for longer. The file of each finding is left in a temporary folder.
 *
 * <p>Arguments: the cases for each sample, by default 5,000; the number of the first; a pattern for the samples' names.
 */
public final class LongFuzz {
    private LongFuzz() {}

    public static void main(String[] args) throws IOException {
        int cases = args.length > 0 ? Integer.parseInt(args[0]) : 5000;
        long first = args.length > 1 ? Long.parseLong(args[1]) : 0;
        List<String> findings = new ArrayList<>();
        Fuzzer.run(
                Files.createTempDirectory("evenroute-fuzz"), args.length > 2 ? args[2] : "", first, cases, report -> {
                    System.out.printf(
                            Locale.ROOT,
                            "%-24s %6d read, %6d refused, %d findings; the slowest took %.2f s%n",
                            report.target(),
                            report.read(),
                            report.refused(),
                            report.findings().size(),
                            report.slowestSeconds());
                    report.findings().forEach(finding -> System.out.println("  " + finding));
                    findings.addAll(report.findings());
                });
        System.exit(findings.isEmpty() ? 0 : 1);
    }
}
