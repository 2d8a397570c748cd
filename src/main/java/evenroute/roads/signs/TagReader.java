package evenroute.roads.signs;

import com.graphhopper.routing.util.parsers.helpers.OSMValueExtractor;
import evenroute.model.RoadVehicle;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tags of access and of limits on a way or a node, as they bind one class of vehicle in one direction. */
final class TagReader {
    /** Each from the most particular, which overrides those after it. */
    private static final List<String> VAN_MODES = List.of("goods", "motorcar", "motor_vehicle", "vehicle", "access");

    private static final List<String> LORRY_MODES = List.of("hgv", "motorcar", "motor_vehicle", "vehicle", "access");

    private static final List<String> WEIGHTS =
            List.of("maxweight", "maxweightrating", "maxgcweight", "maxgcweightrating");

    /** One of a conditional tag's rules, as in "no @ (weight>7.5); delivery @ (Mo 6:00-9:00; Tu 7:00-9:00)". */
    private static final Pattern RULE = Pattern.compile("([^@;]+)@\\s*(?:\\(([^)]*)\\)|([^;]*))");

    private static final Pattern HEAVIER = Pattern.compile("weight(?:rating)?\\s*>=?\\s*([\\d.,]+\\s*[a-z]*)");

    private record Rule(String value, String condition) {}

    private final Map<String, Object> tags;
    private final boolean lorry;
    private final String direction;

    /** The direction is ":forward", ":backward", or empty for a node. */
    TagReader(Map<String, Object> tags, RoadVehicle type, String direction) {
        this.tags = tags;
        this.lorry = type == RoadVehicle.LORRY;
        this.direction = direction;
    }

    List<String> modes() {
        return lorry ? LORRY_MODES : VAN_MODES;
    }

    /** Whether a tag names this class or motor vehicles, and not just everybody. */
    boolean namesVehicles() {
        return modes().stream()
                .anyMatch(mode -> !mode.equals("access") && value(mode).isPresent());
    }

    /** By the most particular tag; absent if there is none. A road that is opened at some hours is there for deliveries. */
    Optional<Access> access() {
        List<String> modes = modes();
        for (int i = 0; i < modes.size(); i++) {
            Optional<Access> stated = value(modes.get(i)).flatMap(Access::parse);
            if (stated.isPresent()) {
                Access access = i == 0 ? stated.get() : stated.get().orStricter(accessForAllGoods());
                boolean opens = access == Access.CLOSED && isSometimesOpenBy(modes.subList(0, i + 1));
                return Optional.of(opens ? Access.FOR_ACCESS : access);
            }
        }
        return Optional.of(accessForAllGoods()).filter(goods -> goods != Access.OPEN);
    }

    /** Whether a tag opens it at some hours, or to some traffic. A tag about weight does not. */
    boolean isSometimesOpen() {
        return isSometimesOpenBy(modes());
    }

    private boolean isSometimesOpenBy(List<String> modes) {
        return value("delivery").flatMap(Access::parse).equals(Optional.of(Access.OPEN))
                || modes.stream()
                        .flatMap(this::rules)
                        .filter(rule -> !HEAVIER.matcher(rule.condition()).matches())
                        .flatMap(rule -> Access.parse(rule.value()).stream())
                        .anyMatch(access -> access != Access.CLOSED);
    }

    /** What is closed to light goods vehicles is closed to heavy ones, though what is open to them need not be. */
    private Access accessForAllGoods() {
        return value("goods").flatMap(Access::parse).orElse(Access.OPEN);
    }

    Signs signs(Access access) {
        double weight = Signs.NO_LIMIT;
        double forAccess = Signs.NO_LIMIT;
        for (String key : WEIGHTS) {
            double limit = limit(key, OSMValueExtractor::stringToTons);
            weight = Math.min(weight, limit);
            forAccess = Math.min(forAccess, Math.max(limit, weightForAccess(key)));
        }
        for (Rule rule : modes().stream().flatMap(this::rules).toList()) {
            Matcher heavier = HEAVIER.matcher(rule.condition());
            Access whenHeavier = Access.parse(rule.value()).orElse(Access.OPEN);
            if (heavier.matches() && whenHeavier != Access.OPEN) {
                double limit = figure(heavier.group(1), OSMValueExtractor::stringToTons);
                weight = Math.min(weight, limit);
                forAccess = whenHeavier == Access.CLOSED ? Math.min(forAccess, limit) : forAccess;
            }
        }
        return new Signs(access, metres("maxheight"), metres("maxwidth"), weight, forAccess);
    }

    private double metres(String key) {
        return Math.min(
                limit(key, OSMValueExtractor::stringToMeter),
                limit(key + ":physical", OSMValueExtractor::stringToMeter));
    }

    private double limit(String key, ToDoubleFunction<String> unit) {
        return forms(key)
                .flatMap(form -> value(form).stream())
                .findFirst()
                .map(text -> figure(text, unit))
                .orElse(Signs.NO_LIMIT);
    }

    /** 0 unless deliveries have a limit of their own. */
    private double weightForAccess(String key) {
        return forms(key)
                .flatMap(form -> Stream.concat(
                        rules(form)
                                .filter(rule -> Access.parse(rule.condition()).equals(Optional.of(Access.FOR_ACCESS)))
                                .map(Rule::value),
                        Stream.of(":delivery", ":destination").flatMap(use -> value(form + use).stream())))
                .mapToDouble(text -> figure(text, OSMValueExtractor::stringToTons))
                .max()
                .orElse(0);
    }

    /** From the most particular. */
    private Stream<String> forms(String key) {
        return lorry ? Stream.of(key + ":hgv", key + ":goods", key) : Stream.of(key + ":goods", key);
    }

    /** The least of several. Words such as "none" and "default" are no limit. */
    private static double figure(String text, ToDoubleFunction<String> unit) {
        return Stream.of(text.replaceAll("(\\d),(\\d{3})", "$1$2")
                        .replace(',', '.')
                        .replace('′', '\'')
                        .replace('″', '"')
                        .split(";"))
                .map(String::strip)
                .filter(one -> !one.isEmpty())
                .mapToDouble(unit)
                .filter(limit -> limit > 0)
                .min()
                .orElse(Signs.NO_LIMIT);
    }

    private Stream<Rule> rules(String key) {
        return Stream.of(key + direction, key)
                .distinct()
                .flatMap(form -> plain(form + ":conditional").stream())
                .flatMap(text -> RULE.matcher(text).results())
                .map(rule -> new Rule(
                        rule.group(1).strip(),
                        Objects.requireNonNullElse(rule.group(2), rule.group(3)).strip()));
    }

    private Optional<String> value(String key) {
        return plain(key + direction).or(() -> plain(key));
    }

    private Optional<String> plain(String key) {
        return Optional.ofNullable(tags.get(key)).map(String::valueOf);
    }
}
