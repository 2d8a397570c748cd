package evenroute.model.internal;

import evenroute.model.Position;
import java.util.Optional;

/**
 * Where a place's address was found on the map, and how sure that is.
 *
 * @param asked the address as the place had it then
 * @param found as the map spells it; empty if nothing was
 * @param position absent if nothing was found
 * @param doubt why it is doubtful, in words that follow a colon; else empty
 */
public record AddressMatch(String asked, String found, Optional<Position> position, Certainty certainty, String doubt) {
    /** How far a match can be trusted. */
    public enum Certainty {
        /** The street and the house number are on the map, once, and nothing in the address speaks against them. */
        SURE,
        CONFIRMED,
        /** Only the likeliest. The place has no position until someone confirms it. */
        DOUBTFUL,
        NOT_FOUND;

        public String words() {
            return Keywords.of(this).replace('-', ' ');
        }
    }

    public AddressMatch {
        Require.that(
                position.isEmpty() == (certainty == Certainty.NOT_FOUND),
                "The match of \"%s\" needs a position if it was found, and none if it was not.",
                asked);
    }

    public static AddressMatch notFound(String asked) {
        return new AddressMatch(asked, "", Optional.empty(), Certainty.NOT_FOUND, "");
    }

    public static AddressMatch confirmed(String asked, String found, Position position) {
        return new AddressMatch(asked, found, Optional.of(position), Certainty.CONFIRMED, "");
    }

    public static AddressMatch byHand(String asked, Position position) {
        return confirmed(asked, "Placed by hand", position);
    }

    /** Whether a vehicle may be sent there. */
    public boolean isSettled() {
        return certainty == Certainty.SURE || certainty == Certainty.CONFIRMED;
    }

    /** The position that the place takes. */
    public Optional<Position> settled() {
        return position.filter(unused -> isSettled());
    }
}
