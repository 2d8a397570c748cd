package evenroute.format.sheet.day;

import evenroute.format.field.Field;
import evenroute.format.sheet.column.ListCells;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.CellRef;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Gives each row of the day's lists an id: its own; or else its name, or its customer; or else a number that is free. */
final class SiteIds {
    private final Set<String> taken = new HashSet<>();

    SiteIds(List<ListCells> lists) {
        for (ListCells list : lists) {
            list.rows().forEach(row -> taken.add(list.cell(row, Field.ID).text()));
        }
    }

    /** One for each of the list's rows. */
    List<String> of(ListCells list) {
        List<String> names = list.rows().stream()
                .map(row -> list.cell(row, Field.NAME).text())
                .toList();
        boolean hasIds = list.listing().has(Field.ID);
        boolean namesServe = !hasIds && !names.contains("") && Set.copyOf(names).size() == names.size();
        List<String> ids = new ArrayList<>();
        Map<String, Integer> linesSoFar = new HashMap<>();
        int number = 0;
        for (Row row : list.rows()) {
            CellRef own = list.at(row, Field.ID);
            String id = own.text();
            if (id.isEmpty()) {
                id = hasIds || namesServe
                        ? names.get(ids.size())
                        : lineOfCustomer(list.cell(row, Field.CUSTOMER), linesSoFar);
                // A depot's name may be its id in the list of depots too: it is the same depot.
                boolean shared = !id.isEmpty() && SiteRows.isMarkedAsDepot(list, row);
                while (!shared && (id.isEmpty() || !taken.add(id))) {
                    id = Integer.toString(++number);
                }
                if (hasIds) {
                    own.note("This row has no id, so it is called \"" + id + "\".");
                }
            }
            ids.add(id);
        }
        return ids;
    }

    /** C7, then C7-2; empty if the row names no customer. */
    private static String lineOfCustomer(Cell customer, Map<String, Integer> linesSoFar) {
        int line = linesSoFar.merge(customer.text(), 1, Integer::sum);
        return line == 1 || customer.isEmpty() ? customer.text() : customer.text() + "-" + line;
    }

    /** Finds what a reference means: the id as spelled; or else the only one that differs just in case or leading zeros. */
    static Function<String, Optional<String>> finder(Collection<String> ids) {
        Set<String> exact = Set.copyOf(ids);
        Map<String, List<String>> loose = exact.stream().collect(Collectors.groupingBy(SiteIds::loosely));
        return reference -> exact.contains(reference)
                ? Optional.of(reference)
                : Optional.ofNullable(loose.get(loosely(reference)))
                        .filter(found -> found.size() == 1)
                        .map(found -> found.get(0));
    }

    private static String loosely(String id) {
        return id.toLowerCase(Locale.ROOT).replaceFirst("^0+(?=\\d)", "").replaceFirst("^(\\d+)[.,]0$", "$1");
    }

    /** The first few, for a message. */
    static String some(Collection<String> ids) {
        int most = 8;
        return ids.stream().limit(most).collect(Collectors.joining(", "))
                + (ids.size() > most ? " and " + (ids.size() - most) + " more" : "");
    }
}
