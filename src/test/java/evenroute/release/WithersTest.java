package evenroute.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Pins;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Terms;
import evenroute.model.internal.Term;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * A record that grows keeps its old constructor, so a {@code with…} that still calls that compiles, and drops the new
 * component. This finds every such method by reflection.
 */
class WithersTest {
    private static final int TRIES = 12;

    private static final Set<String> LEFT_OUT = Set.of(
            // These hold what only a solver or a map can make.
            "Run.withProgress",
            "Run.withStatus",
            "Roads.withAddresses",
            "TravelTable.withAddresses",
            // This one filters.
            "Experiment.without",
            // These hold a judge.
            "Host.without",
            "Reason.with",
            // These change two parts, or need two stops. WorkingDayTermsTest holds them.
            "Stop.withWindows",
            "Problem.withPlaces",
            "Problem.withShipments",
            "Stop.withDepot",
            // These need ids that fit, or change two parts. DayUnderWayCommandTest holds them.
            "Problem.withProgress",
            "DayProgress.with",
            "VehicleProgress.withBreaks",
            "VehicleProgress.withOutOfAction");

    @TestFactory
    Stream<DynamicTest> aWitherChangesItsOwnComponentAndKeepsAllElse() {
        List<Method> withers = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("evenroute").stream()
                        .filter(type -> type.isRecord() || type.getPackageName().equals("evenroute.model"))
                        // There, a with… edits cells, gestures and routes by rules of its own.
                        .filter(type ->
                                !type.getName().matches("evenroute\\.(format|ui|evaluation\\.internal\\.moves)\\..*"))
                        .map(JavaClass::reflect)
                        .filter(type -> type != Terms.class)
                        .flatMap(WithersTest::withersOf)
                        .filter(wither -> !LEFT_OUT.contains(nameOf(wither)))
                        .toList();

        assertThat(withers).extracting(WithersTest::nameOf).contains("Stop.withWindow", "Pins.withPin");
        return withers.stream()
                .map(wither -> DynamicTest.dynamicTest(
                        nameOf(wither),
                        () -> assertThat(faultsOf(wither)).as(nameOf(wither)).isEmpty()));
    }

    @Test
    void movingADepotKeepsAllElse() throws ReflectiveOperationException {
        Problem day = (Problem) new SampleValues(1, true).of(Problem.class, "");
        Place moved = Place.at(day.depots().get(0).id(), -1, -1);

        assertThat(changes(partsOf(day), partsOf(day.withPlace(moved))))
                .isNotEmpty()
                .allMatch(path -> path.startsWith(".depots[0].place."));
    }

    @Test
    void theDefaultGoalHasTheThreeObjectivesThatWereReleased() {
        assertThat(Goal.DEFAULT.objectives())
                .containsExactly(Objective.DISTANCE, Objective.VEHICLES, Objective.BALANCE);
    }

    record Limits(int maxStops, boolean cooled) {}

    record Van(String name, Limits limits) {
        Van withName(String name) {
            return new Van(name, new Limits(limits.maxStops, false));
        }

        Van withMaxStops(int most) {
            return new Van(name, new Limits(most, limits.cooled));
        }

        Van withCooled(boolean cooled) {
            return new Van(name, new Limits(0, cooled));
        }

        Van withLimits(Limits unused) {
            return this;
        }
    }

    @Test
    void aWitherThatDropsANestedComponentOrDoesNothingIsFound() throws ReflectiveOperationException {
        assertThat(faultsOf(Van.class.getDeclaredMethod("withMaxStops", int.class)))
                .isEmpty();
        assertThat(faultsOf(Van.class.getDeclaredMethod("withName", String.class)))
                .containsExactly("changes .limits.cooled");
        assertThat(faultsOf(Van.class.getDeclaredMethod("withCooled", boolean.class)))
                .containsExactly("changes .limits.maxStops");
        assertThat(faultsOf(Van.class.getDeclaredMethod("withLimits", Limits.class)))
                .containsExactly("changes nothing");
    }

    @Test
    void aTypeWithNoSampleIsNamed() {
        record Odd(Thread thread) {}

        assertThatThrownBy(() -> new SampleValues(1, true).of(Odd.class, ""))
                .hasMessageContaining("no sample of java.lang.Thread, at /Odd.thread");
    }

    private static Stream<Method> withersOf(Class<?> type) {
        return Stream.of(type.getDeclaredMethods())
                .filter(method -> method.getName().matches("with(out)?([A-Z].*)?") && method.getReturnType() == type)
                .filter(method -> (method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0);
    }

    private static String nameOf(Method wither) {
        return wither.getDeclaringClass().getSimpleName() + "." + wither.getName();
    }

    private static Set<String> faultsOf(Method wither) throws ReflectiveOperationException {
        Class<?> type = wither.getDeclaringClass();
        String subject = wither.getName().replaceFirst("with(out)?", "");
        String way = "/" + type.getSimpleName() + "." + subject.toLowerCase(Locale.ROOT);
        Set<String> faults = new TreeSet<>();
        // What is to be removed may not be there.
        boolean hasEffect = wither.getName().startsWith("without");
        wither.setAccessible(true);
        for (int seed = 0; seed < TRIES; seed++) {
            SampleValues samples = new SampleValues(seed, seed % 2 == 0);
            Object original = samples.of(type, "");
            SampleValues others = samples.withAnySwitches();
            List<Object> arguments = Stream.of(wither.getGenericParameterTypes())
                    .map(parameter -> others.of(parameter, way))
                    .toList();
            Map<String, Object> after = partsOf(wither.invoke(original, arguments.toArray()));
            List<String> changed = changes(partsOf(original), after);
            hasEffect |= !changed.isEmpty();
            strays(changed, ownParts(subject, arguments, after)).stream()
                    // It has gained a term, and lost none.
                    .filter(path -> !path.equals(".terms"))
                    .forEach(path -> faults.add("changes " + path));
        }
        return hasEffect ? faults : Set.of("changes nothing");
    }

    /** The parts that are named as the method is, or else those that hold what it was given. */
    private static List<String> ownParts(String subject, List<Object> arguments, Map<String, Object> parts) {
        List<String> named = parts.keySet().stream()
                .filter(path -> path.matches("(?i).*\\." + subject + "s?"))
                .toList();
        int shallowest = named.stream().mapToInt(WithersTest::depth).min().orElse(0);
        return named.isEmpty()
                ? parts.keySet().stream()
                        .filter(path -> arguments.contains(parts.get(path)))
                        .toList()
                : named.stream().filter(path -> depth(path) == shallowest).toList();
    }

    private static int depth(String path) {
        return (int) path.chars().filter(letter -> letter == '.').count();
    }

    /** The changes outside the one own part that explains most. With no such part, a single change is its own. */
    private static List<String> strays(List<String> changed, List<String> ownParts) {
        return ownParts.stream()
                .map(own ->
                        changed.stream().filter(path -> !isWithin(path, own)).toList())
                .min(Comparator.comparingInt(List::size))
                .orElse(changed.size() == 1 ? List.of() : changed);
    }

    private static boolean isWithin(String path, String part) {
        return path.equals(part) || path.startsWith(part + ".") || path.startsWith(part + "[");
    }

    /** The innermost parts that differ. */
    private static List<String> changes(Map<String, Object> before, Map<String, Object> after) {
        List<String> differing = new ArrayList<>(before.keySet());
        List<String> droppedTerms = differing.stream()
                .filter(path -> !after.containsKey(path) && path.matches("\\.terms\\.[^.]+"))
                .toList();
        differing.removeIf(path -> !after.containsKey(path) || Objects.equals(before.get(path), after.get(path)));
        differing.addAll(droppedTerms);
        return differing.stream()
                .filter(part -> differing.stream().noneMatch(path -> !path.equals(part) && isWithin(path, part)))
                .toList();
    }

    private static Map<String, Object> partsOf(Object whole) throws ReflectiveOperationException {
        Map<String, Object> parts = new LinkedHashMap<>();
        collect("", whole, parts);
        return parts;
    }

    private static void collect(String path, Object value, Map<String, Object> parts)
            throws ReflectiveOperationException {
        parts.put(path, value);
        if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                collect(path + "[" + i + "]", list.get(i), parts);
            }
        } else if (value instanceof Terms) {
            Field values = Terms.class.getDeclaredField("values");
            values.setAccessible(true);
            ((Map<?, ?>) values.get(value))
                    .forEach((term, set) -> parts.put(path + "." + ((Term<?>) term).phrase(), set));
        } else if (value instanceof Record || value instanceof Pins) {
            for (Method component : SampleValues.componentsOf(value.getClass())) {
                component.setAccessible(true);
                collect(path + "." + component.getName(), component.invoke(value), parts);
            }
        }
    }
}
