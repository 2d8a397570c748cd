package evenroute.format.sheet.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The texts that a workbook's cells name by number. They are read only as far as they are asked for. */
final class SharedTexts {
    /** Gives the next text, or throws an {@link IOException} if there is none. */
    @FunctionalInterface
    interface Source {
        String next() throws IOException;
    }

    static final Source NONE = () -> {
        throw lacking();
    };

    private final Source source;
    private final List<Cell> texts = new ArrayList<>();

    SharedTexts(Source source) {
        this.source = source;
    }

    static IOException lacking() {
        return new IOException("A cell names a text that the workbook lacks.");
    }

    Cell get(int index) throws IOException {
        while (texts.size() <= index) {
            texts.add(Cell.of(source.next()));
        }
        return texts.get(index);
    }
}
