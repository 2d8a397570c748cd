package evenroute.format.field;

import java.util.List;
import java.util.stream.Stream;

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

    /** What its columns can mean, in the order in which we write them. */
    public List<Field> fields() {
        return Stream.of(Field.values())
                .filter(field -> field == Field.UNUSED || field.isIn(this))
                .toList();
    }
}
