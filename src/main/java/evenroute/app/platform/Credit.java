package evenroute.app.platform;

import de.siegmar.fastcsv.reader.CsvReader;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A library, a font or a body of data that Evenroute carries, as {@code licences/libraries.csv} lists it.
 *
 * @param licence names its text in the same folder
 * @param jars the Maven artifacts that hold it; none for what comes inside another
 */
public record Credit(String name, String use, String licence, String copyright, String source, List<String> jars) {
    private static final Pattern SPACES = Pattern.compile(" +");

    public static List<Credit> all() {
        return CsvReader.builder().ofNamedCsvRecord(read("libraries.csv")).stream()
                .map(row -> new Credit(
                        row.getField("name"),
                        row.getField("use"),
                        row.getField("licence"),
                        row.getField("copyright"),
                        row.getField("source"),
                        SPACES.splitAsStream(row.getField("jars"))
                                .filter(jar -> !jar.isEmpty())
                                .toList()))
                .toList();
    }

    /** The notices that the libraries' own jars carry, which the Apache licence asks us to pass on. */
    public static String notices() {
        return Stream.of("META-INF/NOTICE", "META-INF/NOTICE.txt")
                .flatMap(Credit.class.getClassLoader()::resources)
                .map(notice -> Product.textOf(notice).strip())
                .distinct()
                .collect(Collectors.joining("\n\n"));
    }

    /** Whose it is, where its source is, and the whole licence. */
    public String terms() {
        return name + "\n" + source + "\n" + copyright + "\n\n" + read(licence + ".txt");
    }

    private static String read(String file) {
        return Product.textOf(Objects.requireNonNull(Credit.class.getResource("/evenroute/licences/" + file), file));
    }
}
