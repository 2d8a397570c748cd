package evenroute.format.print;

import evenroute.format.Text;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** DejaVu Sans, plain and bold, for one file, with the computer's fonts for what it lacks. It keeps count of the characters that it could not show. */
final class Typeface {
    /** How far the baseline is below the middle of a line, as a share of the size. */
    static final double BASELINE = 0.36;

    private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";
    private static final String PLAIN = "DejaVuSans.ttf";
    private static final String BOLD = "DejaVuSans-Bold.ttf";
    private static final char STAND_IN = '\uFFFD';
    private static final int MOST_LISTED = 12;
    private static final Pattern SPACE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
    private static final Pattern INVISIBLE = Pattern.compile("[[\\p{Cf}&&[^\\u200C]]\\x{FE00}-\\x{FE0F}]");

    /** Persian needs it between letters that must not join. */
    private static final String NON_JOINER = "\u200C";

    private record Face(TrueTypeFont font, CmapLookup glyphs, double unitsPerEm) {}

    private final Face plain = load(PLAIN);
    private final Face bold = load(BOLD);

    /** For each character that could not be shown, the first text that had it. */
    private final Map<Integer, String> missing = new LinkedHashMap<>();

    private boolean hasLookedForFonts;
    private Optional<ShapedText> shaper = Optional.empty();

    private static InputStream open(String file) {
        return Objects.requireNonNull(Typeface.class.getResourceAsStream(FOLDER + file), file);
    }

    /** Looking through the computer's fonts takes a while, and most files never need them. */
    private Optional<ShapedText> shaper() {
        if (!hasLookedForFonts) {
            hasLookedForFonts = true;
            try (InputStream plainFile = open(PLAIN);
                    InputStream boldFile = open(BOLD)) {
                shaper = ShapedText.beside(plainFile, boldFile);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return shaper;
    }

    /** Whether printable text can be set letter by letter, from the left, in the embedded font. */
    boolean isSimple(String text, boolean isBold) {
        return text.codePoints().allMatch(character -> isSimple(character, isBold));
    }

    private boolean isSimple(int character, boolean isBold) {
        return face(isBold).glyphs().getGlyphId(character) > 0 && !readsFromTheRight(character);
    }

    private static Face load(String file) {
        try (InputStream in = open(file)) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // Ligatures would change the widths that lines were broken by.
            font.setEnableGsub(false);
            return new Face(font, font.getUnicodeCmapLookup(), font.getUnitsPerEm());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    TrueTypeFont font(boolean isBold) {
        return face(isBold).font();
    }

    /** The text on one line, with a stand-in for each character that cannot be shown. */
    String printable(String text, boolean isBold) {
        String visible = INVISIBLE.matcher(SPACE.matcher(text).replaceAll(" ")).replaceAll("");
        StringBuilder printed = new StringBuilder();
        String letters =
                visible.codePoints().anyMatch(Typeface::readsFromTheRight) ? visible : visible.replace(NON_JOINER, "");
        Normalizer.normalize(letters, Normalizer.Form.NFC).codePoints().forEach(character -> {
            if (isSimple(character, isBold)
                    || shaper().filter(fonts -> fonts.canShow(character, isBold))
                            .isPresent()) {
                printed.appendCodePoint(character);
            } else {
                missing.putIfAbsent(character, visible);
                printed.append(STAND_IN);
            }
        });
        return printed.toString();
    }

    private static boolean readsFromTheRight(int character) {
        byte direction = Character.getDirectionality(character);
        return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }

    /** Of printable text. */
    double widthOf(String text, double size, boolean isBold) {
        if (!isSimple(text, isBold)) {
            return shaper().orElseThrow().widthOf(text, isBold) * size / ShapedText.SIZE;
        }
        Face face = face(isBold);
        double units = text.codePoints()
                .map(face.glyphs()::getGlyphId)
                .mapToDouble(glyph -> advanceOf(face, glyph))
                .sum();
        return size * units / face.unitsPerEm();
    }

    /** The letters of printable text as areas to fill, from the origin along the baseline, with y downwards. */
    Path2D outlineOf(String text, double size, boolean isBold) throws IOException {
        if (!isSimple(text, isBold)) {
            Path2D shaped = shaper().orElseThrow().outlineOf(text, isBold);
            shaped.transform(AffineTransform.getScaleInstance(size / ShapedText.SIZE, size / ShapedText.SIZE));
            return shaped;
        }
        Face face = face(isBold);
        double scale = size / face.unitsPerEm();
        AffineTransform pen = AffineTransform.getScaleInstance(scale, -scale);
        Path2D outline = new Path2D.Double();
        for (int glyph : text.codePoints().map(face.glyphs()::getGlyphId).toArray()) {
            GlyphData letter = face.font().getGlyph().getGlyph(glyph);
            if (letter != null) {
                outline.append(letter.getPath().getPathIterator(pen), false);
            }
            pen.translate(advanceOf(face, glyph), 0);
        }
        return outline;
    }

    /** Empty if all has been shown. */
    List<String> warnings() {
        if (missing.isEmpty()) {
            return List.of();
        }
        String characters = missing.keySet().stream()
                .limit(MOST_LISTED)
                .map(Character::toString)
                .collect(Collectors.joining(" "));
        String more = missing.size() > MOST_LISTED ? " and " + (missing.size() - MOST_LISTED) + " more" : "";
        return List.of(
                "This computer's fonts cannot show " + characters + more + ", first met in "
                        + Text.quote(missing.values().iterator().next())
                        + ". A question mark stands in for each. Install a font that has them; a workbook or a CSV file keeps all text.");
    }

    private Face face(boolean isBold) {
        return isBold ? bold : plain;
    }

    private static double advanceOf(Face face, int glyph) {
        try {
            return face.font().getAdvanceWidth(glyph);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
