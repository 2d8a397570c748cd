package evenroute.format.sheet.remembered;

import evenroute.format.field.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells what lasts in a day's fleet from what holds for that day alone: who is off, and whose hours differ. */
final class RegularFleet {
    private static final String ID = Field.ID.heading();
    private static final String DRIVER = Field.DRIVER.heading();
    private static final String COUNT = Field.COUNT.heading();
    private static final List<String> HOURS = List.of(Field.FROM.heading(), Field.TO.heading());

    private RegularFleet() {}

    /** The day's fleet with everyone back, at their regular hours. */
    static KeptList restored(KeptList today, KeptList regular) {
        Map<Map<String, String>, List<Map<String, String>>> byUsualRow = new LinkedHashMap<>();
        for (Map<String, String> row : today.rows()) {
            Map<String, String> back = new LinkedHashMap<>(row);
            back.replace(COUNT, "0", "1");
            Optional<Map<String, String>> usual = usualRowOf(row, regular);
            usual.ifPresent(known -> restore(back, known));
            byUsualRow
                    .computeIfAbsent(usual.orElse(back), unused -> new ArrayList<>())
                    .add(back);
        }
        List<Map<String, String>> rows = new ArrayList<>();
        byUsualRow.forEach((usual, parts) -> rows.addAll(areSplitFrom(usual, parts) ? List.of(usual) : parts));
        return new KeptList(rows);
    }

    /** Like vehicles get a row each when one of them is off, or when they carry something. */
    private static boolean areSplitFrom(Map<String, String> usual, List<Map<String, String>> parts) {
        return parts.stream()
                        .allMatch(
                                part -> areAlike(part, usual) && !cell(part, ID).equals(cell(usual, ID)))
                && countOf(usual) > 1
                && parts.stream().mapToLong(RegularFleet::countOf).sum()
                        <= (long) countOf(usual) + (countOf(usual) == Integer.MAX_VALUE ? parts.size() : 0);
    }

    private static void restore(Map<String, String> row, Map<String, String> usual) {
        if (HOURS.stream().anyMatch(title -> !cell(row, title).equals(cell(usual, title)))) {
            // A break at a fixed time may have moved with the shift.
            Stream.concat(HOURS.stream(), Stream.of(Field.BREAKS.heading()))
                    .forEach(title -> row.compute(title, (same, today) -> usual.get(title)));
        }
        if (cell(row, ID).equals(cell(usual, ID))
                && countOf(row) < countOf(usual)
                && countOf(usual) < Integer.MAX_VALUE) {
            row.put(COUNT, cell(usual, COUNT));
        }
    }

    /** Hours are the driver's, whichever vehicle they have today. */
    private static Optional<Map<String, String>> usualRowOf(Map<String, String> row, KeptList regular) {
        String id = cell(row, ID);
        List<Predicate<Map<String, String>>> tests = List.of(
                usual -> cell(usual, ID).equals(id)
                        && cell(usual, DRIVER).equals(cell(row, DRIVER))
                        && areAlike(row, usual),
                usual -> !cell(row, DRIVER).isEmpty() && cell(usual, DRIVER).equals(cell(row, DRIVER)),
                usual -> cell(usual, ID).equals(id),
                usual -> countOf(usual) > 1 && cell(usual, ID).equals(id.replaceFirst("(^|-)\\d+$", "")),
                usual -> countOf(usual) == Integer.MAX_VALUE && id.startsWith("spare"));
        return tests.stream()
                .flatMap(test -> regular.rows().stream().filter(test))
                .findFirst();
    }

    private static boolean areAlike(Map<String, String> one, Map<String, String> other) {
        return Stream.concat(one.keySet().stream(), other.keySet().stream())
                .allMatch(title -> title.equals(ID)
                        || title.equals(COUNT)
                        || cell(one, title).equals(cell(other, title)));
    }

    private static int countOf(Map<String, String> row) {
        String count = row.getOrDefault(COUNT, "1");
        return count.matches("\\d{1,9}") ? Integer.parseInt(count) : Integer.MAX_VALUE;
    }

    private static String cell(Map<String, String> row, String title) {
        return row.getOrDefault(title, "");
    }
}
