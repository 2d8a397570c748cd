package evenroute.drawing;

/** The colours of a drawing. The series start from Okabe and Ito's set, which colour-blind people can tell apart. */
public enum Palette {
    LIGHT,
    DARK;

    private static final int[] ON_LIGHT = {
        0x0072B2, 0xE69F00, 0x009E73, 0xD55E00, 0xCC79A7, 0x56B4E9, 0x332288, 0x882255, 0x999933, 0x555555
    };
    private static final int[] ON_DARK = {
        0x3D95E0, 0xE69F00, 0x1DB88A, 0xEE7020, 0xE08FBD, 0x9AD8FA, 0x9A86F0, 0xF0E442, 0xB5546E, 0xD0D0D0
    };
    static final int SERIES = ON_LIGHT.length;

    /** The colour of a route or a series. After ten they repeat. */
    public Colour series(int index) {
        return pick(ON_LIGHT[Math.floorMod(index, SERIES)], ON_DARK[Math.floorMod(index, SERIES)]);
    }

    public Colour paper() {
        return pick(0xFFFFFF, 0x0D1117);
    }

    public Colour ink() {
        return pick(0x24292F, 0xE6EDF3);
    }

    public Colour muted() {
        return pick(0x57606A, 0x8B949E);
    }

    public Colour rule() {
        return pick(0xD0D7DE, 0x30363D);
    }

    /** What the user has made or set aside. */
    public Colour picked() {
        return pick(0x8250DF, 0xBC8CFF);
    }

    /** What is within a tolerance. */
    public Colour good() {
        return pick(0x1A7F37, 0x3FB950);
    }

    /** What is nearly late. */
    public Colour caution() {
        return pick(0xBF8700, 0xE3B341);
    }

    /** What is unserved, late or outside a tolerance. */
    public Colour alarm() {
        return pick(0xCF222E, 0xF85149);
    }

    public Colour pick(int light, int dark) {
        return Colour.of(this == LIGHT ? light : dark);
    }
}
