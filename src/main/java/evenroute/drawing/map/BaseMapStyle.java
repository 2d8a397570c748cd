package evenroute.drawing.map;

import evenroute.drawing.Colour;
import evenroute.drawing.Palette;
import evenroute.roads.basemap.Layer;

/** Greys and one pale blue, so that every strong colour on the map is a route. */
record BaseMapStyle(Palette palette, double metresAPixel) {
    /** Lines have their usual width at this scale, and grow slowly as the map comes closer. */
    private static final double USUAL_METRES_A_PIXEL = 12;

    Colour land() {
        return palette.pick(0xF7F7F4, 0x13181F);
    }

    Colour colourOf(Layer layer) {
        return switch (layer) {
            case SEA, LAKE -> palette.pick(0xD8E7F1, 0x12283B);
            case ISLAND, ISLET -> land();
            case COAST, STREAM, RIVER -> palette.pick(0xC2DAEA, 0x1A3750);
            case BORDER -> palette.pick(0xC9C0D0, 0x453D52);
            case PATH -> palette.pick(0xDEDEDA, 0x272D36);
            case SERVICE_ROAD -> palette.pick(0xE4E4E1, 0x222831);
            case STREET -> palette.pick(0xDADBDA, 0x2A313B);
            case LOCAL_ROAD -> palette.pick(0xCFD1D1, 0x343C47);
            case MAIN_ROAD -> palette.pick(0xC3C5C6, 0x404954);
            case MOTORWAY -> palette.pick(0xB6B9BC, 0x4B5561);
            case HAMLET, SUBURB, VILLAGE -> smallNames();
            case TOWN, CITY -> palette.pick(0x4D555E, 0xA9B2BC);
        };
    }

    Colour smallNames() {
        return palette.pick(0x687079, 0x8B949E);
    }

    /** Of a line, or the height of a name's letters. */
    double sizeOf(Layer layer) {
        double growth = Math.max(0.8, Math.min(3.2, Math.pow(USUAL_METRES_A_PIXEL / metresAPixel, 0.42)));
        return switch (layer) {
            case SEA, ISLAND, LAKE, ISLET -> 0;
            case COAST, BORDER, PATH -> 1;
            case STREAM, SERVICE_ROAD -> 0.8 * growth;
            case STREET -> 1.2 * growth;
            case RIVER -> 1.4 * growth;
            case LOCAL_ROAD -> 1.8 * growth;
            case MAIN_ROAD -> 2.5 * growth;
            case MOTORWAY -> 3 * growth;
            case HAMLET, SUBURB -> 9.5;
            case VILLAGE -> 10;
            case TOWN -> 11;
            case CITY -> 13;
        };
    }

    boolean isDashed(Layer layer) {
        return layer == Layer.BORDER || layer == Layer.PATH;
    }
}
