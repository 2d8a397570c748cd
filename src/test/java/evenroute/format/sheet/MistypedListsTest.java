package evenroute.format.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.format.field.ListKind;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.DayLists;
import evenroute.format.sheet.day.DayReader;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.grid.Grid;
import evenroute.format.sheet.value.Conventions;
import evenroute.model.BadInputException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MistypedListsTest {
    private static final String STOPS =
            "id;type;name;lat;lon;weight (kg);service;from;to;window;date;priority\nD;depot;Yard;51.5;-0.1;;;6:00;;;;\nA;;Shop;51.51;-0.11;2;5;;;9-12;;1\nB;;Inn;51.52;-0.12;3;;9:00;12:00;;2027-03-01;";
    private static final String FLEET =
            "id;count;capacity;depot;end;from;to;max_minutes;max_km;cost_per_km\nvan;2;9;D;;8:00;17:00;400;90;1";
    private static final String TABLE = ";D;A;B\nD;0;1;2\nA;1;0;3\nB;2;3;0";
    private static final List<Option> SETTINGS = List.copyOf(EnumSet.range(Option.DEPOT, Option.DATE));
    private static final List<String> SLIPS = List.of(
            "",
            "-",
            ":",
            ";",
            "\n",
            "\"",
            ".",
            ",",
            " ",
            "0",
            "9",
            "24",
            "999999999999",
            "1e308",
            "1.234",
            "pm",
            "d",
            "+1d",
            "h",
            "°",
            "kg",
            "t",
            "to",
            "13/13/2027",
            "01/02/27",
            "0000-00-00",
            "22:00",
            "depot",
            "Total",
            "=",
            "#",
            "(",
            "٣",
            "İ");

    /** Each run changes a few cells of a list, a table or the settings. */
    @Test
    void whateverIsTypedGivesAProblemOrAClearRefusal() {
        int problems = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            List<String> texts = new ArrayList<>(List.of(STOPS, FLEET, TABLE));
            DaySetup setup = Days.PLAIN;
            for (int slip = random.nextInt(3); slip >= 0; slip--) {
                int which = random.nextInt(texts.size() + 1);
                if (which < texts.size()) {
                    texts.set(which, withSlip(texts.get(which), random));
                } else {
                    setup = setup.with(SETTINGS.get(random.nextInt(SETTINGS.size())), slip(random));
                }
            }
            problems += givesProblem(texts, setup, seed) ? 1 : 0;
        }
        assertThat(problems).isBetween(20, 280);
    }

    private static boolean givesProblem(List<String> texts, DaySetup setup, int seed) {
        try {
            Listing fleet = Listing.of(Days.grid("fleet.csv", texts.get(1)), ListKind.VEHICLES);
            Grid table = seed % 2 == 0 ? null : Days.grid("km.csv", texts.get(2));
            DayLists lists =
                    new DayLists("day", List.of(Days.stops(texts.get(0))), fleet, table, null, Conventions.USUAL, null);
            return !DayReader.read(lists, setup).scenario().problem().vehicles().isEmpty();
        } catch (BadInputException refusal) {
            return false;
        } catch (RuntimeException fault) {
            throw new AssertionError("Seed " + seed + ": " + texts + setup, fault);
        }
    }

    private static String withSlip(String text, Random random) {
        String[] cells = text.split(";", -1);
        int at = random.nextInt(cells.length);
        cells[at] = (random.nextBoolean() ? cells[at] : "") + slip(random);
        return String.join(";", cells);
    }

    private static String slip(Random random) {
        return random.ints(1 + random.nextInt(3), 0, SLIPS.size())
                .mapToObj(SLIPS::get)
                .collect(Collectors.joining());
    }
}
