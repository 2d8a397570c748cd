package evenroute.roads.basemap;

/** What a base map shows, in the order of painting. */
public enum Layer {
    SEA(Form.AREA, Detail.COUNTRY),
    ISLAND(Form.AREA, Detail.COUNTRY),
    LAKE(Form.AREA, Detail.COUNTRY),
    /** An island in a lake or a river. */
    ISLET(Form.AREA, Detail.COUNTRY),
    BORDER(Form.LINE, Detail.COUNTRY),
    COAST(Form.LINE, Detail.COUNTRY),
    STREAM(Form.LINE, Detail.CITY),
    RIVER(Form.LINE, Detail.REGION),
    PATH(Form.LINE, Detail.QUARTER),
    SERVICE_ROAD(Form.LINE, Detail.TOWN),
    STREET(Form.LINE, Detail.CITY),
    LOCAL_ROAD(Form.LINE, Detail.COUNTY),
    MAIN_ROAD(Form.LINE, Detail.REGION),
    MOTORWAY(Form.LINE, Detail.COUNTRY),
    HAMLET(Form.NAME, Detail.TOWN),
    SUBURB(Form.NAME, Detail.TOWN),
    VILLAGE(Form.NAME, Detail.COUNTY),
    TOWN(Form.NAME, Detail.REGION),
    CITY(Form.NAME, Detail.COUNTRY);

    /** A closed ring, a line, or one point to put a name at. */
    public enum Form {
        AREA,
        LINE,
        NAME
    }

    private final Form form;
    private final Detail coarsest;

    Layer(Form form, Detail coarsest) {
        this.form = form;
        this.coarsest = coarsest;
    }

    public Form form() {
        return form;
    }

    boolean isShownAt(Detail detail) {
        return detail.compareTo(coarsest) <= 0;
    }

    public boolean isRoad() {
        return compareTo(SERVICE_ROAD) >= 0 && compareTo(MOTORWAY) <= 0;
    }
}
