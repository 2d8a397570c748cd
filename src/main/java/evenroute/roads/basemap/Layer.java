package evenroute.roads.basemap;

/** What a base map shows, in the order of painting. */
public enum Layer {
    SEA(Form.AREA, DetailLevel.COUNTRY),
    ISLAND(Form.AREA, DetailLevel.COUNTRY),
    LAKE(Form.AREA, DetailLevel.COUNTRY),
    /** An island in a lake or a river. */
    ISLET(Form.AREA, DetailLevel.COUNTRY),
    BORDER(Form.LINE, DetailLevel.COUNTRY),
    COAST(Form.LINE, DetailLevel.COUNTRY),
    STREAM(Form.LINE, DetailLevel.CITY),
    RIVER(Form.LINE, DetailLevel.REGION),
    PATH(Form.LINE, DetailLevel.QUARTER),
    SERVICE_ROAD(Form.LINE, DetailLevel.TOWN),
    STREET(Form.LINE, DetailLevel.CITY),
    LOCAL_ROAD(Form.LINE, DetailLevel.COUNTY),
    MAIN_ROAD(Form.LINE, DetailLevel.REGION),
    MOTORWAY(Form.LINE, DetailLevel.COUNTRY),
    HAMLET(Form.NAME, DetailLevel.TOWN),
    SUBURB(Form.NAME, DetailLevel.TOWN),
    VILLAGE(Form.NAME, DetailLevel.COUNTY),
    TOWN(Form.NAME, DetailLevel.REGION),
    CITY(Form.NAME, DetailLevel.COUNTRY);

    /** A closed ring, a line, or one point to put a name at. */
    public enum Form {
        AREA,
        LINE,
        NAME
    }

    private final Form form;
    private final DetailLevel coarsest;

    Layer(Form form, DetailLevel coarsest) {
        this.form = form;
        this.coarsest = coarsest;
    }

    public Form form() {
        return form;
    }

    boolean isShownAt(DetailLevel detail) {
        return detail.compareTo(coarsest) <= 0;
    }

    public boolean isRoad() {
        return compareTo(SERVICE_ROAD) >= 0 && compareTo(MOTORWAY) <= 0;
    }
}
