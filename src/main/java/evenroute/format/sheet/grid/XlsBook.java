package evenroute.format.sheet.grid;

import evenroute.format.Input;
import evenroute.model.BadInputException;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** Reads an XLS workbook of Excel 95 to 2003, or the single sheet of an older one, which some programs still write. */
final class XlsBook {
    private static final int DATES_FROM_1904 = 0x22;
    private static final int PASSWORD = 0x2F;
    private static final int CODE_PAGE = 0x42;
    private static final int TAB = 0x85;
    private static final int SHARED_TEXTS = 0xFC;
    private static final int CALCULATED_BY = 0x1C1;
    private static final int FORMAT_2 = 0x1E;
    private static final int FORMAT = 0x41E;
    private static final int STYLE_2 = 0x43;
    private static final int STYLE_3 = 0x243;
    private static final int STYLE_4 = 0x443;
    private static final int STYLE = 0xE0;

    private record Tab(String name, boolean hidden, long start) {}

    private final String file;
    private final ByteSource source;
    private final ShownValues shown;
    private final CellStyles styles = new CellStyles();
    private final List<Tab> tabs = new ArrayList<>();
    private SharedTexts texts = new SharedTexts(SharedTexts.NONE);
    private Charset codePage;
    private int version;
    private int formats;
    private boolean calculated;

    private XlsBook(String file, ByteSource source, ShownValues shown, Charset codePage) {
        this.file = file;
        this.source = source;
        this.shown = shown;
        this.codePage = codePage;
    }

    /** The code page is for a file that is older than Unicode and names none. */
    static void read(Input input, @Nullable Charset codePage, ShownValues shown, Sheets sheets) throws IOException {
        try (SeekableByteChannel file = input.file().isPresent()
                ? Files.newByteChannel(input.file().get())
                : new SeekableInMemoryByteChannel(input.bytes())) {
            ByteSource records =
                    isBare(input.start()) ? ByteSource.of(file) : recordsIn(new CompoundFile(file), input.name());
            new XlsBook(
                            input.name(),
                            records,
                            shown,
                            Objects.requireNonNullElse(codePage, Charset.forName("windows-1252")))
                    .readInto(sheets);
        }
    }

    /** Whether the file is just records, with no container. */
    static boolean isBare(byte[] start) {
        return start.length > 8
                && start[0] == 9
                && start[1] >= 0
                && start[1] <= 8
                && start[2] >= 4
                && start[2] <= 20
                && start[3] == 0;
    }

    private static ByteSource recordsIn(CompoundFile container, String file) throws IOException {
        for (String name : List.of("Workbook", "Book")) {
            Optional<ByteSource> records = container.stream(name);
            if (records.isPresent()) {
                return records.get();
            }
        }
        throw container.stream("EncryptedPackage").isPresent()
                ? locked(file)
                : WorkbookKind.notRead(file, "a document, not a workbook");
    }

    private static BadInputException locked(String file) {
        return new BadInputException(
                file + " has a password, or is protected. Save it as XLSX or CSV, with no password.");
    }

    private void readInto(Sheets sheets) throws IOException {
        BiffRecords records = new BiffRecords(source, 0);
        int first = records.next();
        version = first < 0x809 ? 2 + (first >> 9) : records.twoBytes() == 0x600 ? 8 : 5;
        boolean isOneSheet = records.body().getChar(2) == 0x10;
        for (int type = records.next(); type != BiffRecords.END; type = records.next()) {
            note(type, records);
        }
        if (isOneSheet) {
            tabs.add(new Tab("", false, 0));
        }
        Set<Long> read = new HashSet<>();
        for (Tab tab : tabs) {
            if (read.add(tab.start())) {
                Sheet sheet = sheets.add(tab.name(), tab.hidden());
                new XlsSheet(this, new BiffRecords(source, tab.start()), sheet, new Formulas(sheet, calculated)).read();
            }
        }
    }

    private void note(int type, BiffRecords record) throws IOException {
        switch (type) {
            case PASSWORD -> throw locked(file);
            case CALCULATED_BY -> calculated = true;
            case CODE_PAGE -> codePage = codePageOf(record.twoBytes());
            case DATES_FROM_1904 -> {
                if (record.twoBytes() == 1) {
                    shown.countFrom1904();
                }
            }
            case FORMAT_2 -> styles.define(formats++, text(record, record.oneByte()));
            case FORMAT -> {
                int id = record.twoBytes();
                styles.define(
                        version < 5 ? formats++ : id,
                        text(record, version == 8 ? record.twoBytes() : record.oneByte()));
            }
            case STYLE_2 -> styles.add(record.body().get(2) & 0x3F);
            case STYLE_3, STYLE_4 -> styles.add(Byte.toUnsignedInt(record.body().get(1)));
            case STYLE -> styles.add(record.body().getChar(2));
            case TAB -> noteTab(record);
            case SHARED_TEXTS -> {
                BiffRecords list = new BiffRecords(source, record.start());
                list.next();
                list.skip(8);
                texts = new SharedTexts(() -> list.unicodeText(list.twoBytes()));
            }
            default -> {}
        }
    }

    private void noteTab(BiffRecords record) throws IOException {
        int start = record.fourBytes();
        boolean hidden = (record.oneByte() & 3) != 0;
        boolean holdsCells = record.oneByte() == 0;
        if (holdsCells) {
            tabs.add(new Tab(text(record, record.oneByte()), hidden, start));
        }
    }

    private Charset codePageOf(int number) {
        if (number == 10_000 || number == 0x8000) {
            return Charset.forName("x-MacRoman");
        }
        return Stream.of("windows-" + number, "cp" + number)
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .findFirst()
                .orElse(number == 65_001 ? StandardCharsets.UTF_8 : codePage);
    }

    String text(BiffRecords record, int length) throws IOException {
        return version == 8 ? record.unicodeText(length) : record.text(length, codePage);
    }

    Cell sharedText(int index) throws IOException {
        return texts.get(index);
    }

    /** The oldest cells name their format themselves; later ones name a style. */
    NumberFormat format(BiffRecords record, boolean isOldest) throws IOException {
        int style = record.twoBytes();
        if (isOldest) {
            record.skip(1);
        }
        return isOldest ? styles.withId((style >> 8) & 0x3F) : styles.ofStyle(style);
    }

    Cell number(double stored, NumberFormat format) {
        return shown.number(stored, format);
    }
}
