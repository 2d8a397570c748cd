package evenroute.format.sheet.remembered;

import evenroute.format.field.Field;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.value.Conventions;
import evenroute.format.sheet.value.LooseText;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How the user said to read one kind of file. It is known again by its titles, so that miles or a code page chosen for
 * one system's export are not applied to another's.
 *
 * @param sheet empty if none was chosen, as is the encoding
 * @param fields the meanings that were chosen, by title
 */
public record RememberedColumns(
        List<String> titles, String sheet, String encoding, Conventions conventions, Map<String, Field> fields) {
    /** A system's export may gain or lose a column and still be the same. */
    private static final double LEAST_SHARED = 0.8;

    public RememberedColumns {
        titles = List.copyOf(titles);
        fields = Map.copyOf(fields);
    }

    public static RememberedColumns of(Listing list, String sheet, String encoding, Conventions conventions) {
        return new RememberedColumns(list.titles(), sheet, encoding, conventions, list.chosenFields());
    }

    public boolean fits(List<String> others) {
        Set<String> own = titles.stream().map(LooseText::key).collect(Collectors.toSet());
        long shared = others.stream()
                .map(LooseText::key)
                .distinct()
                .filter(own::contains)
                .count();
        return shared >= LEAST_SHARED * Math.max(own.size(), others.size());
    }
}
