package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.value.LooseText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fields by their titles. */
final class KnownHeadings {
    /** A known title, and its rank among those of its field. Of two columns with one meaning, the lower rank wins. */
    record Known(String title, Field field, int rank, boolean passedOn) {}

    private static final Map<ListKind, Map<String, List<Known>>> BY_KIND =
            Stream.of(ListKind.values()).collect(Collectors.toMap(kind -> kind, KnownHeadings::collect));

    private KnownHeadings() {}

    /** By {@link LooseText#key}, each with its likeliest meaning first. */
    static Map<String, List<Known>> of(ListKind kind) {
        return Objects.requireNonNull(BY_KIND.get(kind));
    }

    private static Map<String, List<Known>> collect(ListKind kind) {
        Map<String, List<Known>> known = new LinkedHashMap<>();
        for (Field field : kind.fields()) {
            int rank = 0;
            for (Field.Title title : field.titlesIn(kind)) {
                known.computeIfAbsent(LooseText.key(title.text()), unused -> new ArrayList<>())
                        .add(new Known(title.text(), field, ++rank, title.passedOn()));
            }
        }
        return Collections.unmodifiableMap(known);
    }
}
