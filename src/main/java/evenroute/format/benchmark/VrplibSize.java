package evenroute.format.benchmark;

import evenroute.format.Text;
import evenroute.model.internal.SizeLimit;
import java.util.List;
import java.util.Optional;

/** Holds a VRPLIB file to the limits by the size that it states. */
final class VrplibSize {
    private static final int HEAD_LINES = 50;

    private VrplibSize() {}

    /** Before its sections are read. A file that states its size further down is checked later. */
    static void checkHeadOf(Text text) {
        List<Line> head = Line.firstOf(new Text(text.name(), text.start()), HEAD_LINES);
        String type = valueOf("EDGE_WEIGHT_TYPE", head).map(Line::text).orElse("");
        valueOf("DIMENSION", head).filter(line -> line.text().matches("[0-9]+")).ifPresent(line -> check(line, type));
    }

    static void check(Line dimension, String edgeWeightType) {
        double nodes = dimension.decimal(dimension.text(), "DIMENSION");
        String found = "DIMENSION is " + dimension.text() + ". ";
        if (edgeWeightType.equalsIgnoreCase("EXPLICIT") && nodes > SizeLimit.TABLE_PLACES.most()) {
            throw dimension.error(found + SizeLimit.TABLE_PLACES.refusal());
        }
        if (nodes > SizeLimit.STOPS.most() + SizeLimit.DEPOTS.most()) {
            throw dimension.error(found + SizeLimit.STOPS.refusal());
        }
    }

    private static Optional<Line> valueOf(String key, List<Line> head) {
        return head.stream()
                .filter(line -> line.text().regionMatches(true, 0, key, 0, key.length()))
                .map(line -> line.with(line.text().substring(key.length()).replace(':', ' ')))
                .findFirst();
    }
}
