package evenroute.release;

import evenroute.app.Methods;
import evenroute.model.DayProgress;
import evenroute.model.Objective;
import evenroute.model.Pins;
import evenroute.model.RoadVehicle;
import evenroute.model.Terms;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes a value of any type in which nothing is a default. Numbers rise, so that a window opens before it closes. */
final class SampleValues {
    /** Values that must agree with others, by the end of the way to them. The longest match counts. */
    private static final Map<String, Object> FIXED = Map.ofEntries(
            Map.entry("Place.id", "stop"),
            Map.entry("Depot.place/Place.id", "depot"),
            Map.entry("VehicleType.vehicle/Vehicle.id", "van"),
            Map.entry("VehicleType.vehicle/Vehicle.start", "depot"),
            Map.entry("VehicleType.vehicle/Vehicle.end", "depot"),
            Map.entry("RoadSetup.fingerprint", "ab".repeat(32)),
            Map.entry("RoadSetup.slowdown", 1.5),
            Map.entry("Problem.progress", DayProgress.at(600)),
            Map.entry("Stop.depot", "depot"),
            Map.entry("Reload.depots", List.of("depot")),
            Map.entry("DepotCall.after", 1),
            Map.entry("Units.metric", true));

    private final Random random;
    private final boolean allSwitchesOn;
    private int next = 2;

    /** With every switch on, a dropped one shows. With some off, two that were swapped do. */
    SampleValues(long seed, boolean allSwitchesOn) {
        this.random = new Random(seed);
        this.allSwitchesOn = allSwitchesOn;
    }

    /** A record's accessors. Another class's are those that are named as its fields. */
    static List<Method> componentsOf(Class<?> type) {
        if (type.isRecord()) {
            return Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toList();
        }
        return Stream.of(type.getDeclaredFields())
                .flatMap(field -> Stream.of(type.getMethods())
                        .filter(method -> method.getName().equals(field.getName()) && method.getParameterCount() == 0))
                .toList();
    }

    SampleValues withAnySwitches() {
        SampleValues others = new SampleValues(random.nextLong(), false);
        others.next = next;
        return others;
    }

    Object of(Type type, String way) {
        return FIXED.keySet().stream()
                .filter(end -> way.endsWith("/" + end))
                .max(Comparator.comparingInt(String::length))
                .map(FIXED::get)
                .orElseGet(() -> type instanceof ParameterizedType generic
                        ? container(generic, way)
                        : type instanceof Class<?> plain ? plain(plain, way) : refuse(type, way));
    }

    private Object container(ParameterizedType type, String way) {
        Type[] inner = type.getActualTypeArguments();
        return switch (((Class<?>) type.getRawType()).getSimpleName()) {
            case "List", "Collection" -> items(inner[0], way);
            case "Set" -> Set.copyOf(items(inner[0], way));
            case "Map" -> Map.of(of(inner[0], way), of(inner[1], way));
            case "Function" -> Function.identity();
            case "Optional" -> Optional.of(of(inner[0], way));
            default -> refuse(type, way);
        };
    }

    private List<Object> items(Type type, String way) {
        if (type == Objective.class) {
            return List.of(Objective.DISTANCE, random.nextBoolean() ? Objective.VEHICLES : Objective.BALANCE);
        }
        return List.of(of(type, way));
    }

    private Object plain(Class<?> type, String way) {
        if (way.matches(".*/Vehicle\\.(height|weight)")) {
            return 1 + 4 * random.nextDouble();
        }
        if (type == RoadVehicle.class) {
            return random.nextBoolean() ? RoadVehicle.VAN : RoadVehicle.LORRY;
        }
        if (type.isEnum()) {
            Object[] constants = type.getEnumConstants();
            return constants[constants.length == 1 ? 0 : 1 + random.nextInt(constants.length - 1)];
        }
        if (type.isArray()) {
            List<Object> items = items(type.getComponentType(), way);
            Object array = Array.newInstance(type.getComponentType(), items.size());
            for (int i = 0; i < items.size(); i++) {
                Array.set(array, i, items.get(i));
            }
            return array;
        }
        if (type == Pins.class && way.endsWith("Problem.pins")) {
            // A problem drops pins that name none of its own stops and vehicles.
            return Pins.NONE.withPin("stop", "van-" + (1 + random.nextInt(2)));
        }
        if (type == Terms.class) {
            return Terms.NONE;
        }
        if (type.isRecord() || type == Pins.class) {
            return withEveryTerm(built(type, way), way);
        }
        if (type.isSealed()) {
            return plain(type.getPermittedSubclasses()[0], way);
        }
        return switch (type.getSimpleName()) {
            case "boolean", "Boolean" -> allSwitchesOn || random.nextBoolean();
            case "int", "Integer" -> next++;
            case "long", "Long" -> (long) next++;
            case "double", "Double" -> next++ + 0.5;
            case "String" -> "text " + next++;
            case "OptionalInt" -> OptionalInt.of(next++);
            case "OptionalLong" -> OptionalLong.of(next++);
            case "OptionalDouble" -> OptionalDouble.of(next++ + 0.5);
            case "LocalDate" -> LocalDate.ofEpochDay(next++);
            case "Solver" -> Methods.byDefault();
            case "Charset" -> StandardCharsets.UTF_16;
            case "Path" -> Path.of("file " + next++);
            case "Duration" -> Duration.ofSeconds(next++);
            default -> refuse(type, way);
        };
    }

    /** Only a record's own methods can set its terms, so each that changes nothing else is called. */
    private Object withEveryTerm(Object bare, String way) {
        Class<?> type = bare.getClass();
        List<Method> components = componentsOf(type);
        if (components.stream().noneMatch(component -> component.getReturnType() == Terms.class)) {
            return bare;
        }
        List<String> names = components.stream().map(Method::getName).toList();
        Object full = bare;
        for (Method wither : Stream.of(type.getMethods())
                .sorted(Comparator.comparing(Method::getName))
                .toList()) {
            String subject = wither.getName().replaceFirst("^with(?=[A-Z])", "").toLowerCase(Locale.ROOT);
            if (wither.getName().matches("with[A-Z].*")
                    && wither.getParameterCount() == 1
                    && !subject.matches("place|windows")
                    && names.stream().noneMatch(subject::equalsIgnoreCase)) {
                try {
                    full = wither.invoke(
                            full,
                            of(wither.getGenericParameterTypes()[0], way + "/" + type.getSimpleName() + "." + subject));
                } catch (ReflectiveOperationException refusal) {
                    throw new IllegalStateException(
                            wither + " refuses its sample. Give it one in SampleValues.FIXED.", refusal);
                }
            }
        }
        return full;
    }

    private Object built(Class<?> type, String way) {
        List<Method> components = componentsOf(type);
        Object[] values = components.stream()
                .map(part -> of(part.getGenericReturnType(), way + "/" + type.getSimpleName() + "." + part.getName()))
                .toArray();
        try {
            Constructor<?> whole = type.getDeclaredConstructor(
                    components.stream().map(Method::getReturnType).toArray(Class<?>[]::new));
            whole.setAccessible(true);
            return whole.newInstance(values);
        } catch (InvocationTargetException refusal) {
            throw new IllegalStateException(
                    type.getSimpleName() + " at " + way + " refuses its sample: " + refusal.getCause()
                            + " Give it a value that fits in SampleValues.FIXED.",
                    refusal);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(type + " has no constructor that takes all its components.", failure);
        }
    }

    private static Object refuse(Type type, String way) {
        throw new IllegalStateException(
                "There is no sample of " + type.getTypeName() + ", at " + way + ". Add one to SampleValues.");
    }
}
