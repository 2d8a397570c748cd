package evenroute.format.sheet.column;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What a list's rows are. A list of stops may hold depots too. */
public enum ListKind {
    STOPS("Stops"),
    DEPOTS("Depots"),
    VEHICLES("Vehicles");

    private final String title;

    ListKind(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** What its columns can mean. */
    public List<Field> fields() {
        Set<Field> fields = EnumSet.of(Field.UNUSED, Field.ID, Field.FROM, Field.TO, Field.HOURS);
        fields.addAll(
                switch (this) {
                    case STOPS -> EnumSet.range(Field.TYPE, Field.PRIORITY);
                    case DEPOTS -> EnumSet.range(Field.NAME, Field.Y);
                    case VEHICLES -> EnumSet.range(Field.COUNT, Field.COST_PER_VEHICLE);
                });
        if (this == VEHICLES) {
            fields.add(Field.SKILLS);
        }
        return List.copyOf(fields);
    }
}
