package evenroute.app.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CreditTest {
    @Test
    void everyLibraryInTheJarIsListedAndNoOther() {
        String classPath = System.getProperty("evenroute.runtimeClassPath");
        assumeTrue(classPath != null, "Only Maven knows which libraries go into the jar.");
        // Maven keeps each in ARTIFACT/VERSION/FILE.jar.
        List<String> shipped = Stream.of(classPath.split(", |]"))
                .filter(entry -> entry.endsWith(".jar"))
                .map(jar -> Path.of(jar).getParent().getParent().getFileName().toString())
                .distinct()
                .toList();

        assertThat(Credit.all().stream().flatMap(credit -> credit.jars().stream()))
                .as("the jars of src/main/resources/evenroute/licences/libraries.csv")
                .containsExactlyInAnyOrderElementsOf(shipped);
    }

    @Test
    void everyCreditComesWithItsHolderItsSourceAndItsLicence() {
        Map<String, String> wordsOfLicence = Map.of(
                "Apache-2.0", "END OF TERMS AND CONDITIONS",
                "Bitstream-Vera", "Bitstream Vera Fonts Copyright",
                "BSD-2-Clause", "Redistributions in binary form",
                "BSD-3-Clause", "endorse or promote",
                "GPL-2.0-with-classpath-exception", "\"CLASSPATH\" EXCEPTION",
                "LGPL-3.0", "GNU LESSER GENERAL PUBLIC LICENSE",
                "MIT", "Permission is hereby granted",
                "ODbL-1.0", "Open Database License",
                "OFL-1.1", "SIL OPEN FONT LICENSE");

        assertThat(Credit.all())
                .isNotEmpty()
                .allSatisfy(credit -> assertThat(credit.terms())
                        .containsPattern("(?i)copyright|©")
                        .contains("https://", wordsOfLicence.get(credit.licence())));
    }

    @Test
    void theNoticesOfAllLibrariesArePassedOn() {
        assertThat(Credit.notices()).contains("Apache PDFBox", "Jackson", "Apache Commons Compress");
    }
}
