package evenroute.model;

import evenroute.model.internal.Require;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A stretch of time. An open end is infinite. With clock times, 0 is the midnight that starts the problem's date. */
public record Window(double from, double to) {
    public static final Window ALWAYS = new Window(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Window {
        Require.that(from <= to, "A window from %s to %s closes before it opens.", from, to);
    }

    public boolean hasStart() {
        return Double.isFinite(from);
    }

    public boolean hasEnd() {
        return Double.isFinite(to);
    }

    public boolean isAlways() {
        return !hasStart() && !hasEnd();
    }

    /** In order, with those that overlap or touch made one. */
    static List<Window> merged(List<Window> windows) {
        List<Window> merged = new ArrayList<>();
        for (Window next : windows.stream()
                .sorted(Comparator.comparingDouble(Window::from))
                .toList()) {
            int last = merged.size() - 1;
            if (last >= 0 && next.from <= merged.get(last).to) {
                merged.set(last, new Window(merged.get(last).from, Math.max(merged.get(last).to, next.to)));
            } else {
                merged.add(next);
            }
        }
        return List.copyOf(merged);
    }

    static Window spanning(List<Window> inOrder) {
        return inOrder.isEmpty() ? ALWAYS : new Window(inOrder.get(0).from, inOrder.get(inOrder.size() - 1).to);
    }

    static Window firstNotClosedAt(double time, List<Window> inOrder) {
        double roundingNoise = 1e-6;
        return inOrder.stream()
                .filter(window -> time <= window.to + roundingNoise)
                .findFirst()
                .orElse(inOrder.get(inOrder.size() - 1));
    }
}
