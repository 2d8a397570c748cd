package evenroute.format.sheet.day;

import evenroute.format.field.Field;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.ListCells;
import evenroute.format.sheet.value.LooseText;
import evenroute.model.VehicleType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** An export's column of temperatures asks for skills only as far as the fleet tells such goods apart. */
final class Temperatures {
    private static final Set<String> ORDINARY = LooseText.setOf("ambient dry normal standard room");

    private Temperatures() {}

    static void fitToFleet(ListCells list, List<OrderLine> lines, List<VehicleType> fleet) {
        Set<String> offered =
                fleet.stream().flatMap(type -> type.vehicle().skills().stream()).collect(Collectors.toSet());
        for (int column : list.indexesOf(Field.SKILLS)) {
            Set<String> dropped = new TreeSet<>();
            for (OrderLine line : list.isPassedOn(column) ? lines : List.<OrderLine>of()) {
                String zone = line.row.at(column).cell().folded().replaceFirst("\\.$", "");
                if (!offered.contains(zone) && (offered.isEmpty() || ORDINARY.contains(zone))) {
                    Set<String> skills = new HashSet<>(line.stop.skills());
                    if (skills.remove(zone) && !ORDINARY.contains(zone)) {
                        dropped.add(zone);
                    }
                    line.stop = line.stop.withSkills(skills);
                }
            }
            if (!dropped.isEmpty()) {
                list.heading(column)
                        .warn(
                                "No vehicle has any skill, so any may take goods that are " + SiteIds.some(dropped)
                                        + ". To keep them apart, give a list of vehicles with their skills.",
                                Option.FLEET);
            }
        }
    }
}
