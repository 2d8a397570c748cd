package evenroute.ui.adjust;

import evenroute.model.Stop;
import evenroute.model.internal.Accents;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Finds stops by id, name or address, whatever the letter case and the accents. */
final class StopSearch {
    private static final int NO_MATCH = 4;

    private record Entry(Stop stop, String id, String name, String address) {
        int rank(String wanted) {
            if (id.equals(wanted) || name.equals(wanted)) {
                return 0;
            }
            if (id.startsWith(wanted) || name.startsWith(wanted)) {
                return 1;
            }
            return id.contains(wanted) || name.contains(wanted) ? 2 : address.contains(wanted) ? 3 : NO_MATCH;
        }
    }

    private final List<Entry> entries;

    StopSearch(List<Stop> stops) {
        entries = stops.stream()
                .map(stop -> new Entry(
                        stop,
                        folded(stop.id()),
                        folded(stop.place().name()),
                        folded(stop.place().address())))
                .toList();
    }

    /** Whole matches first, then beginnings, then the rest. */
    List<Stop> find(String text) {
        String wanted = folded(text);
        return entries.stream()
                .filter(entry -> !wanted.isEmpty() && entry.rank(wanted) != NO_MATCH)
                .sorted(Comparator.comparingInt(entry -> entry.rank(wanted)))
                .map(Entry::stop)
                .toList();
    }

    private static String folded(String text) {
        return Accents.strip(text.strip().toLowerCase(Locale.ROOT));
    }
}
