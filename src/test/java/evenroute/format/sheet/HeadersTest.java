package evenroute.format.sheet;

import static evenroute.format.sheet.Days.PLAIN;
import static evenroute.format.sheet.Days.TODAY;
import static evenroute.format.sheet.Days.WITH_DEPOT;
import static evenroute.format.sheet.Days.conventions;
import static evenroute.format.sheet.Days.first;
import static evenroute.format.sheet.Days.oneStop;
import static evenroute.format.sheet.Days.onlyError;
import static evenroute.format.sheet.Days.problem;
import static evenroute.format.sheet.Days.read;
import static evenroute.format.sheet.Days.stops;
import static evenroute.format.sheet.Days.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.Workbook;
import evenroute.format.sheet.value.Conventions.WindowEnd;
import evenroute.model.Depot;
import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Rounding;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.Units;
import evenroute.model.Window;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class HeadersTest {
    private static final String OPTIMOROUTE = """
            Order ID,Location name,Address,Latitude,Longitude,Time window from,Time window to,Time windows,Duration,Load #1,Load #2,Skills
            007,Corner shop,1 High St,51.51,-0.11,9:00,12:00,,15,3,40,"Fridge, Lift"
            008,Bakery,2 High St,51.52,-0.12,,,1pm-3pm,10,1,5,
            """;

    @Test
    void ourOwnColumnsMapByThemselves() {
        Problem day = problem(read("""
                id,type,name,address,lat,lon,demand,service,from,to,skills,priority
                D,depot,Yard,,51.5,-0.1,,,06:00,18:00,,
                007,,=Shop,"1, High St",51.51,-0.11,2.5,10,09:00,12:00,cold;lift,2
                """, PLAIN));

        assertThat(day.depots())
                .containsExactly(
                        new Depot(new Place("D", "Yard", "", new Position(-0.1, 51.5)), new Window(360, 1080)));
        assertThat(day.stops())
                .containsExactly(new Stop(
                        new Place("007", "=Shop", "1, High St", new Position(-0.11, 51.51)),
                        List.of(2.5),
                        10,
                        new Window(540, 720),
                        Set.of("cold", "lift"),
                        2,
                        Map.of()));
        assertThat(day.travel()).isEqualTo(new GreatCircles(2));
        assertThat(day.units()).isEqualTo(Units.clockTimesOn(TODAY));
        assertThat(day.hasUnlimitedFleet()).isTrue();
    }

    @Test
    void optimoRoutesColumnsMapByThemselves() {
        Problem day = problem(read(OPTIMOROUTE));

        assertThat(day.stops().get(0))
                .isEqualTo(new Stop(
                        new Place("007", "Corner shop", "1 High St", new Position(-0.11, 51.51)),
                        List.of(3.0, 40.0),
                        15,
                        new Window(540, 720),
                        Set.of("fridge", "lift"),
                        0,
                        Map.of()));
        assertThat(day.stops().get(1).window()).isEqualTo(new Window(780, 900));
        assertThat(day.units().loads()).containsExactly("load 1", "load 2");
    }

    @Test
    void optimoRoutesWindowEndIsOfferedAsAChoice() {
        DayReading finish = read(stops(OPTIMOROUTE).withConventions(conventions(WindowEnd.FINISH)), WITH_DEPOT);

        assertThat(texts(read(OPTIMOROUTE))).anyMatch(text -> text.matches(".*OptimoRoute.*--window-end.*"));
        assertThat(first(finish).window()).isEqualTo(new Window(540, 705));
        assertThat(texts(finish)).noneMatch(text -> text.contains("OptimoRoute"));
    }

    @Test
    void serviceThatMustFinishInAShorterWindowIsAnError() {
        Listing list = stops(oneStop("window;service", "9:00-9:10;15")).withConventions(conventions(WindowEnd.FINISH));

        assertThat(onlyError(read(list, WITH_DEPOT))).contains("Stop A takes 15 min");
    }

    @Test
    void route4MesColumnsMapByThemselves() {
        Problem day = problem(read("""
                Alias,dst_lat,dst_lng,Time_window_start,Time_window_end,is_depot
                Yard,51.5,-0.1,,,1
                Shop,51.51,-0.11,09:00,12:00,0
                """, PLAIN));

        assertThat(day.depots()).extracting(Depot::id).containsExactly("Yard");
        assertThat(day.stops()).extracting(Stop::id, Stop::window).containsExactly(tuple("Shop", new Window(540, 720)));
    }

    @Test
    void odlStudiosColumnsMapByThemselves() {
        Stop stop = first(read("""
                id,name,address,latitude,longitude,service-duration,start-time,end-time,quantity,required-skills
                s1,Shop,1 High St,51.51,-0.11,00:10:00,22:00:00,1d 02:00:00,4,cold
                """));

        assertThat(stop)
                .isEqualTo(new Stop(
                        new Place("s1", "Shop", "1 High St", new Position(-0.11, 51.51)),
                        List.of(4.0),
                        10,
                        new Window(1320, 1560),
                        Set.of("cold"),
                        0,
                        Map.of()));
    }

    @Test
    void routificsColumnsMapByThemselves() {
        Stop stop = first(read("name,lat,lng,start,end,duration,demand\nShop,51.51,-0.11,9:00,12:00,5,2"));

        assertThat(stop)
                .isEqualTo(new Stop(
                        new Place("Shop", "Shop", "", new Position(-0.11, 51.51)),
                        List.of(2.0),
                        5,
                        new Window(540, 720),
                        Set.of(),
                        0,
                        Map.of()));
    }

    @Test
    void solomonsColumnsHaveTheDepotFirstAndTimeEqualToDistance() {
        DayReading reading = read("""
                CUST NO.,XCOORD.,YCOORD.,DEMAND,READY TIME,DUE DATE,SERVICE TIME
                1,40,50,0,0,1236,0
                2,43,54,10,912,967,90
                """, PLAIN);
        Problem day = problem(reading);

        assertThat(day.depots()).containsExactly(new Depot(Place.at("1", 40, 50), new Window(0, 1236)));
        assertThat(day.stops())
                .containsExactly(Stop.at(Place.at("2", 43, 54))
                        .withDemand(10)
                        .withService(90)
                        .withWindow(new Window(912, 967)));
        assertThat(day.travel()).isEqualTo(new StraightLines(Rounding.EXACT, 1));
        assertThat(day.units()).isEqualTo(Units.BARE);
        assertThat(texts(reading)).singleElement().asString().contains("--capacity");
    }

    @Test
    void anUnknownColumnIsListedWithTheNearestNameAndKept() {
        DayReading reading = read(oneStop("Priorty;Gate code", "1;0042"));

        assertThat(texts(reading).get(0))
                .contains("column \"Priorty\"", "not used", "nearest known name is \"priority\"");
        assertThat(texts(reading).get(1)).contains("column \"Gate code\"", "not used");
        assertThat(first(reading).details()).containsExactly(Map.entry("Priorty", "1"), Map.entry("Gate code", "0042"));
    }

    @Test
    void ofTwoColumnsWithOneMeaningTheBetterNameWins() {
        DayReading reading = read("Reference,Order ID,lat,lon\n5,A,51.51,-0.11");

        assertThat(first(reading).id()).isEqualTo("A");
        assertThat(texts(reading)).singleElement().asString().contains("\"Order ID\" is used in its place");
    }

    @Test
    void severalKindsOfLoadAreToldFromOtherColumns() {
        DayReading reading = read(oneStop("Weight (kg);Volume m³;Pallets;Load date;Pallet no;Unit", "1;2;3;x;y;z"));

        assertThat(problem(reading).units().loads()).containsExactly("kg", "m3", "pallets");
        assertThat(first(reading).demand()).containsExactly(1.0, 2.0, 3.0);
    }

    @Test
    void anAddressInPartsIsJoined() {
        assertThat(first(read(oneStop("Street;City;Postcode", "1 High St;;AB1")))
                        .place()
                        .address())
                .isEqualTo("1 High St, AB1");
    }

    @Test
    void cellsWithNoHeaderAreAllDataAndCanBeMappedByLetter() {
        Listing list = Listing.of(
                        Workbook.pasted("Shop\t51.51\t-0.11\nInn\t51.52\t-0.12\n")
                                .stopSheet(),
                        ListKind.STOPS)
                .withFields(Map.of("Column A", Field.NAME, "column b", Field.LAT, "Column C", Field.LON));

        assertThat(problem(read(list, WITH_DEPOT)).stops()).extracting(Stop::id).containsExactly("Shop", "Inn");
    }

    @Test
    void priorityMayBeAWord() {
        assertThat(first(read(oneStop("priority", "High"))).priority()).isEqualTo(1);
        assertThat(onlyError(read(oneStop("priority", "1.5")))).contains("whole number");
    }
}
