package evenroute.roads.address;

import evenroute.model.internal.AddressMatch;
import evenroute.model.internal.AddressMatch.Certainty;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A house that an address may mean, with all that speaks against it. */
record Candidate(Street street, HouseLocation location, StreetNameMatch fit, List<MatchDoubt> doubts) {
    int weight() {
        return doubts.stream().mapToInt(doubt -> doubt.kind().weight).sum();
    }

    /** Whether the text may well mean it, even if the map lacks its number. */
    boolean isUncontradicted() {
        return doubts.stream().noneMatch(doubt -> doubt.kind().contradicts);
    }

    String town() {
        return location.locality().town();
    }

    Candidate with(MatchDoubt doubt) {
        return new Candidate(
                street,
                location,
                fit,
                Stream.concat(Stream.of(doubt), doubts.stream()).toList());
    }

    AddressMatch asMatchOf(String address) {
        String house = (street.name() + " " + location.number()).strip();
        return new AddressMatch(
                address,
                town().isEmpty() ? house : house + ", " + town(),
                Optional.of(location.position()),
                doubts.isEmpty() ? Certainty.SURE : Certainty.DOUBTFUL,
                doubts.stream().map(MatchDoubt::words).distinct().collect(Collectors.joining("; ")));
    }
}
