package evenroute.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import evenroute.model.internal.Internal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PublicInterfaceTest {
    private static final List<String> PACKAGES =
            List.of("evenroute.evaluation", "evenroute.library", "evenroute.model");

    private static final List<JavaClass> TYPES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages(PACKAGES).stream()
                    .filter(PublicInterfaceTest::isPromised)
                    .toList();

    @Test
    void noSignatureNamesAnInternalTypeOrALibrary() {
        assertThat(TYPES)
                .isNotEmpty()
                .allSatisfy(type -> assertThat(type.getMembers().stream()
                                .filter(member -> isPublic(member) && !member.isAnnotatedWith(Internal.class))
                                .flatMap(member -> member.getAllInvolvedRawTypes().stream()))
                        .allMatch(used ->
                                used.isPrimitive() || used.getName().startsWith("java.") || TYPES.contains(used)));
    }

    @Test
    void everyTypeHasJavadoc() {
        assertThat(TYPES)
                .allSatisfy(type -> assertThat(Files.readString(sourceOf(type)))
                        .containsPattern("\\*/\\s+(@.*\\s+)?[a-z ]+" + type.getSimpleName() + "\\b"));
    }

    @Test
    void theModuleExportsWhatTheManualNames() throws IOException {
        assertThat(found("exports (\\S+);", "src/main/module/module-info.java")).isEqualTo(PACKAGES);
        assertThat(found("\\| `(evenroute\\.\\w+)` \\|", "docs/library.md")).isEqualTo(PACKAGES);
    }

    private static List<String> found(String pattern, String file) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(Path.of(file)))
                .results()
                .map(match -> match.group(1))
                .sorted()
                .toList();
    }

    private static boolean isPromised(JavaClass type) {
        return isPublic(type)
                && type.getEnclosingClass()
                        .map(PublicInterfaceTest::isPromised)
                        .orElseGet(() -> PACKAGES.contains(type.getPackageName()));
    }

    private static boolean isPublic(HasModifiers element) {
        return element.getModifiers().contains(JavaModifier.PUBLIC);
    }

    private static Path sourceOf(JavaClass type) {
        return Path.of("src/main/java", type.getName().replaceFirst("\\$.*", "").replace('.', '/') + ".java");
    }
}
