package evenroute.benchmark;

import evenroute.roads.address.AddressTrial;
import evenroute.roads.address.AddressTrial.Answer;
import evenroute.roads.address.AddressTrial.Outcome;
import evenroute.testing.PublicData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Counts how the addresses of Andorra and Monaco are matched. The arguments name outcomes whose addresses to list. */
public final class AddressBenchmark {
    private AddressBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path scratch = Files.createTempDirectory("addresses");
        try {
            for (boolean madeUp : List.of(false, true)) {
                Map<String, List<Answer>> answers = new LinkedHashMap<>();
                for (String name : List.of("andorra.osm.pbf", "monaco.osm.gz")) {
                    AddressTrial trial =
                            new AddressTrial(PublicData.folder().resolve("osm").resolve(name), scratch);
                    (madeUp ? trial.withMadeUpNumbers() : trial)
                            .run()
                            .forEach((way, some) -> answers.computeIfAbsent(way, unused -> new ArrayList<>())
                                    .addAll(some));
                }
                System.out.println((madeUp ? "Made-up numbers: " : "Own numbers: ") + List.of(Outcome.values()));
                answers.forEach((way, some) -> print(way, some, List.of(args)));
            }
        } finally {
            Files.deleteIfExists(scratch.resolve("addresses.bin"));
            Files.delete(scratch);
        }
    }

    private static void print(String way, List<Answer> answers, List<String> listed) {
        System.out.println(Stream.of(Outcome.values())
                .map(outcome -> ""
                        + answers.stream()
                                .filter(answer -> answer.outcome() == outcome)
                                .count())
                .collect(Collectors.joining(" | ", "| " + way + " | ", " |")));
        answers.stream()
                .filter(answer -> listed.contains(answer.outcome().name()))
                .forEach(answer -> System.out.println("    " + answer.asked() + " -> " + answer.match()));
    }
}
