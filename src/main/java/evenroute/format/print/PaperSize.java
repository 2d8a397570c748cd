package evenroute.format.print;

import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** The size of a PDF's pages. */
public enum PaperSize {
    A4,
    LETTER;

    PDRectangle size() {
        return this == A4 ? PDRectangle.A4 : PDRectangle.LETTER;
    }
}
