package evenroute.format.sheet.plausibility;

import evenroute.evaluation.internal.Figures;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.value.CellRef;
import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Rounding;
import evenroute.model.StraightLines;
import evenroute.model.Travel;
import evenroute.model.TravelTable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/** Holds a day's tables against its positions and against each other. */
public final class TableChecks {
    /** Each place is tried against so many others, which finds a wrong row or column. */
    private static final int PARTNERS = 40;

    /** A road is seldom over three times the straight line. */
    private static final double WIDEST_DETOUR = 8;

    private static final double LIKE_METRES = 200;
    private static final double LONGEST_USUAL_KM = 1500;
    private static final double LONGEST_USUAL_MINUTES = 600;
    private static final double SLOWEST_KMH = 2.5;
    private static final double FASTEST_KMH = 200;

    /** The straight line is NaN if a place has no position. */
    private record Leg(Place from, Place to, double km, double minutes, double straight) {
        String called() {
            return "from " + from.id() + " to " + to.id();
        }
    }

    private final TravelTable table;
    private final List<Leg> legs = new ArrayList<>();

    public TableChecks(TravelTable table, List<Place> places) {
        this.table = table;
        Travel lines = table.isGeographic() ? new GreatCircles(1) : new StraightLines(Rounding.EXACT, 1);
        List<Place> known = places.stream().filter(table::knows).toList();
        for (int i = 0; i < known.size(); i++) {
            for (int step = 1; step < known.size(); step += Math.max(1, known.size() / PARTNERS)) {
                Place from = known.get(i);
                Place to = known.get((i + step) % known.size());
                double straight =
                        from.position() == null || to.position() == null ? Double.NaN : lines.distance(from, to);
                legs.add(new Leg(from, to, table.distance(from, to), table.time(from, to), straight));
            }
        }
    }

    /** Returns whether their scale is plausible. */
    public boolean checkDistances(CellRef source) {
        double detour = median(leg -> leg.km() / leg.straight());
        double usual = median(Leg::km);
        if (detour > WIDEST_DETOUR || detour < 0.9) {
            source.warn(
                    "The table's distances are about " + rounded(detour)
                            + " times the straight lines between the positions. " + adviceFor(detour),
                    Option.DISTANCE_UNIT);
            return false;
        }
        if (Double.isNaN(detour) && usual > LONGEST_USUAL_KM) {
            source.warn(
                    "A usual leg is read as " + rounded(usual) + " km. If the table is in metres, say so.",
                    Option.DISTANCE_UNIT);
            return false;
        }
        legs.stream()
                .filter(leg -> leg.km() < leg.straight() / 2 - 0.5
                        || (Double.isFinite(leg.km()) && leg.km() > 20 * Math.max(leg.straight(), usual)))
                .findFirst()
                .ifPresentOrElse(
                        leg -> source.warn("The leg " + leg.called() + " is " + Figures.number(leg.km(), 1)
                                + " km, but the positions are " + Figures.number(leg.straight(), 1)
                                + " km apart. Check the table's ids, that cell and the positions."),
                        () -> checkZeros(Leg::km, table::distance, source));
        return true;
    }

    private String adviceFor(double detour) {
        if (!table.isGeographic()) {
            return "Check the table's unit, and that of x and y.";
        }
        if (detour > LIKE_METRES) {
            return "If the table is in metres, say so.";
        }
        return detour > 0.5 && detour < 1
                ? "If the table is in miles, say so."
                : "Check the table's unit, and the positions.";
    }

    /** The flag says whether the table's distances were given and are plausible, and so tell a speed. */
    public void checkTimes(CellRef source, boolean withDistances) {
        double speed = median(leg ->
                60 * (withDistances ? leg.km() : table.isGeographic() ? leg.straight() : Double.NaN) / leg.minutes());
        double usual = median(Leg::minutes);
        if (speed < SLOWEST_KMH || speed > FASTEST_KMH) {
            source.warn(
                    "The table's times come to about " + rounded(speed) + " km/h. If they are in "
                            + (speed < SLOWEST_KMH ? "seconds" : "hours") + ", say so.",
                    Option.TIMES_UNIT);
        } else if (Double.isNaN(speed) && usual > LONGEST_USUAL_MINUTES) {
            source.warn(
                    "A usual leg is read as " + rounded(usual / 60) + " hours. If the table is in seconds, say so.",
                    Option.TIMES_UNIT);
        } else if (!withDistances) {
            checkZeros(Leg::minutes, table::time, source);
        }
    }

    /** Two places with nothing between them are equally far from any third. */
    private void checkZeros(ToDoubleFunction<Leg> length, ToDoubleBiFunction<Place, Place> between, CellRef source) {
        double usual = median(length);
        List<Place> thirds =
                legs.stream().map(Leg::to).distinct().limit(PARTNERS).toList();
        legs.stream()
                .filter(leg -> length.applyAsDouble(leg) == 0)
                .filter(leg -> thirds.stream()
                        .mapToDouble(third ->
                                between.applyAsDouble(leg.from(), third) - between.applyAsDouble(leg.to(), third))
                        .anyMatch(gap -> Double.isFinite(gap) && Math.abs(gap) > usual / 2))
                .findFirst()
                .ifPresent(
                        leg -> source.warn(
                                "The leg " + leg.called()
                                        + " is 0, though the table has the two far apart. If 0 stands for no way through, leave such cells empty."));
    }

    /** Of the figures that are finite and above 0; NaN if there are none. */
    private double median(ToDoubleFunction<Leg> figure) {
        double[] figures = legs.stream()
                .mapToDouble(figure)
                .filter(value -> value > 0 && Double.isFinite(value))
                .sorted()
                .toArray();
        return figures.length == 0 ? Double.NaN : figures[figures.length / 2];
    }

    /** To the digits that matter, so that a detour of 1,270 is seen to be a thousand. */
    private static String rounded(double figure) {
        BigDecimal round = BigDecimal.valueOf(figure)
                .round(new MathContext(figure < 100 ? 2 : 1))
                .stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, round.scale()) + "f", round);
    }
}
