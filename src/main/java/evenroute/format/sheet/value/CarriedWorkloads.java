package evenroute.format.sheet.value;

import evenroute.format.sheet.grid.Cell;
import evenroute.model.Resource;
import evenroute.model.internal.Keywords;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads and spells what a driver carries from earlier days: "35", "-1:05", or "work 35; stops -4". */
public final class CarriedWorkloads {
    private static final Pattern PART = Pattern.compile("(?:([a-z]+(?:[-_ ]share)?) ?[:=]? ?)?([-−+]?) ?([.,]?\\d.*)");

    private CarriedWorkloads() {}

    /** An amount that names no resource is work. */
    public static Map<Resource, Double> read(CellRef ref, DecimalMarks marks, DistanceUnit usualDistance) {
        Map<Resource, Double> carried = new EnumMap<>(Resource.class);
        for (String piece : Numbers.isNumber(ref.cell())
                ? new String[] {ref.text()}
                : ref.text().split(";|,\\s*(?=\\p{L})", -1)) {
            if (piece.isBlank()) {
                continue;
            }
            Matcher part = PART.matcher(piece.strip().toLowerCase(Locale.ROOT));
            if (!part.matches()) {
                throw unreadable(ref.cell());
            }
            Resource resource = part.group(1) == null
                    ? Resource.WORK
                    : Keywords.parse(Resource.class, part.group(1).replaceAll("[_ ]", "-"))
                            .orElseThrow(() -> unreadable(ref.cell()));
            double size = sizeOf(ref.part(part.group(3)), resource, marks, usualDistance);
            boolean isBehind = !part.group(2).isEmpty() && !part.group(2).equals("+");
            if (carried.put(resource, isBehind ? -size : size) != null) {
                throw new BadValue(ref.cell(), "names " + Keywords.of(resource) + " twice. Give one amount for it.");
            }
        }
        return carried;
    }

    private static double sizeOf(CellRef ref, Resource resource, DecimalMarks marks, DistanceUnit usualDistance) {
        return switch (resource) {
            case WORK, DURATION, WAITING ->
                Amounts.minutes(ref, DurationUnit.in(ref.heading()).orElse(DurationUnit.MINUTES), marks);
            case DISTANCE -> Amounts.km(ref, usualDistance, marks);
            case LOAD, STOPS -> Numbers.withoutUnit(ref.cell(), marks.number(ref));
            case LOAD_SHARE, SHIFT_SHARE, WORK_SHARE -> {
                CellRef bare = ref.part(ref.text().replaceFirst(" ?%$", ""));
                yield Numbers.withoutUnit(bare.cell(), marks.number(bare));
            }
        };
    }

    public static Cell written(Map<Resource, Double> carried) {
        if (carried.keySet().equals(Set.of(Resource.WORK))) {
            return Cell.of(carried.getOrDefault(Resource.WORK, 0.0));
        }
        return new Cell(
                carried.entrySet().stream()
                        .map(entry -> Keywords.of(entry.getKey()) + " "
                                + Cell.of(entry.getValue()).text())
                        .collect(Collectors.joining("; ")),
                true);
    }

    private static BadValue unreadable(Cell cell) {
        return new BadValue(
                cell,
                "is not a workload. Write minutes of work, such as 35 or -20, or amounts such as work 35; stops -4.");
    }
}
