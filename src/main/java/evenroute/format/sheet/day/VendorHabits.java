package evenroute.format.sheet.day;

import evenroute.format.field.Field;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.ListCells;
import evenroute.format.sheet.column.ListRow;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.column.Vendor;
import evenroute.format.sheet.value.Conventions;
import evenroute.format.sheet.value.Conventions.TimeNumbers;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.format.sheet.value.LooseText;
import evenroute.format.sheet.value.Numbers;
import java.util.List;

/** Reads other planners' lists as their makers mean them. */
final class VendorHabits {
    private VendorHabits() {}

    static DayLists appliedTo(DayLists lists) {
        boolean typesAreSkills = lists.places().stream().anyMatch(list -> isGuessed(list, "type", Field.SKILLS));
        Listing vehicles = lists.vehicles();
        if (typesAreSkills && vehicles != null && isGuessed(vehicles, "type", Field.UNUSED)) {
            vehicles = vehicles.withField(vehicles.indexOf("type"), Field.SKILLS);
        }
        return lists.with(
                lists.places().stream()
                        .map(list -> Vendor.ROUTE4ME.wrote(list) ? inSeconds(list) : list)
                        .toList(),
                vehicles);
    }

    private static boolean isGuessed(Listing list, String title, Field field) {
        int column = list.indexOf(title);
        return column >= 0
                && list.columns().get(column).field() == field
                && !list.columns().get(column).chosen();
    }

    private static Listing inSeconds(Listing list) {
        Conventions own = list.conventions();
        boolean service = own.service() == DurationUnit.MINUTES && isGuessed(list, "time", Field.SERVICE);
        int end = list.indexOf(Field.TO);
        boolean windows = own.timeNumbers() == TimeNumbers.AUTO
                && list.rows().stream()
                        .map(row -> row.cell(end).text())
                        .anyMatch(text -> text.matches("[1-9]\\d{4,5}"));
        return list.withConventions(new Conventions(
                own.decimal(),
                own.distance(),
                service ? DurationUnit.SECONDS : own.service(),
                own.travelTime(),
                windows ? TimeNumbers.SECONDS : own.timeNumbers(),
                own.windowEnd(),
                own.unloading(),
                own.dateOrder()));
    }

    /** Route4Me's 1 is the most important, and a stop with no number the least. */
    static void turnPriorities(ListCells list, List<OrderLine> lines) {
        Listing listing = list.listing();
        if (!Vendor.ROUTE4ME.wrote(listing) || !isGuessed(listing, "priority", Field.PRIORITY)) {
            return;
        }
        List<OrderLine> ranked = lines.stream()
                .filter(line -> Numbers.isBare(line.row.at(Field.PRIORITY).cell()))
                .toList();
        int last = ranked.stream().mapToInt(line -> line.stop.priority()).max().orElse(0);
        ranked.forEach(line -> line.stop = line.stop.withPriority(last + 1 - line.stop.priority()));
        if (!ranked.isEmpty()) {
            list.heading(list.indexOf(Field.PRIORITY))
                    .warn(
                            "These columns are Route4Me's, so a lower priority is taken as the more important. If a higher one is, give this column the meaning \"priority\" yourself.",
                            Option.COLUMN);
        }
    }

    /** Each of ODL Studio's rows has a job, and only those of linked stops are shipments. */
    static boolean isUnlinked(ListRow row) {
        return !row.at(Field.TYPE).cell().folded().matches("l[pd]")
                && LooseText.key(row.at(Field.SHIPMENT).heading()).equals("jobid")
                && !row.list().isStandard(row.list().indexOf(Field.SHIPMENT));
    }
}
