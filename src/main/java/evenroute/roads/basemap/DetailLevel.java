package evenroute.roads.basemap;

/** The levels of detail, named after what fills a window at each. Each serves three times the scale of the one before. */
enum DetailLevel {
    BLOCK,
    QUARTER,
    TOWN,
    CITY,
    COUNTY,
    REGION,
    COUNTRY;

    private static final double FINEST_METRES_A_PIXEL = 0.4;
    private static final double METRES_A_DEGREE = 111_195;
    private static final int STEP = 3;

    static DetailLevel at(double metresAPixel) {
        DetailLevel found = BLOCK;
        for (DetailLevel detail : values()) {
            found = detail.leastMetresAPixel() <= metresAPixel ? detail : found;
        }
        return found;
    }

    @SuppressWarnings("EnumOrdinal")
    private double leastMetresAPixel() {
        return FINEST_METRES_A_PIXEL * Math.pow(STEP, ordinal());
    }

    /** The degrees of latitude in a pixel, at the largest scale that this level serves. */
    double pixel() {
        return leastMetresAPixel() / METRES_A_DEGREE;
    }

    /** Further out there is no room for the names of streets. */
    boolean namesStreets() {
        return compareTo(QUARTER) <= 0;
    }
}
