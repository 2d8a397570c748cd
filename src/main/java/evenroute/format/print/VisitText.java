package evenroute.format.print;

import evenroute.format.Wording;
import evenroute.format.sheet.column.NoteColumns;
import evenroute.format.sheet.column.NoteColumns.Kind;
import evenroute.format.sheet.column.NoteColumns.Note;
import evenroute.model.Problem;
import evenroute.model.Stop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is said of one or more orders at one door: the name and the phone, the address, the notes, and each order. */
final class VisitText {
    private static final double SIZE = 8;
    private static final String NO_SPECIAL_CARE = "ambient";

    private final List<Stop> orders;
    private final Map<String, List<Note>> notes = new HashMap<>();

    VisitText(List<Stop> orders, Problem problem) {
        this.orders = orders;
        orders.forEach(order -> notes.put(order.id(), NoteColumns.notesOf(order, problem)));
    }

    /** Of the place, or else the customer or the stop. */
    static String nameOf(List<Stop> orders) {
        Stop first = orders.get(0);
        if (!first.place().name().isBlank()) {
            return first.place().name();
        }
        return orders.size() > 1 ? "Customer " + first.customer() : "Stop " + first.id();
    }

    /** "id 7", since a bare number could be anything; "SO-50001" as it is. */
    static String idOf(Stop order) {
        return order.id().chars().allMatch(Character::isDigit) ? "id " + order.id() : order.id();
    }

    /** The goods are asked for only if there are several orders. */
    List<CellPart> parts(Function<Stop, String> goods, Function<Stop, String> shipment) {
        Stop first = orders.get(0);
        String phones = orders.stream()
                .flatMap(order -> textsOf(order, Kind.PHONE))
                .distinct()
                .collect(Collectors.joining(", "));
        List<CellPart> parts = new ArrayList<>();
        parts.add(new SideBySide(
                StyledText.strong(nameOf(orders)),
                StyledText.strong(phones.isEmpty() ? "" : "☎ " + phones).sized(SIZE)));
        List<String> shared = detailsOf(first).stream()
                .filter(detail ->
                        orders.stream().allMatch(order -> detailsOf(order).contains(detail)))
                .toList();
        boolean namesId = orders.size() == 1 && !first.place().name().isBlank();
        parts.add(
                plain(Wording.joined(first.place().address(), namesId ? idOf(first) : "", String.join(" · ", shared))));
        instructions()
                .forEach(text ->
                        parts.add(new Highlighted(StyledText.strong(text).sized(SIZE))));
        for (Stop order : orders) {
            if (orders.size() > 1) {
                String name = order.place().name();
                String own = detailsOf(order).stream()
                        .filter(detail -> !shared.contains(detail))
                        .collect(Collectors.joining(" · "));
                parts.add(plain(Wording.joined(
                                idOf(order), name.equals(first.place().name()) ? "" : name, own, goods.apply(order)))
                        .sized(7.5));
            }
            parts.add(plain(shipment.apply(order)));
        }
        return parts;
    }

    /** Each once. One that is not for all the orders says which it is for. */
    private List<String> instructions() {
        Map<String, List<String>> ids = new LinkedHashMap<>();
        for (Stop order : orders) {
            textsOf(order, Kind.INSTRUCTION)
                    .distinct()
                    .forEach(text -> ids.computeIfAbsent(text, unused -> new ArrayList<>())
                            .add(idOf(order)));
        }
        return ids.entrySet().stream()
                .map(note -> note.getKey()
                        + (isForTheDoor(note.getKey(), note.getValue().size())
                                ? ""
                                : " (" + String.join(", ", note.getValue()) + ")"))
                .toList();
    }

    /** A sum to collect that two orders happen to share is owed twice. */
    private boolean isForTheDoor(String note, int count) {
        return count == orders.size() && (count == 1 || !note.matches("(?s).*: \\D{0,4}\\d[\\d.,\\s]*\\D{0,4}"));
    }

    private List<String> detailsOf(Stop order) {
        List<String> skills = order.skills().stream()
                .filter(skill -> !skill.equalsIgnoreCase(NO_SPECIAL_CARE))
                .toList();
        Stream<String> needs = skills.isEmpty() ? Stream.empty() : Stream.of("Needs " + String.join(", ", skills));
        return Stream.concat(
                        textsOf(order, Kind.DETAIL).filter(detail -> !detail.equalsIgnoreCase(NO_SPECIAL_CARE)), needs)
                .toList();
    }

    private Stream<String> textsOf(Stop order, Kind kind) {
        return notes.getOrDefault(order.id(), List.of()).stream()
                .filter(note -> note.kind() == kind)
                .map(Note::text);
    }

    private static StyledText plain(String text) {
        return StyledText.plain(text).sized(SIZE);
    }
}
