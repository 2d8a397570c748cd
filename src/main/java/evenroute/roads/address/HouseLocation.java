package evenroute.roads.address;

import evenroute.model.GreatCircles;
import evenroute.model.Position;
import evenroute.roads.address.MatchDoubt.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Where on a street a house number is, or most likely is.
 *
 * @param number as the map writes it; empty if the position is no house of the map
 */
record HouseLocation(String number, Position position, Locality locality, List<MatchDoubt> doubts) {
    private record Numbered(HouseNumber number, House house) {}

    /** A building, its entrance and its shops often each carry the number. */
    private static final double SAME_HOUSE_KM = 0.06;

    /** Further than this, in numbers or on the ground, a known house says little of an unknown one. */
    private static final int NEAR_NUMBERS = 20;

    private static final double NEAR_KM = 0.3;

    static HouseLocation middleOf(Street street, String why) {
        MatchDoubt doubt = Kind.NO_NUMBER.because(why + ": the middle of the street");
        return new HouseLocation("", street.middle(), street.locality(), List.of(doubt));
    }

    /** Several if the map has the number in several places. */
    static List<HouseLocation> of(HouseNumber wanted, Street street) {
        List<Numbered> houses = street.houses().stream()
                .flatMap(house -> HouseNumber.of(house.number()).map(number -> new Numbered(number, house)).stream())
                .toList();
        List<House> found = where(houses, wanted::equals);
        if (found.isEmpty()) {
            found = where(houses, number -> number.covers(wanted));
        }
        if (found.isEmpty() && wanted.last() > wanted.first()) {
            List<House> ends = where(houses, new HouseNumber(wanted.last(), "")::equals);
            found = where(houses, new HouseNumber(wanted.first(), "")::equals).stream()
                    .filter(house -> ends.stream().anyMatch(end -> km(house, end) <= 2 * SAME_HOUSE_KM))
                    .toList();
        }
        if (found.isEmpty()) {
            return List.of(estimate(wanted, houses).orElseGet(() -> middleOf(street, "house number not on the map")));
        }
        List<MatchDoubt> doubts = found.size() == 1
                ? List.of()
                : List.of(Kind.NUMBER_TWICE.because("this number is in " + found.size() + " places on the street"));
        return found.stream()
                .map(house -> new HouseLocation(house.number(), house.position(), house.locality(), doubts))
                .toList();
    }

    /** One for each building: the house that says most of itself. */
    private static List<House> where(List<Numbered> houses, Predicate<HouseNumber> wanted) {
        List<House> distinct = new ArrayList<>();
        houses.stream()
                .filter(known -> wanted.test(known.number))
                .map(Numbered::house)
                .sorted(Comparator.comparing(
                        house -> house.locality().postcodes().isEmpty()))
                .forEachOrdered(house -> {
                    if (distinct.stream().allMatch(other -> km(house, other) > SAME_HOUSE_KM)) {
                        distinct.add(house);
                    }
                });
        return distinct;
    }

    private static Optional<HouseLocation> estimate(HouseNumber wanted, List<Numbered> houses) {
        List<Numbered> nearestFirst = houses.stream()
                .filter(known -> Math.abs(known.number.first() - wanted.first()) <= NEAR_NUMBERS)
                .sorted(Comparator.comparing((Numbered known) -> !wanted.isOnTheSideOf(known.number.first()))
                        .thenComparingInt(known -> Math.abs(known.number.first() - wanted.first())))
                .toList();
        if (nearestFirst.isEmpty()) {
            return Optional.empty();
        }
        Numbered near = nearestFirst.get(0);
        int steps = wanted.first() - near.number.first();
        Optional<Numbered> beyond = nearestFirst.stream()
                .filter(known -> wanted.isOnTheSideOf(known.number.first())
                        && steps * (known.number.first() - wanted.first()) > 0
                        && km(near.house, known.house) <= NEAR_KM)
                .findFirst();
        Position position = beyond.map(far -> Centroids.between(
                        near.house.position(),
                        far.house.position(),
                        (double) steps / (far.number.first() - near.number.first())))
                .orElse(near.house.position());
        String place = beyond.map(far -> "between " + (steps > 0 ? near : far).house.number() + " and "
                        + (steps > 0 ? far : near).house.number())
                .orElse("at number " + near.house.number());
        MatchDoubt doubt = Kind.NUMBER_NEARBY.because("house number not on the map: " + place);
        return Optional.of(new HouseLocation("", position, near.house.locality(), List.of(doubt)));
    }

    private static double km(House one, House other) {
        return GreatCircles.kmBetween(one.position(), other.position());
    }
}
