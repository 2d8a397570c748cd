package evenroute.model.internal;

/**
 * The key of one of a record's {@link Terms}.
 *
 * @param phrase unique among the terms of its record
 * @param absent the value that it has until it is set
 * @param isRule whether a method that knows nothing of it would make wrong plans
 */
public record Term<T>(String phrase, T absent, boolean isRule) implements Feature {
    /** A method refuses a problem that sets it, unless the method lists it. */
    public static <T> Term<T> rule(String phrase, T absent) {
        return new Term<>(phrase, absent, true);
    }

    /** Any method may pass over it. */
    public static <T> Term<T> remark(String phrase, T absent) {
        return new Term<>(phrase, absent, false);
    }
}
