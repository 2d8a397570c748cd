package evenroute.format.sheet.grid;

import evenroute.model.BadInputException;
import evenroute.model.internal.SizeLimit;

/**
 * Follows the XML of a workbook's cells byte by byte, for what the library that reads it would make room for unasked:
 * an endless text, a cell far beyond the last column, or a shared text that is not there.
 */
final class XlsxScan {
    /** A character may be spelt in ten bytes, by its number. */
    private static final int MOST_BYTES_BETWEEN_TAGS = 10 * SizeLimit.CELL_CHARACTERS.most();

    /** A spreadsheet's last column is XFD. */
    private static final int MOST_LETTERS_OF_A_COLUMN = 3;

    private final String name;
    /** The last eight, the newest lowest. */
    private long recentBytes;

    private int sinceTag;
    private boolean inTag;
    /** How many a cell's address has had so far; -1 outside one. */
    private int letters = -1;

    private boolean cellIsShared;
    /** The number of a shared text, as far as its digits have come; -1 outside one. */
    private double wanted = -1;

    private double highestWanted = -1;
    private long sharedTexts;

    XlsxScan(String name) {
        this.name = name;
    }

    /** Throws a {@link BadInputException} at what is past a limit. */
    void note(byte next) {
        sinceTag = next == '<' ? 0 : sinceTag + 1;
        inTag |= next == '<';
        recentBytes = (recentBytes << 8) | (next & 0xFF);
        if (sinceTag > MOST_BYTES_BETWEEN_TAGS) {
            throw new BadInputException(name + ": a cell is too long. " + SizeLimit.CELL_CHARACTERS.refusal());
        }
        if (inTag) {
            noteAddress(next);
            noteTag(next);
        } else if (wanted >= 0 && next >= '0' && next <= '9') {
            wanted = 10 * wanted + next - '0';
            highestWanted = Math.max(highestWanted, wanted);
        }
    }

    /** Once every part has been noted. */
    boolean lacksASharedText() {
        return highestWanted >= sharedTexts;
    }

    private void noteAddress(byte next) {
        if (next == '"') {
            letters = endsWith(" r=\"") ? 0 : -1;
        } else if (letters >= 0 && next > '9' && ++letters > MOST_LETTERS_OF_A_COLUMN) {
            throw new BadInputException(name + " has a cell beyond the last column that a sheet can have."
                    + " Save it again from the spreadsheet.");
        }
    }

    /** A tag's name may follow a prefix. */
    private void noteTag(byte next) {
        switch (next) {
            case '<' -> wanted = -1;
            case 'i' -> sharedTexts += endsWith("<si") || endsWith(":si") ? 1 : 0;
            case 'c' -> cellIsShared &= !endsWith("<c") && !endsWith(":c");
            case '"' -> cellIsShared |= endsWith(" t=\"s\"");
            case '>' -> {
                inTag = false;
                wanted = cellIsShared && (endsWith("<v>") || endsWith(":v>")) ? 0 : -1;
            }
            default -> {}
        }
    }

    private boolean endsWith(String text) {
        for (int back = 0; back < text.length(); back++) {
            if ((byte) (recentBytes >> (8 * back)) != text.charAt(text.length() - 1 - back)) {
                return false;
            }
        }
        return true;
    }
}
