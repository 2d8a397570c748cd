package evenroute.format.json;

import evenroute.format.Text;
import evenroute.format.sheet.remembered.FirmContents;
import evenroute.model.BadInputException;
import evenroute.workspace.firm.Customers;
import evenroute.workspace.firm.Logbook;
import evenroute.workspace.firm.Period;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;

/** Reads and writes the firm's file. Its first version is the {@code import.json} that only kept an import's settings. */
public final class FirmJson {
    private static final int VERSION = 2;
    private static final String FORMAT = "evenroute-firm";
    private static final List<String> KEYS =
            List.of("format", "version", "period", "depots", "fleet", "import", "customers", "days");

    private FirmJson() {}

    /** Whether the file starts as the firm's does. */
    public static boolean recognises(Text text) {
        return JsonInput.recognises(text)
                && Pattern.compile("\"format\"\\s*:\\s*\"" + FORMAT + "\"")
                        .matcher(text.start())
                        .find();
    }

    /** Whatever is wrong is thrown as a {@link BadInputException}. */
    public static FirmContents read(Text text) {
        if (!JsonInput.recognises(text)) {
            throw notAFirm(text);
        }
        JsonValue root = JsonInput.parse(text);
        if (!root.text("format").equals(FORMAT)
                && !(root.has("settings") && !root.has("format") && !root.has("problem"))) {
            throw notAFirm(text);
        }
        root.checkVersion(VERSION);
        if (!root.has("format")) {
            return FirmContents.NONE.withRegular(none -> JsonImportSettings.readFirstVersion(root.get("settings")));
        }
        root.allowing(KEYS);
        Period period = root.find("period")
                .map(value -> Period.parse(value.text()).orElseThrow(() -> value.mustBe(Period.CHOICES)))
                .orElse(Period.WEEK);
        return new FirmContents(
                JsonImportSettings.read(root),
                new Customers(root.items("customers").stream()
                        .map(JsonCustomers::read)
                        .toList()),
                new Logbook(period, JsonDrivenDays.read(root.items("days"))));
    }

    public static void write(FirmContents firm, OutputStream out) throws IOException {
        JsonObject root = new JsonObject()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("period", firm.logbook().period().keyword());
        JsonImportSettings.write(firm.regular(), root);
        root.put(
                        "customers",
                        firm.customers().all().stream()
                                .map(JsonCustomers::write)
                                .toList())
                .put(
                        "days",
                        firm.logbook().days().stream()
                                .map(JsonDrivenDays::write)
                                .toList());
        JsonOutput.write(root, out);
    }

    private static BadInputException notAFirm(Text text) {
        return text.error(
                "this is not a firm's file, which has \"format\": \"" + FORMAT + "\". Choose another, or a new name.");
    }
}
