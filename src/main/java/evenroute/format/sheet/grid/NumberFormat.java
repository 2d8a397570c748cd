package evenroute.format.sheet.grid;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a spreadsheet's format code, such as {@code [<1]hh:mm;0.0" h"}, says that a number is. */
final class NumberFormat {
    private static final Pattern TOKEN = Pattern.compile(
            "\"(?<quoted>[^\"]*)\"|\\\\(?<escaped>.)|[_*].|\\[(?<bracketed>[^]]*)]"
                    + "|(?<general>(?i:general|standard|g/\\p{L}+))|.",
            Pattern.DOTALL);
    private static final Pattern CONDITION = Pattern.compile("(<[=>]?|>=?|=) ?(-?\\d+(?:\\.\\d+)?)");

    /** A spreadsheet takes no longer code. */
    private static final int MOST_CHARACTERS = 255;

    static final NumberFormat GENERAL = of("General");

    enum Look {
        NUMBER,
        DATE,
        TIME,
        DATE_AND_TIME
    }

    /**
     * The part of a code that applies to some numbers.
     *
     * @param mask digits and fixed signs, such as {@code A-000}; empty if it is no such mask
     * @param decimals how many are always shown
     * @param suffix the text after the digits
     * @param thousands how many times the number is divided by 1,000 to show it
     */
    record Section(DoublePredicate applies, Look look, String mask, int decimals, String suffix, int thousands) {}

    private final List<Section> sections;

    private NumberFormat(List<Section> sections) {
        this.sections = sections;
    }

    /** Those that files name by a number alone. They differ by country, the East Asian and Thai ones in their look too. */
    static NumberFormat builtIn(int id) {
        return switch (id) {
            case 2 -> of("0.00");
            case 14, 15, 16, 17, 27, 28, 29, 30, 31, 34, 35, 36 -> of("d");
            case 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 81 -> of("d");
            case 18, 19, 20, 21, 32, 33, 45, 46, 47, 75, 76, 78, 79, 80 -> of("h");
            case 22, 77 -> of("d h");
            default -> GENERAL;
        };
    }

    static NumberFormat of(String code) {
        List<Section> sections = new ArrayList<>();
        SectionReader section = new SectionReader();
        Matcher token = TOKEN.matcher(code.substring(0, Math.min(code.length(), MOST_CHARACTERS)));
        while (token.find()) {
            if (token.group().equals(";")) {
                sections.add(section.read(sections.size(), true));
                section = new SectionReader();
            } else {
                section.add(token);
            }
        }
        sections.add(section.read(sections.size(), false));
        return new NumberFormat(sections);
    }

    /** Zero is read as the other numbers are, since its own section only hides it or shows a dash. */
    Section sectionFor(BigDecimal number) {
        if (sections.size() > 1) {
            double value = number.doubleValue();
            for (Section section : sections) {
                if (section.applies().test(value)) {
                    return section;
                }
            }
        }
        return sections.get(0);
    }

    private static final class SectionReader {
        /** What stands for a part of the number, in lower case. */
        private final StringBuilder codes = new StringBuilder();
        /** The codes and the fixed text, in their order. */
        private final StringBuilder picture = new StringBuilder();

        private int afterDigits;
        private boolean elapsed;
        private boolean zeroInText;
        private @Nullable DoublePredicate condition;

        void add(Matcher token) {
            String text = token.group("quoted") != null ? token.group("quoted") : token.group("escaped");
            String bracketed = token.group("bracketed");
            if (text != null) {
                picture.append(text);
                zeroInText |= text.contains("0");
            } else if (bracketed != null) {
                elapsed |= bracketed.matches("(?i)h+|m+|s+");
                noteCondition(CONDITION.matcher(bracketed));
            } else if (token.group("general") != null) {
                addCode("#");
            } else if (!token.group().matches("(?s)[_*].")) {
                addCode(token.group());
            }
        }

        private void addCode(String code) {
            codes.append(code.toLowerCase(Locale.ROOT));
            picture.append(code);
            if ("0#?".contains(code) || (".,".contains(code) && afterDigits == picture.length() - 1)) {
                afterDigits = picture.length();
            }
        }

        private void noteCondition(Matcher found) {
            if (found.matches()) {
                String signs = found.group(1);
                double bound = Double.parseDouble(found.group(2));
                condition = value -> signs.contains(value < bound ? "<" : value > bound ? ">" : "=");
            }
        }

        Section read(int index, boolean hasNext) {
            DoublePredicate usual = index == 0 && hasNext ? value -> value >= 0 : value -> true;
            String digits = codes.toString().replaceAll("e[+-].*|[^0#?.,]", "");
            return new Section(
                    Objects.requireNonNullElse(condition, usual),
                    look(),
                    isMask() ? picture.toString().replace("#", "") : "",
                    digits.matches("0\\.0+") ? digits.length() - 2 : 0,
                    afterDigits == 0 ? "" : picture.substring(afterDigits).strip(),
                    digits.length() - digits.replaceFirst(",+$", "").length());
        }

        /** Zeros that pad a number, or that have fixed signs between them or a label and a dash before them. */
        private boolean isMask() {
            return !zeroInText
                    && codes.toString().matches("#*[-:0 ]+")
                    && picture.toString().matches("#*(.*0[^0]*0|\\p{L}+-0).*");
        }

        private Look look() {
            // The zeros of "ss.00" are parts of a second. Any others make it a number, whatever letters follow.
            String letters = codes.toString().replaceAll("(?<=s)[.,]0+|am/pm|a/p", "");
            if (elapsed) {
                return Look.TIME;
            }
            if (letters.matches("(?s).*[0#?@].*")) {
                return Look.NUMBER;
            }
            boolean date = letters.matches("(?s).*[dyeg].*");
            if (letters.matches("(?s).*[hs].*")) {
                return date ? Look.DATE_AND_TIME : Look.TIME;
            }
            return date || letters.contains("m") ? Look.DATE : Look.NUMBER;
        }
    }
}
