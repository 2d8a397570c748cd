package evenroute.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a sample. Most changes keep its syntax whole, so that they reach what lies behind the syntax. */
final class Mutations {
    /** A quoted text, or a run of what numbers, times and words are made of. */
    private static final Pattern VALUE = Pattern.compile("\"[^\"\\n]*\"|[\\p{L}\\d_.+-]+(:\\d\\d){0,2}");

    /** An innermost list or object of JSON. */
    private static final Pattern BRACKETED = Pattern.compile("\\[[^\\[\\]]*]|\\{[^{}]*}");

    private static final Pattern MEMBER = Pattern.compile("\"\\w+\": ?(\"[^\"]*\"|\\[[^\\[\\]]*]|[\\w.-]+), ?");

    private static final List<String> NUMBERS = split("""
            0|-0|-0.0|1|-1|2|0.5|90|91|-181|1000|1001|1440|20001|65536|1e-320|1e-9|1e9|1e15|-1e15|1e16|1e308|1e309
            -1e309|1e999999999|1e-999999999|2147483647|2147483648|-2147483648|9223372036854775807|99999999999999999999
            """);

    private static final List<String> WORDS = split("""
            | |NaN|Infinity|-|.|,|;|1,5|1.234,5|1 000|0x10|1d|1e|50%|1/0|\u0661\u0662|１|²|İ|ß|🚚|\u00A0
            24:00|25:70|0:00|23:59:59|99999999999:00|12 pm|8:00-7:00|8:00+1|8:00 +99999999999|1h30|52°4'N
            2027-02-30|0000-01-01|+999999999-12-31|-999999999-01-01|31.12.9999 23:59|1/2/3|9999-12-31T23:59
            =1+1|#N/A|%s|%|{0}|$1|\\|(|[|*|none|depot|null|true|EOF
            """);

    private static final List<String> STRUCTURES = split("""
            null|true|1|""|[]|{}|[[]]|[null]|[{}]|[[1,2]]|[""]|{"":null}
            """);

    private final Random random;

    Mutations(Random random) {
        this.random = random;
    }

    private static List<String> split(String choices) {
        return List.of(choices.strip().split("[|\n]", -1));
    }

    /** In UTF-8, unless the damage is to the bytes. */
    byte[] ofFile(String sample) {
        byte[] bytes = ofText(sample).getBytes(UTF_8);
        return oneIn(12) ? ofBytes(bytes) : bytes;
    }

    String ofText(String sample) {
        String text = changed(sample);
        while (oneIn(3)) {
            text = changed(text);
        }
        return text;
    }

    byte[] ofBytes(byte[] sample) {
        if (sample.length == 0 || oneIn(4)) {
            return Arrays.copyOf(sample, random.nextInt(sample.length + 1));
        }
        byte[] bytes = sample.clone();
        do {
            bytes[random.nextInt(bytes.length)] = (byte) (oneIn(2) ? random.nextInt() : -random.nextInt(2));
        } while (oneIn(2));
        return bytes;
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String changed(String text) {
        List<MatchResult> values = valuesIn(text);
        if (values.isEmpty()) {
            return text + oneOf(WORDS);
        }
        MatchResult value = oneOf(values);
        return switch (random.nextInt(12)) {
            case 0, 1, 2, 3 -> replaced(text, value, spelledLike(value, oneOf(NUMBERS)));
            case 4, 5 -> replaced(text, value, spelledLike(value, oneOf(WORDS)));
            case 6, 7 -> replaced(text, value, oneOf(values).group());
            case 8 -> replaced(text, value, oneIn(2) ? oneOf(STRUCTURES) : longer(value));
            case 9 -> oneIn(2) ? replacedOne(text, MEMBER, "") : replacedOne(text, BRACKETED, oneOf(STRUCTURES));
            case 10 -> withLineChanged(text);
            default -> withSignChanged(text);
        };
    }

    /** Leaves out the keys of JSON and the names of XML, where any change is refused at once. */
    private static List<MatchResult> valuesIn(String text) {
        boolean isXml = text.startsWith("<?xml");
        return VALUE.matcher(text)
                .results()
                .filter(value -> isXml
                        ? value.group().startsWith("\"") || text.startsWith(">", value.start() - 1)
                        : !(value.group().startsWith("\"") && text.startsWith(":", value.end())))
                .toList();
    }

    private static String spelledLike(MatchResult value, String other) {
        return value.group().startsWith("\"") ? '"' + other + '"' : other;
    }

    private String longer(MatchResult value) {
        String bare = value.group().replace("\"", "");
        return spelledLike(value, (bare + oneOf(List.of("", " ", ",", "-"))).repeat(4000 / (bare.length() + 1)));
    }

    private String replacedOne(String text, Pattern part, String replacement) {
        List<MatchResult> parts = part.matcher(text).results().toList();
        return parts.isEmpty() ? withLineChanged(text) : replaced(text, oneOf(parts), replacement);
    }

    private static String replaced(String text, MatchResult part, String replacement) {
        return text.substring(0, part.start()) + replacement + text.substring(part.end());
    }

    /** Dropped, doubled or moved, or all after it dropped. */
    private String withLineChanged(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int at = random.nextInt(lines.size());
        switch (random.nextInt(4)) {
            case 0 -> lines.remove(at);
            case 1 -> lines.add(at, lines.get(at));
            case 2 -> lines.add(random.nextInt(lines.size()), lines.remove(at));
            default -> lines.subList(at + 1, lines.size()).clear();
        }
        return String.join("\n", lines) + "\n";
    }

    private String withSignChanged(String text) {
        int at = random.nextInt(text.length());
        String sign = oneOf(List.of("", "", "\"", ",", ";", "\t", "\n", "\r", " ", ":", "-", ".", "9", "e", "#"));
        return text.substring(0, at) + sign + text.substring(at + random.nextInt(2));
    }
}
