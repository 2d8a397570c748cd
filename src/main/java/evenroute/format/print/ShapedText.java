package evenroute.format.print;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedString;
import java.text.Bidi;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sets text that must be joined or read from the right, or that needs one of the computer's fonts, as outlines. */
final class ShapedText {
    /** Text is set at this size, and scaled. */
    static final float SIZE = 100;

    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
    private static final List<String> CHINESE =
            List.of("Noto Sans CJK SC", "Microsoft YaHei", "PingFang SC", "WenQuanYi Micro Hei");
    private static final List<String> JAPANESE = List.of("Noto Sans CJK JP", "Yu Gothic", "Meiryo", "Hiragino Sans");
    private static final Pattern KANA = Pattern.compile("[\\p{IsHiragana}\\p{IsKatakana}]");

    /** Each piece has its own direction, or an amount after an Arabic name would change places with it. */
    private static final Pattern BETWEEN_PIECES = Pattern.compile("(?= · )|(?<= · )");

    private record Letter(int character, boolean bold, boolean japanese) {}

    private final Font plain;
    private final Font bold;
    private final List<String> families;
    private final Map<Letter, Optional<Font>> fonts = new HashMap<>();

    private ShapedText(Font plain, Font bold) {
        this.plain = plain.deriveFont(SIZE);
        this.bold = bold.deriveFont(SIZE);
        this.families = Stream.of(
                        GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames(Locale.ROOT))
                .sorted(Comparator.comparing((String name) -> !name.contains("Sans"))
                        .thenComparing(name -> name))
                .toList();
    }

    /** Empty on a server whose Java has no means to handle fonts. */
    static Optional<ShapedText> beside(InputStream plain, InputStream bold) {
        try {
            return Optional.of(new ShapedText(
                    Font.createFont(Font.TRUETYPE_FONT, plain), Font.createFont(Font.TRUETYPE_FONT, bold)));
        } catch (IOException
                | FontFormatException
                | RuntimeException
                | LinkageError
                | InternalError
                | AWTError failure) {
            Logger.getLogger(ShapedText.class.getName())
                    .log(Level.FINE, "The computer's fonts cannot be used", failure);
            return Optional.empty();
        }
    }

    boolean canShow(int character, boolean isBold) {
        return fontOf(new Letter(character, isBold, false)).isPresent();
    }

    double widthOf(String text, boolean isBold) {
        return piecesOf(text, isBold).stream()
                .mapToDouble(TextLayout::getAdvance)
                .sum();
    }

    /** From the origin along the baseline, with y downwards. */
    Path2D outlineOf(String text, boolean isBold) {
        Path2D outline = new Path2D.Double();
        AffineTransform pen = new AffineTransform();
        for (TextLayout piece : piecesOf(text, isBold)) {
            outline.append(piece.getOutline(pen), false);
            pen.translate(piece.getAdvance(), 0);
        }
        return outline;
    }

    private List<TextLayout> piecesOf(String text, boolean isBold) {
        boolean japanese = KANA.matcher(text).find();
        return BETWEEN_PIECES
                .splitAsStream(text)
                .filter(piece -> !piece.isEmpty())
                .map(piece -> layoutOf(piece, isBold, japanese))
                .toList();
    }

    private TextLayout layoutOf(String piece, boolean isBold, boolean japanese) {
        AttributedString styled = new AttributedString(piece);
        boolean fromTheLeft = new Bidi(piece, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
        styled.addAttribute(
                TextAttribute.RUN_DIRECTION,
                fromTheLeft ? TextAttribute.RUN_DIRECTION_LTR : TextAttribute.RUN_DIRECTION_RTL);
        for (int from = 0; from < piece.length(); from = piece.offsetByCodePoints(from, 1)) {
            Font font = fontOf(new Letter(piece.codePointAt(from), isBold, japanese))
                    .orElse(plain);
            styled.addAttribute(TextAttribute.FONT, font, from, piece.offsetByCodePoints(from, 1));
        }
        return new TextLayout(styled.getIterator(), EXACT);
    }

    private Optional<Font> fontOf(Letter wanted) {
        return fonts.computeIfAbsent(wanted, letter -> {
            Font own = letter.bold() ? bold : plain;
            if (own.canDisplay(letter.character())) {
                return Optional.of(own);
            }
            // The two languages write some of the same characters differently.
            return Stream.of(letter.japanese() ? JAPANESE : CHINESE, families)
                    .flatMap(List::stream)
                    .filter(families::contains)
                    .map(family -> new Font(family, letter.bold() ? Font.BOLD : Font.PLAIN, (int) SIZE))
                    .filter(font -> font.canDisplay(letter.character()) && hasOutline(font, letter.character()))
                    .findFirst();
        });
    }

    /** A font of coloured pictures has none. */
    private static boolean hasOutline(Font font, int character) {
        return Character.isSpaceChar(character)
                || !font.createGlyphVector(EXACT, Character.toString(character))
                        .getOutline()
                        .getBounds2D()
                        .isEmpty();
    }
}
