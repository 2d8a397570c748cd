package evenroute.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import evenroute.model.internal.Internal;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Public, so that the listing takes its nested types for promised ones. */
public class PromisesTest {
    @ParameterizedTest
    @EnumSource(Promises.class)
    void thisBuildKeepsWhatWasReleased(Promises promises, @TempDir Path scratch) throws Exception {
        assertThat(promises.released()).isNotEmpty();
        assertThat(Promises.broken(promises.released(), promises.ofThisBuild(scratch)))
                .as("Released, and no longer true. Restore these; do not edit the listing")
                .isEmpty();
    }

    public static final class Released {
        public record Van(int seats) implements Serializable {
            public static final int WHEELS = 4;

            public void load(List<String> stops) {}

            public void park() {}

            public void wash() {}

            public void fuel() {}

            @Internal
            public void tune() {}
        }

        public enum Side {
            LEFT,
            RIGHT
        }

        public interface Driver {}
    }

    public static final class Grown {
        public record Van(int seats, int doors) implements Serializable, Cloneable {
            public static final int WHEELS = 4;

            public Van(int seats) {
                this(seats, 2);
            }

            public void load(List<String> stops) {}

            public void park() {}

            public void wash() {}

            public void fuel() {}
        }

        public enum Side {
            LEFT,
            RIGHT,
            BACK
        }

        public interface Driver {
            default void rest() {}
        }
    }

    public static final class Broken {
        public static final class Van {
            public static final int WHEELS = 6;

            public void load(List<Integer> stops) {}

            public static void park() {}

            void wash() {}

            public void fuel() throws IOException {}
        }

        public enum Side {
            LEFT
        }

        public interface Driver {
            void rest();
        }
    }

    @Test
    void aLibraryMayGrowAndLoseWhatIsInternal() {
        assertThat(Promises.broken(listing(Released.class), listing(Grown.class)))
                .isEmpty();
    }

    @Test
    void everyChangeThatBreaksACallerIsNamed() {
        assertThat(Promises.broken(listing(Released.class), listing(Broken.class)))
                .contains(
                        "Van: record",
                        "Van: is a java.io.Serializable",
                        "Van: new(int)",
                        "Van: field WHEELS -> int = 4, static",
                        "Van: method seats() -> int",
                        "Van: method load(List<String>) -> void",
                        "Van: method park() -> void",
                        "Van: method wash() -> void",
                        "Van: method fuel() -> void",
                        "Side: constant RIGHT",
                        "Driver: can be extended, by implementing []")
                .doesNotContain("Side: constant LEFT", "Van: method tune() -> void");
    }

    @Test
    void aCommandMayGainOptionsButNotLoseOneOrItsWords() {
        OptionSpec.Builder fast = OptionSpec.builder("--fast");
        Set<String> released = listing(fast, side(Released.Side.class));

        assertThat(Promises.broken(released, listing(fast, side(Grown.Side.class), OptionSpec.builder("--new"))))
                .isEmpty();
        assertThat(Promises.broken(released, listing(side(Broken.Side.class))))
                .containsExactly("drive --fast has arity 0", "drive --side accepts right");
    }

    private static OptionSpec.Builder side(Class<?> words) {
        return OptionSpec.builder("--side").type(words);
    }

    private static Set<String> listing(OptionSpec.Builder... options) {
        CommandSpec command = CommandSpec.create()
                .name("drive")
                .addPositional(PositionalParamSpec.builder().build());
        List.of(options).forEach(option -> command.addOption(option.build()));
        return CommandListing.of(new CommandLine(command).setCaseInsensitiveEnumValuesAllowed(true));
    }

    private static List<String> listing(Class<?> version) {
        return LibraryListing.of(new ClassFileImporter().importClasses(version.getClasses())).stream()
                .map(line -> line.replaceAll("release\\.PromisesTest\\$\\w+\\$", ""))
                .toList();
    }
}
