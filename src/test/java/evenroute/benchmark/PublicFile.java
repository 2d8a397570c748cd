package evenroute.benchmark;

import evenroute.app.BestKnown;
import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.model.Problem;
import evenroute.model.Rounding;
import evenroute.testing.PublicData;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A benchmark file of Solomon's or Homberger's.
 *
 * @param isTunedOn whether it is in the half that the engine's constants are chosen on
 */
record PublicFile(String folder, String name, boolean isTunedOn) {
    static final List<PublicFile> SOLOMON = Stream.of(
                    solomon("C1", 9),
                    solomon("C2", 8),
                    solomon("R1", 12),
                    solomon("R2", 11),
                    solomon("RC1", 8),
                    solomon("RC2", 8))
            .flatMap(set -> set)
            .toList();

    static final List<PublicFile> THOUSAND_STOPS = Stream.of("c1", "c2", "r1", "r2", "rc1", "rc2")
            .map(set -> new PublicFile(
                    "homberger", set + "_10_4", List.of("c2", "r1", "rc2").contains(set)))
            .toList();

    private static Stream<PublicFile> solomon(String set, int files) {
        return IntStream.rangeClosed(1, files)
                .mapToObj(number ->
                        new PublicFile("solomon", String.format(Locale.ROOT, "%s%02d", set, number), number % 2 == 1));
    }

    static PublicFile solomon(String name) {
        return SOLOMON.stream()
                .filter(file -> file.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    Problem open(Rounding rounding) {
        return open(OpenOptions.DEFAULTS.withRounding(rounding));
    }

    Problem open(OpenOptions options) {
        return Opening.open(PublicData.folder().resolve(folder).resolve(name + ".txt"), options)
                .problem();
    }

    BestKnown bestKnown() {
        return BestKnown.of(open(Rounding.EXACT)).orElseThrow();
    }

    /** For a distance with legs cut to tenths. */
    double percentAbove(double distance) {
        return 100 * (distance / bestKnown().shortestInTenths().orElseThrow() - 1);
    }
}
