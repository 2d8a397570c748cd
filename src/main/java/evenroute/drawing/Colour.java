package evenroute.drawing;

/** An sRGB colour such as {@code 0x0072B2}, with an opacity from 0 to 1. */
public record Colour(int rgb, double opacity) {
    public static final Colour NONE = new Colour(0, 0);

    static Colour of(int rgb) {
        return new Colour(rgb, 1);
    }

    public Colour faded(double share) {
        return new Colour(rgb, opacity * share);
    }
}
