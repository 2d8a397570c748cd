package evenroute.format.sheet.day;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Which columns print, as the one text that an import keeps for {@link evenroute.format.sheet.Option#PRINT}. */
public final class PrintChoice {
    private PrintChoice() {}

    public static Map<String, Boolean> read(String text) {
        Map<String, Boolean> byTitle = new TreeMap<>();
        text.lines()
                .filter(line -> line.startsWith("+") || line.startsWith("-"))
                .forEach(line -> byTitle.put(line.substring(1).replace('\0', '\n'), line.startsWith("+")));
        return byTitle;
    }

    /** A title may hold a line break. */
    public static String textOf(Map<String, Boolean> byTitle) {
        return byTitle.entrySet().stream()
                .map(choice -> (choice.getValue() ? "+" : "-") + choice.getKey().replace('\n', '\0'))
                .collect(Collectors.joining("\n"));
    }
}
