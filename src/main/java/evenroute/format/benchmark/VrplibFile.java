package evenroute.format.benchmark;

import evenroute.format.Text;
import evenroute.model.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A VRPLIB file split into its keys and sections. It refuses those that we do not know, and gives the rest no meaning. */
final class VrplibFile {
    private static final String SECTION = "_SECTION";
    private static final Set<String> KEYS = Set.of(
            "NAME",
            "COMMENT",
            "TYPE",
            "DIMENSION",
            "VEHICLES",
            "CAPACITY",
            "DISTANCE",
            "SERVICE_TIME",
            "SCALE",
            "EDGE_WEIGHT_TYPE",
            "EDGE_WEIGHT_FORMAT",
            "NODE_COORD_TYPE",
            "DISPLAY_DATA_TYPE",
            "VEHICLES_MAX_DURATION",
            "VEHICLES_MAX_DISTANCE",
            "VEHICLES_MAX_RELOADS",
            "VEHICLES_FIXED_COST",
            "VEHICLES_UNIT_DISTANCE_COST");
    private static final Set<String> NODE_SECTIONS = Set.of(
            "NODE_COORD",
            "DISPLAY_DATA",
            "EDGE_WEIGHT",
            "DEMAND",
            "SERVICE_TIME",
            "TIME_WINDOW",
            "DEPOT",
            "LINEHAUL",
            "BACKHAUL",
            "RELEASE_TIME",
            "PRIZE",
            "PICKUP_AND_DELIVERY");
    /** VRPB is not one: there, every delivery of a route comes before its first collection. */
    private static final Set<String> TYPES = Set.of(
            "VRP",
            "CVRP",
            "ACVRP",
            "DCVRP",
            "OVRP",
            "VRPTW",
            "CVRPTW",
            "MDVRP",
            "MDVRPTW",
            "HFVRP",
            "TSP",
            "ATSP",
            "TSPTW",
            "MTVRP",
            "MTVRPTW",
            "MTVRPTWR",
            "PCVRP",
            "PCVRPTW",
            "VRPSPD",
            "VRPSPDTW",
            "VRPMPD",
            "VRPMPDTW",
            "PDPTW");

    private final Text text;
    private final Map<String, Line> keys = new HashMap<>();
    private final Map<String, Section> sections = new HashMap<>();
    private final List<Line> unsupported = new ArrayList<>();
    private final Line last;
    private boolean hasEof;

    VrplibFile(Text text) {
        this.text = text;
        List<Line> lines = Line.allOf(text);
        last = lines.isEmpty() ? new Line(text, 1, "") : lines.get(lines.size() - 1);
        List<Line> rows = null;
        for (Line line : lines) {
            if (hasEof) {
                throw line.error(Text.quote(line.text()) + " comes after EOF. Remove one of them.");
            } else if (line.startsWithLetter()) {
                rows = open(line);
            } else if (rows != null) {
                rows.add(line);
            } else {
                throw line.error(Text.quote(line.text()) + " is in no section. A section's name must come first.");
            }
        }
        refuseUnsupported();
    }

    /** Notes a key, a section's name or EOF, and returns the list for the rows that follow, if any may. */
    private @Nullable List<Line> open(Line line) {
        String[] parts = line.text().split("\\h*:\\h*|\\h+", 2);
        String name = parts[0].toUpperCase(Locale.ROOT);
        Line value = line.with(parts.length > 1 ? parts[1] : "");
        if (name.equals("EOF")) {
            hasEof = true;
        } else if (name.endsWith(SECTION)) {
            return openSection(line.with(name), value);
        } else if (!KEYS.contains(name) && line.text().contains(":")) {
            unsupported.add(line.with(name));
        } else if (!KEYS.contains(name)) {
            throw line.error(Text.quote(line.text()) + " is neither KEY : value, a section's name nor a row of numbers."
                    + (line.isUnfinished() ? " The file seems to be cut short." : ""));
        } else if (keys.put(name, value) != null && !name.equals("COMMENT")) {
            throw line.error(name + " is given twice. Remove one.");
        } else if (name.equals("TYPE") && !TYPES.contains(word(name).orElse(""))) {
            unsupported.add(line.with("TYPE " + value.text()));
        }
        return null;
    }

    private List<Line> openSection(Line heading, Line rest) {
        String name = heading.text().substring(0, heading.text().length() - SECTION.length());
        List<Line> rows = new ArrayList<>(rest.text().isEmpty() ? List.of() : List.of(rest));
        if (!NODE_SECTIONS.contains(name) && !VrplibFleet.SECTIONS.contains(name)) {
            unsupported.add(heading);
        } else if (sections.put(name, new Section(heading, rows)) != null) {
            throw heading.error(heading.text() + " is given twice. Remove one.");
        }
        return rows;
    }

    private void refuseUnsupported() {
        if (!unsupported.isEmpty()) {
            String names = unsupported.stream()
                    .map(line -> line.text() + " (line " + line.number() + ")")
                    .collect(Collectors.joining(", "));
            throw text.error("Evenroute does not support " + names + ". Without "
                    + (unsupported.size() == 1 ? "it" : "them") + " this could be another problem, so it is not read.");
        }
    }

    /** A key's value, on its line. */
    Optional<Line> key(String name) {
        return Optional.ofNullable(keys.get(name));
    }

    Line requiredKey(String name) {
        return key(name).orElseThrow(() -> missing(name));
    }

    /** A key's value in capitals. */
    Optional<String> word(String name) {
        return key(name).map(value -> value.text().toUpperCase(Locale.ROOT));
    }

    String type() {
        return word("TYPE").orElse("");
    }

    /** The section so named, less "_SECTION". */
    Optional<Section> section(String name) {
        return Optional.ofNullable(sections.get(name));
    }

    Section requiredSection(String name) {
        return section(name).orElseThrow(() -> missing(name + SECTION));
    }

    boolean has(String name) {
        return keys.containsKey(name) || sections.containsKey(name);
    }

    /** A figure for each node or vehicle, from a section that lists them or a key that holds for all. */
    double[] amounts(String name, int count, String item, double otherwise) {
        return Arrays.stream(amounts(name, count, item, 1, otherwise))
                .mapToDouble(row -> row[0])
                .toArray();
    }

    /** The same, with a figure for each kind of load. */
    double[][] amounts(String name, int count, String item, int kinds, double otherwise) {
        String[] columns = IntStream.rangeClosed(1, kinds)
                .mapToObj(kind -> kinds == 1 ? "value" : "load " + kind)
                .toArray(String[]::new);
        Optional<Section> section = section(name);
        if (section.isEmpty()) {
            double[] forAll = key(name)
                    .map(line ->
                            amountsIn(line, kinds == 1 ? List.of(line.text()) : line.cells(List.of(columns)), name))
                    .orElseGet(() ->
                            DoubleStream.generate(() -> otherwise).limit(kinds).toArray());
            return Collections.nCopies(count, forAll).toArray(double[][]::new);
        }
        if (keys.containsKey(name)) {
            throw requiredKey(name).error(name + " is given both here and as a section. Remove one.");
        }
        return section.get().numbered(count, item, columns).stream()
                .map(row -> amountsIn(row, row.words().subList(1, kinds + 1), name))
                .toArray(double[][]::new);
    }

    private static double[] amountsIn(Line line, List<String> words, String name) {
        return words.stream().mapToDouble(word -> line.amount(word, name)).toArray();
    }

    /** For two that say the same thing. */
    void refuseTogether(String section, String other) {
        if (has(section) && has(other)) {
            throw requiredSection(section)
                    .heading()
                    .error(section + SECTION + " and " + other + (sections.containsKey(other) ? SECTION : "")
                            + " give the same figures. Remove one.");
        }
    }

    boolean hasEof() {
        return hasEof;
    }

    Line lastLine() {
        return last;
    }

    private BadInputException missing(String name) {
        return last.error("the file ends with no " + name + "." + (hasEof ? " Add it." : " It seems to be cut short."));
    }
}
