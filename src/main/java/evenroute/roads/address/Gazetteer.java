package evenroute.roads.address;

import evenroute.model.Position;
import evenroute.model.internal.AddressMatch;
import evenroute.roads.address.MatchDoubt.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds written addresses on one map. Any thread may ask. */
public final class Gazetteer {
    private static final int MOST_CANDIDATES = 8;

    /** Anything longer is a note to the driver, and is not searched. */
    private static final int MOST_WORDS = 60;

    /** A candidate that weighs this much more than the best is not worth offering. */
    private static final int FAR_BEHIND = 7;

    private static final MatchDoubt LOOSE_NAME = Kind.LOOSE_NAME.because("found by a former name or a road number");

    private final NameIndex names;
    private final TownIndex towns;

    private Gazetteer(AddressBook book) {
        names = new NameIndex(book.streets());
        towns = new TownIndex(book);
    }

    /** Reads what an {@link AddressCollector} wrote to the folder. */
    public static Gazetteer read(Path folder) throws IOException {
        return new Gazetteer(AddressFile.read(folder));
    }

    public AddressMatch likeliest(String address) {
        return find(address).stream().findFirst().orElse(AddressMatch.notFound(address));
    }

    /** The likeliest first, and only that one can be sure. Empty if no street of the map is like it. */
    public List<AddressMatch> find(String address) {
        List<AddressWord> text = AddressWord.allOf(address);
        if (text.size() > MOST_WORDS) {
            return List.of();
        }
        List<Candidate> byWords = candidatesOf(names.fitsIn(text), text);
        List<Candidate> candidates = byWords.isEmpty() ? candidatesOf(names.nearlyIn(text), text) : byWords;
        Set<Position> offered = new HashSet<>();
        return withNamesakesNoted(candidates)
                .filter(candidate -> candidate.weight() < candidates.get(0).weight() + FAR_BEHIND)
                .filter(candidate -> offered.add(candidate.location().position()))
                .limit(MOST_CANDIDATES)
                .map(candidate -> candidate.asMatchOf(address))
                .toList();
    }

    private List<Candidate> candidatesOf(List<StreetNameMatch> fits, List<AddressWord> text) {
        return fits.stream()
                .filter(fit -> fit.hasKind() || !isOnlyATown(fit, text))
                .flatMap(fit -> ParsedAddress.allOf(text, fit).stream())
                .flatMap(this::candidatesOf)
                .sorted(Comparator.comparingInt(Candidate::weight)
                        .thenComparingInt(candidate ->
                                candidate.fit().from() - candidate.fit().to()))
                .toList();
    }

    /** "Ordino" is the town, and not the "Carretera d'Ordino", unless the map numbers houses by the village itself. */
    private boolean isOnlyATown(StreetNameMatch fit, List<AddressWord> text) {
        return !(fit.name().kind().isEmpty() && fit.doubts().isEmpty())
                && !towns.called(text.subList(fit.from(), fit.to())).isEmpty();
    }

    private Stream<Candidate> candidatesOf(ParsedAddress reading) {
        StreetNameMatch fit = reading.fit();
        AddressContext around = new AddressContext(reading, towns);
        // "Rue Princesse Alice" is some other street than "Rue Princesse Caroline".
        if (around.nameRunsOn() && fit.isFragment()) {
            return Stream.empty();
        }
        List<Candidate> candidates = new ArrayList<>();
        for (NameIndex.Entry entry : names.streetsCalled(fit.name())) {
            Street street = entry.street();
            List<HouseLocation> locations = reading.number()
                    .map(number -> HouseLocation.of(number, street))
                    .orElseGet(() -> List.of(HouseLocation.middleOf(street, "no house number is given")));
            for (HouseLocation location : locations) {
                if (!(reading.mayBePostcode() && location.number().isEmpty())) {
                    List<MatchDoubt> doubts = new ArrayList<>(fit.doubts());
                    doubts.addAll(entry.loose() ? List.of(LOOSE_NAME) : List.of());
                    doubts.addAll(location.doubts());
                    doubts.addAll(around.doubtsAbout(location.locality(), street));
                    candidates.add(new Candidate(street, location, fit, doubts));
                }
            }
        }
        return candidates.stream();
    }

    /**
     * A map has nearly all streets and only some numbers. So a namesake that lacks the number is as likely to be meant
     * as the one that has it.
     */
    private static Stream<Candidate> withNamesakesNoted(List<Candidate> candidates) {
        List<Candidate> open =
                candidates.stream().filter(Candidate::isUncontradicted).toList();
        Set<Street> streets = Collections.newSetFromMap(new IdentityHashMap<>());
        open.forEach(candidate -> streets.add(candidate.street()));
        long faultless = open.stream()
                .filter(candidate -> candidate.doubts().isEmpty())
                .map(candidate -> candidate.location().position())
                .distinct()
                .count();
        if (streets.size() <= 1 && faultless <= 1) {
            return candidates.stream();
        }
        long towns = open.stream().map(Candidate::town).distinct().count();
        boolean oneName = open.stream()
                        .map(candidate -> candidate.fit().name())
                        .distinct()
                        .count()
                == 1;
        MatchDoubt doubt = Kind.NAMESAKES.because(
                streets.size() == 1
                        ? "either number may be the house's"
                        : oneName && towns > 1
                                ? "this street is in " + towns + " towns"
                                : streets.size() + " streets have this name");
        return candidates.stream().map(candidate -> candidate.isUncontradicted() ? candidate.with(doubt) : candidate);
    }
}
