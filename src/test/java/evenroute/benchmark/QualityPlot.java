package evenroute.benchmark;

import evenroute.evaluation.internal.Figures;
import evenroute.format.AtomicFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;

/** Distance above the best known against time, as SVG, on logarithmic axes. */
final class QualityPlot {
    private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73");
    private static final double[] SECONDS = {0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10};
    private static final double[] PERCENTS = {0.01, 0.03, 0.1, 0.3, 1, 3, 10};

    private final StringJoiner svg = new StringJoiner(
            "\n",
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 640 360' width='640' font-family='sans-serif' font-size='13'>\n",
            "\n</svg>\n");

    private QualityPlot() {}

    /** By solver, the percentages by seconds. */
    static void write(Map<String, SortedMap<Double, Double>> curves, Path file) {
        QualityPlot plot = new QualityPlot();
        plot.axes();
        int count = 0;
        for (Map.Entry<String, SortedMap<Double, Double>> curve : curves.entrySet()) {
            plot.curve(curve.getKey(), curve.getValue(), COLOURS.get(count++));
        }
        AtomicFile.write(file, out -> out.write(plot.svg.toString().getBytes(StandardCharsets.UTF_8)));
    }

    private void axes() {
        add("<rect width='640' height='360' fill='white'/>");
        add("<text x='12' y='20'>Mean distance above the best known, on Solomon's files</text>");
        for (double seconds : SECONDS) {
            add("<path d='M%.0f 36V324' stroke='#e4e4e4'/>", x(seconds));
            add("<text x='%.0f' y='344' text-anchor='middle'>%s s</text>", x(seconds), Figures.number(seconds, 2));
        }
        for (double percent : PERCENTS) {
            add("<path d='M64 %.0fH550' stroke='#e4e4e4'/>", y(percent));
            add("<text x='56' y='%.0f' text-anchor='end'>%s%%</text>", y(percent) + 4, Figures.number(percent, 2));
        }
    }

    private void curve(String solver, SortedMap<Double, Double> points, String colour) {
        StringJoiner line = new StringJoiner(" ");
        points.forEach((seconds, percent) -> {
            if (Double.isFinite(percent)) {
                line.add(String.format(Locale.ROOT, "%.1f,%.1f", x(seconds), y(percent)));
                add("<circle cx='%.1f' cy='%.1f' r='3.5' fill='%s'/>", x(seconds), y(percent), colour);
            }
        });
        add("<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>", line, colour);
        add("<text x='560' y='%.0f' fill='%s'>%s</text>", y(points.get(points.lastKey())) + 4, colour, solver);
    }

    private static double x(double seconds) {
        return 64 + 486 * shareOf(seconds, SECONDS);
    }

    private static double y(double percent) {
        return 324 - 288 * shareOf(percent, PERCENTS);
    }

    private static double shareOf(double value, double[] ticks) {
        return Math.log(Math.max(1, value / ticks[0])) / Math.log(ticks[ticks.length - 1] / ticks[0]);
    }

    @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not on the class path.
    private void add(String format, Object... values) {
        svg.add(String.format(Locale.ROOT, format, values));
    }
}
