package evenroute.roads.signs;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.model.RoadVehicle;
import evenroute.model.internal.RoadKind;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The van is 2 m high and 3.5 t, and the lorry 4 m and 18 t. */
class TagsTest {
    private static Map<String, Object> tags(String text) {
        Map<String, Object> tags = new HashMap<>();
        Stream.of(text.split(" & ")).map(tag -> tag.split("=", 2)).forEach(tag -> tags.put(tag[0], tag[1]));
        return tags;
    }

    private static Access onWay(String text, RoadVehicle type, boolean backward) {
        return new WayTags(tags("highway=residential & " + text))
                .signs(type, backward)
                .accessFor(RoadKind.usual(type));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            access=delivery                                                  | FOR_ACCESS | FOR_ACCESS
            access=no & goods=delivery                                       | FOR_ACCESS | CLOSED
            access=no & hgv=yes                                              | CLOSED     | OPEN
            goods=no                                                         | CLOSED     | CLOSED
            access=private & motor_vehicle=yes                               | OPEN       | OPEN
            vehicle=agricultural;forestry                                    | CLOSED     | CLOSED
            motor_vehicle=agricultural; delivery                             | FOR_ACCESS | FOR_ACCESS
            access=unknown                                                   | OPEN       | OPEN
            vehicle=no & vehicle:conditional=delivery @ (Mo 6:00-9:00; Tu)   | FOR_ACCESS | FOR_ACCESS
            hgv=no & motor_vehicle:conditional=delivery @ (6:00-9:00)        | OPEN       | CLOSED
            hgv:conditional=no @ (weight>7.5)                                | OPEN       | CLOSED
            motor_vehicle:conditional=destination @ weight > 12 t            | OPEN       | FOR_ACCESS
            hgv:conditional=no @ (22:00-06:00)                               | OPEN       | OPEN
            highway=pedestrian                                               | CLOSED     | CLOSED
            highway=pedestrian & access=yes                                  | CLOSED     | CLOSED
            highway=pedestrian & access=delivery                             | FOR_ACCESS | FOR_ACCESS
            highway=pedestrian & motor_vehicle:conditional=yes @ (6:00-9:00) | FOR_ACCESS | FOR_ACCESS
            highway=pedestrian & hgv=delivery                                | CLOSED     | FOR_ACCESS
            highway=footway & access=destination                             | CLOSED     | CLOSED
            highway=track & tracktype=grade5                                 | CLOSED     | CLOSED
            highway=service & service=emergency_access                       | CLOSED     | CLOSED
            maxheight=4                                                      | OPEN       | OPEN
            maxheight=3.99                                                   | OPEN       | CLOSED
            maxheight=3,8 m                                                  | OPEN       | CLOSED
            maxheight=13'1"                                                  | OPEN       | CLOSED
            maxheight=13'2"                                                  | OPEN       | OPEN
            maxheight=6 ft 6 in                                              | CLOSED     | CLOSED
            maxheight=12'                                                    | OPEN       | CLOSED
            maxheight=380 cm                                                 | OPEN       | CLOSED
            maxheight=4.2;3.7                                                | OPEN       | CLOSED
            maxheight=default                                                | OPEN       | OPEN
            maxheight=4.5 & maxheight:physical=3.5                           | OPEN       | CLOSED
            maxwidth=2.2                                                     | OPEN       | CLOSED
            maxweight=3.5                                                    | OPEN       | CLOSED
            maxweight=2800 kg                                                | CLOSED     | CLOSED
            maxweight=10,000 lbs                                             | OPEN       | CLOSED
            maxweight=19 st                                                  | OPEN       | CLOSED
            maxweight=20 st                                                  | OPEN       | OPEN
            maxweightrating:hgv=7.5 t                                        | OPEN       | CLOSED
            maxweight=7.5 & maxweight:conditional=none @ delivery            | OPEN       | FOR_ACCESS
            maxweight=7.5 & maxweight:conditional=12 @ (destination)         | OPEN       | CLOSED
            maxweight=7.5 & maxweight:conditional=none @ agricultural        | OPEN       | CLOSED
            """)
    void aWayIsReadForEachClass(String tags, Access van, Access lorry) {
        assertThat(onWay(tags, RoadVehicle.VAN, false)).isEqualTo(van);
        assertThat(onWay(tags, RoadVehicle.LORRY, false)).isEqualTo(lorry);
    }

    @ParameterizedTest
    @CsvSource({
        "oneway=yes, OPEN, CLOSED",
        "oneway=-1, CLOSED, OPEN",
        "junction=roundabout, OPEN, CLOSED",
        "highway=motorway & oneway=no, OPEN, OPEN",
        "oneway:hgv=yes, OPEN, CLOSED",
        "hgv:backward=delivery, OPEN, FOR_ACCESS",
        "motor_vehicle=no & motor_vehicle:backward=yes, CLOSED, OPEN",
        "maxheight:forward=3.5, CLOSED, OPEN",
        "maxweight:hgv:backward=12, OPEN, CLOSED"
    })
    void eachDirectionHasItsOwnSigns(String tags, Access forward, Access backward) {
        assertThat(onWay(tags, RoadVehicle.LORRY, false)).isEqualTo(forward);
        assertThat(onWay(tags, RoadVehicle.LORRY, true)).isEqualTo(backward);
    }

    @ParameterizedTest
    @CsvSource({
        "barrier=gate, OPEN",
        "barrier=gate & locked=yes, CLOSED",
        "barrier=lift_gate & access=customers, FOR_ACCESS",
        "barrier=bollard, CLOSED",
        "barrier=bollard & motor_vehicle=delivery, FOR_ACCESS",
        "highway=crossing & motor_vehicle=no, OPEN"
    })
    void aNodeIsReadByItsBarrierAndItsAccess(String tags, Access van) {
        assertThat(new NodeTags(tags(tags)).signs(RoadVehicle.VAN).access()).isEqualTo(van);
    }

    @Test
    void aFerryIsARoadUnlessItIsForWalkers() {
        assertThat(new WayTags(tags("route=ferry")).isRoad()).isTrue();
        assertThat(new WayTags(tags("route=ferry & foot=yes")).isRoad()).isFalse();
        assertThat(new WayTags(tags("route=ferry & foot=yes & motorcar=yes")).isRoad())
                .isTrue();
    }
}
