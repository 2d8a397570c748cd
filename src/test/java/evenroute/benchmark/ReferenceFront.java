package evenroute.benchmark;

import evenroute.evaluation.Front;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;

/** A front of distance, vehicles and gap to measure others by. Those with a name are pooled from long runs of a separate solver. */
record ReferenceFront(List<Point> points) {
    static final List<String> NAMES = List.of("C104", "C202", "R103", "R202", "RC102", "RC203");

    record Point(int vehicles, double distance, double gap) {}

    static ReferenceFront of(String name) {
        try (InputStream file = ReferenceFront.class.getResourceAsStream("fronts/" + name + ".csv")) {
            return new ReferenceFront(new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .map(cells -> new Point(
                            Integer.parseInt(cells[0]), Double.parseDouble(cells[1]), Double.parseDouble(cells[2])))
                    .toList());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static ReferenceFront of(Front front) {
        return new ReferenceFront(front.plans().stream()
                .map(plan -> new Point(
                        plan.vehicles(),
                        plan.distance(),
                        plan.balance(front.goal().balance())))
                .toList());
    }

    /** The area that the front covers as a share of the reference's, with no more vehicles than each of the reference's fleet sizes, on average. */
    double hypervolumeShare(Front front) {
        List<Point> ours = front.meetsTolerances() ? of(front).points : List.of();
        return points.stream()
                .mapToInt(Point::vehicles)
                .distinct()
                .sorted()
                .mapToDouble(fleet -> {
                    List<Point> theirs = upTo(fleet, points);
                    return area(upTo(fleet, ours), theirs.get(0)) / area(theirs, theirs.get(0));
                })
                .average()
                .orElseThrow();
    }

    private static List<Point> upTo(int fleet, List<Point> points) {
        return points.stream()
                .filter(point -> point.vehicles <= fleet)
                .sorted(Comparator.comparingDouble(Point::distance))
                .toList();
    }

    /** The box reaches 20% past the distance, and 10% past the gap, of the reference's shortest plan. */
    private static double area(List<Point> shortestFirst, Point shortest) {
        double longest = 1.2 * shortest.distance;
        double ceiling = 1.1 * shortest.gap;
        double area = 0;
        for (Point point : shortestFirst) {
            if (point.distance < longest && point.gap < ceiling) {
                area += (longest - point.distance) * (ceiling - point.gap);
                ceiling = point.gap;
            }
        }
        return area;
    }
}
