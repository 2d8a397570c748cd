package evenroute.format.sheet.day;

import evenroute.format.field.Field;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.ListCells;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.value.Vocabulary;
import evenroute.model.VehicleType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A column that is not plainly one of skills, such as temperatures, asks for them only as far as the fleet has any. */
final class ImpliedSkills {
    private ImpliedSkills() {}

    static void fitToFleet(ListCells list, List<OrderLine> lines, List<VehicleType> fleet) {
        Set<String> offered =
                fleet.stream().flatMap(type -> type.vehicle().skills().stream()).collect(Collectors.toSet());
        for (int column : list.indexesOf(Field.SKILLS)) {
            Set<String> dropped = new TreeSet<>();
            for (OrderLine line : list.isStandard(column) ? List.<OrderLine>of() : lines) {
                Set<String> skills = new HashSet<>(line.stop.skills());
                for (String skill : list.skillsIn(line.row.at(column).text())) {
                    boolean ordinary = Vocabulary.says(Cell.of(skill), "ambient");
                    if (!offered.contains(skill)
                            && (offered.isEmpty() || ordinary)
                            && skills.remove(skill)
                            && !ordinary) {
                        dropped.add(skill);
                    }
                }
                line.stop = line.stop.withSkills(skills);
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
