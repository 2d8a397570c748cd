package evenroute.format.sheet.grid;

import evenroute.model.internal.SizeLimit;

/** A cell's place: its row from 1, and its column from 0. */
record CellAddress(int row, int column) {
    static final int LAST_ROW = 1 << 20;

    private static final int LETTERS = 26;

    /** Reads "B7". A column beyond the last is given as the first such. */
    static CellAddress of(String address) {
        int column = 0;
        int at = 0;
        while (at < address.length() && Character.isLetter(address.charAt(at))) {
            int letter = Character.toUpperCase(address.charAt(at++)) - 'A' + 1;
            column = Math.min(LETTERS * column + letter, SizeLimit.SHEET_COLUMNS.most() + 1);
        }
        int row = Integer.parseInt(address, at, address.length(), 10);
        if (column < 1 || row < 1) {
            throw new IllegalArgumentException(address + " is no cell's address.");
        }
        return new CellAddress(row, column - 1);
    }

    @Override
    public String toString() {
        StringBuilder letters = new StringBuilder();
        for (int left = column; left >= 0; left = left / LETTERS - 1) {
            letters.append((char) ('A' + left % LETTERS));
        }
        return letters.reverse().append(row).toString();
    }
}
