package evenroute.fuzz;

import evenroute.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Gives every parser damaged samples. Any outcome but a valid result or a clear refusal is a finding. */
public final class Fuzzer {
    private static final Pattern JARGON = Pattern.compile("Exception|java\\.[a-z]+\\.|^null$|For input string");

    /** The findings are one of each kind, each with the file that caused it. */
    public record Report(String target, int read, int refused, double slowestSeconds, List<String> findings) {}

    private Fuzzer() {}

    /**
     * A case is the same on every machine, so its number is enough to repeat it.
     *
     * @param names a pattern for the samples to try
     */
    public static void run(Path folder, String names, long first, int cases, Consumer<Report> reports)
            throws IOException {
        for (FuzzTarget target : new FuzzTargets(folder).all()) {
            if (Pattern.compile(names).matcher(target.file()).find()) {
                reports.accept(run(target, folder, first, cases));
            }
        }
    }

    private static Report run(FuzzTarget target, Path folder, long first, int cases) throws IOException {
        Path file = Files.write(folder.resolve(target.file()), target.sample().get());
        failureOf(target, file).ifPresent(failure -> {
            throw new AssertionError(target.file() + " fails undamaged.", failure);
        });
        Map<String, String> findings = new LinkedHashMap<>();
        int read = 0;
        int refused = 0;
        long slowest = 0;
        for (long number = first; number < first + cases / target.cost(); number++) {
            // Random's first draws from neighbouring seeds are nearly the same.
            Files.write(
                    file, target.damage().apply(new Mutations(new Random(new SplittableRandom(number).nextLong()))));
            long began = System.nanoTime();
            Optional<Throwable> failure = failureOf(target, file);
            slowest = Math.max(slowest, System.nanoTime() - began);
            if (failure.isEmpty()) {
                read++;
            } else if (isClearRefusal(failure.get())) {
                refused++;
            } else if (!findings.containsKey(kindOf(failure.get()))) {
                Path kept = Files.copy(file, folder.resolve(number + "-" + target.file()));
                findings.put(
                        kindOf(failure.get()),
                        String.format(Locale.ROOT, "%s: %.400s at %s", kept, failure.get(), placesOf(failure.get())));
            }
        }
        return new Report(target.file(), read, refused, slowest / 1e9, List.copyOf(findings.values()));
    }

    private static Optional<Throwable> failureOf(FuzzTarget target, Path file) {
        try {
            target.reader().read(file);
            return Optional.empty();
        } catch (Exception | Error failure) {
            return Optional.of(failure);
        }
    }

    private static boolean isClearRefusal(Throwable failure) {
        return failure instanceof BadInputException
                && !JARGON.matcher(String.valueOf(failure.getMessage())).find();
    }

    private static String kindOf(Throwable failure) {
        return failure.getClass() + " " + placesOf(failure);
    }

    private static List<String> placesOf(Throwable failure) {
        return Arrays.stream(
                        Objects.requireNonNullElse(failure.getCause(), failure).getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("evenroute."))
                .limit(4)
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .toList();
    }
}
