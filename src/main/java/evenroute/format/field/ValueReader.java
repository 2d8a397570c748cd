package evenroute.format.field;

import evenroute.model.Break;
import evenroute.model.Resource;
import evenroute.model.RoadVehicle;
import evenroute.model.internal.Keywords;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One value as a format holds it: a cell, or a member of a JSON object. Each method throws the format's own error,
 * which names the place, if the value is not of that kind. Amounts are from 0 up, in minutes and km.
 */
public interface ValueReader {
    String text();

    /** Where people write in words, these two, in any language, also stand for yes and for no. */
    boolean flag(String yes, String no);

    int count();

    /** A whole number of either sign. */
    int priority();

    /** A factor, or money. */
    double amount();

    double duration();

    /** A good part of a day, which people may write in hours without saying so. */
    default double workingTime() {
        return duration();
    }

    double distance();

    /** A vehicle's size. */
    default double metres() {
        return amount();
    }

    default double tonnes() {
        return amount();
    }

    default RoadVehicle roadVehicle() {
        return Keywords.parse(RoadVehicle.class, text()).orElseThrow(() -> mustBe("van or lorry"));
    }

    /** Money for each km. */
    double perDistance();

    /** A time of day. */
    double moment();

    Set<String> skills();

    List<Break> breaks();

    /** An amount of either sign in each of some resources. */
    Map<Resource, Double> workloads();

    /** The id of one of the day's depots. */
    String depot();

    /** Whether it says in words that there is no limit. */
    boolean isNoLimit();

    /** An error to throw, for a value that is not what is wanted, such as "one of van, lorry". */
    RuntimeException mustBe(String wanted);

    /** An error to throw, with a whole sentence as its message. */
    RuntimeException error(String message);
}
