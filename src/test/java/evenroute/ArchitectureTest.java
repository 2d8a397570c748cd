package evenroute;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final List<String> PACKAGES = List.of(
            "model",
            "evaluation",
            "solver",
            "engine",
            "published",
            "roads",
            "workspace",
            "drawing",
            "format",
            "app",
            "library",
            "cli",
            "ui");

    /** The rooms of each crowded package, lowest first. A dot stands for the package itself. */
    private static final Map<String, List<String>> ROOMS = Map.ofEntries(
            rooms("evaluation.internal", ". timetable judge moves explain compare fairness"),
            rooms("engine", "instance route objective move archive partition search ."),
            rooms("published", "plan genetic construction mutation crossover localsearch savings ."),
            rooms("format.sheet", ". grid value column plausibility day remembered"),
            rooms("drawing", ". map chart timeline"),
            rooms("app", "platform . saving roads export edit open importing experiment underway firm"),
            rooms("ui.state", "async work runs ."));

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("evenroute");

    @Test
    void aPackageUsesOnlyThoseAboveIt() {
        for (int i = 0; i < PACKAGES.size(); i++) {
            forbid(PACKAGES.get(i), PACKAGES.subList(i + 1, PACKAGES.size()), "data flows one way");
        }
    }

    @ParameterizedTest
    @MethodSource("crowdedPackages")
    void everyRoomIsInTheTableAndUsesOnlyThoseBeforeIt(String parent) {
        String top = "evenroute." + parent;
        List<String> rooms = ROOMS.get(parent).stream()
                .map(room -> room.equals(".") ? top : top + "." + room)
                .toList();
        assertThat(SOURCE.getPackage(top).getClassesInPackageTree().stream()
                        .map(JavaClass::getPackageName)
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(rooms);
        for (int i = 0; i < rooms.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(rooms.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(rooms.subList(i + 1, rooms.size()).toArray(String[]::new))
                    .check(SOURCE);
        }
    }

    @Test
    void onlyEngineIsUsedFromOutsideItsPackage() {
        noClasses()
                .that()
                .resideOutsideOfPackage("evenroute.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("evenroute.engine.*..")
                .because("its rooms may change freely")
                .check(SOURCE);
    }

    @Test
    void theTwoFrontsDoNotUseEachOther() {
        forbid("ui", List.of("cli"), "what they share belongs in app");
    }

    @Test
    void publishedMethodsDoNotLeanOnTheEngine() {
        forbid("published", List.of("engine"), "their results must be their own");
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("evenroute.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .because("everything else must run with no display")
                .check(SOURCE);
    }

    @Test
    void nothingOpensANetworkConnection() {
        // A URL that is only handed to us names a file in the jar.
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(?!URL$).*|javax\\.(net|naming)\\..*|java\\.(rmi|sql)\\..*"
                        + "|java\\.nio\\.channels\\..*(Socket|Datagram).*|.*\\.(Desktop|HostServices|WebView)"
                        + "|com\\.graphhopper\\.(reader\\.dem\\..*|util\\.Downloader)")
                .orShould()
                .callConstructorWhere(target(owner(type(URL.class))))
                .because("a day's customers never leave the computer")
                .check(SOURCE);
    }

    @Test
    void everyPackageIsInTheTableAndCheckedForNulls() {
        assertThat(SOURCE.getPackage("evenroute").getSubpackages())
                .allMatch(known -> PACKAGES.contains(known.getRelativeName()));
        assertThat(SOURCE).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }

    static Stream<String> crowdedPackages() {
        return ROOMS.keySet().stream().sorted();
    }

    private static Map.Entry<String, List<String>> rooms(String parent, String lowestFirst) {
        return Map.entry(parent, List.of(lowestFirst.split(" ", -1)));
    }

    private static void forbid(String user, List<String> used, String reason) {
        String[] patterns =
                used.stream().map(name -> "evenroute." + name + "..").toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("evenroute." + user + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(patterns)
                .because(reason)
                .allowEmptyShould(true)
                .check(SOURCE);
    }
}
