package evenroute.model.internal;

import java.util.Locale;

/** The model's last line of defence. Readers check first, since only they know the line and column. */
public final class Require {
    private Require() {}

    public static void that(boolean holds, String message, Object... values) {
        if (!holds) {
            throw new IllegalArgumentException(String.format(Locale.ROOT, message, values));
        }
    }

    public static void amount(double value, String what) {
        that(value >= 0 && Double.isFinite(value), "%s is %s. Give a number from 0 up.", what, value);
    }

    public static void limit(double value, String what) {
        that(value >= 0, "%s is %s. Give a number from 0 up, or no limit.", what, value);
    }
}
