package evenroute.format.sheet;

import static evenroute.format.sheet.Days.WITH_DEPOT;
import static evenroute.format.sheet.Days.onlyError;
import static evenroute.format.sheet.Days.problem;
import static evenroute.format.sheet.Days.read;
import static evenroute.format.sheet.Days.texts;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.value.Conventions.Unloading;
import evenroute.model.Problem;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Customers' visits and shipments, each of which takes several rows. */
class RowsTogetherTest {
    private static final String LINES = """
            order,customer no,name,lat,lon,unloading
            1,C1,Inn,51.51,-0.1,8
            2,C2,Bar,51.52,-0.1,5
            3,C1,Inn,51.51,-0.1,8
            """;

    private static List<String> times(DayReading reading) {
        return problem(reading).stops().stream()
                .map(stop -> stop.customer() + " " + (int) stop.setup() + "+" + (int) stop.service())
                .toList();
    }

    private static DayReading with(Unloading unloading, String list) {
        return read(Days.stops(list).withConventions(Days.conventions(unloading)), WITH_DEPOT);
    }

    @Test
    void linesThatAgreeUnderACustomerColumnAreUnloadedOnce() {
        assertThat(times(read(LINES))).containsExactly("C1 8+0", "C2 0+5", "C1 8+0");
        assertThat(texts(read(LINES))).singleElement().asString().contains("once for the visit", "--unloading");
        assertThat(times(with(Unloading.LINE, LINES))).containsExactly("C1 0+8", "C2 0+5", "C1 0+8");
    }

    @Test
    void linesThatDifferEachTakeTheirOwnTimeUnlessTheVisitIsChosen() {
        String list = LINES + "4,C1,Inn,51.51,-0.1,11";

        assertThat(times(read(list))).containsExactly("C1 0+8", "C2 0+5", "C1 0+8", "C1 0+11");
        assertThat(times(with(Unloading.VISIT, list))).containsExactly("C1 11+0", "C2 0+5", "C1 11+0", "C1 11+0");
    }

    @Test
    void theSameNameAndPositionAreOneCustomerWhoseLinesEachTakeTheirTime() {
        String list = "id,name,lat,lon,service\n1,Inn,51.51,-0.1,8\n2,Inn,51.52,-0.1,5\n3,Inn,51.51,-0.1,8";

        assertThat(times(read(list))).containsExactly("Inn 0+8", " 0+5", "Inn 0+8");
    }

    @Test
    void aNeighbourAtTheSamePositionDoesNotSaveACustomerItsUnloading() {
        assertThat(times(read(LINES.replace("51.52", "51.51")))).containsExactly("C1 0+8", "C2 0+5", "C1 0+0");
    }

    @Test
    void linesThatHaveOnlyTheirCustomersNumberGetIdsFromIt() {
        assertThat(problem(read(LINES.replaceAll("(?m)^\\w+,", ""))).stops())
                .extracting(Stop::id)
                .containsExactly("C1", "C2", "C1-2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,type,shipment,load\nb,delivery,S1,4\na,pickup,S1,4",
                "id,type,Related order,load\na,pickup,b,4\nb,delivery,a,",
                "id,type,Related order,load\na,P,,\nb,D,a,4",
                "id,pair,pickup,demand\na,7,4,\nb,7,,4",
                "id,shipment_to,load\na,b,4\nb,,",
                "id,shipment_to,shipment_load,load\na,b,4,0\nb,,,0"
            })
    void twoRowsMakeAShipmentWhoseLoadComesFromNoDepot(String list) {
        Problem day = problem(read(placed(list)));

        assertThat(day.shipments()).containsExactly(new Shipment("a", "b", List.of(4.0)));
        assertThat(day.stops()).allMatch(stop -> stop.demand(0) == 0 && stop.pickup(0) == 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "id,type,shipment|a,pickup,S1#row 2, column \"shipment\": The shipment \"S1\" has only one end. Add a row for its delivery",
                "id,type,shipment|a,delivery,S1#Add a row for its pickup",
                "id,shipment_to|a,z#row 2, column \"shipment_to\": \"z\" is no stop's id",
                "id,shipment_to|a,a#to itself",
                "id,shipment_to|a,c|b,c|c,#row 3, column \"shipment_to\": Stop c is already an end",
                "id,shipment_load|a,4#row 2, column \"shipment_load\": This shipment has only one end",
                "id,shipment|a,S1|b,S1#needs one pickup and one delivery",
                "id,type,shipment|a,pickup,S1|b,,S1|c,,S1#row 4, column \"shipment\": \"S1\" is the shipment of 3 rows",
                "id,type,shipment,load|a,pickup,S1,4|b,,S1,5#different loads"
            })
    void aShipmentThatIsNotOnePairIsNamedByItsCell(String list, String message) {
        assertThat(onlyError(read(placed(list.replace('|', '\n'))))).contains(message);
    }

    private static String placed(String list) {
        return "lat,lon," + list.replace("\n", "\n51.51,-0.1,");
    }
}
