package evenroute.format.geo;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import evenroute.drawing.Palette;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Handout;
import evenroute.format.PlainText;
import evenroute.format.table.CellValue;
import evenroute.format.table.ExportTable;
import evenroute.format.table.ScheduleColumns;
import evenroute.format.table.ScheduleTable;
import evenroute.format.table.SummaryTables;
import evenroute.model.Position;
import java.io.IOException;
import java.io.OutputStream;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes GeoJSON (RFC 7946): a line for each route, and a point for each row of the schedule, with its cells. */
public final class GeoJsonWriter {
    private final Handout handout;
    private final JsonGenerator json;

    private GeoJsonWriter(Handout handout, JsonGenerator json) {
        this.handout = handout;
        this.json = json;
    }

    public static void write(Handout handout, OutputStream out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            new GeoJsonWriter(handout, json).collection();
        }
    }

    private void collection() throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "FeatureCollection");
        field("name", CellValue.of(handout.title()));
        field("note", CellValue.of(handout.scenario().note()));
        field("attribution", CellValue.of(handout.credit().orElse("")));
        json.writeArrayFieldStart("features");
        routes();
        points();
        json.writeEndArray();
        json.writeEndObject();
    }

    /** A GIS shows only what a feature holds, so each line has the date and the credit too. */
    private void routes() throws IOException {
        ExportTable table = SummaryTables.ofRoutes(handout);
        List<List<CellValue>> rows = table.rows();
        for (int i = 0; i < rows.size(); i++) {
            JudgedRoute route = handout.plan().routes().get(i);
            int colour =
                    handout.colours().of(route.vehicle().id(), Palette.LIGHT).rgb();
            Map<String, CellValue> properties = new LinkedHashMap<>();
            handout.date().ifPresent(day -> properties.put("date", new CellValue.Day(day)));
            properties.put(ScheduleColumns.TYPE, CellValue.of("route"));
            properties.putAll(byColumn(table, rows.get(i)));
            properties.put("stroke", CellValue.of(String.format(Locale.ROOT, "#%06x", colour)));
            properties.put("attribution", CellValue.of(handout.credit().orElse("")));
            startFeature(properties);
            line(handout.trackOf(route));
            json.writeEndObject();
        }
    }

    private void points() throws IOException {
        Map<CellValue, @Nullable Position> positions = new HashMap<>();
        handout.problem().places().forEach(place -> positions.put(CellValue.of(place.id()), place.position()));
        ExportTable table = ScheduleTable.of(handout).whole();
        for (List<CellValue> row : table.rows()) {
            Map<String, CellValue> properties = byColumn(table, row);
            startFeature(properties);
            // A break has no place, and so no geometry.
            Position position = positions.get(properties.get(ScheduleColumns.ID));
            if (position == null) {
                json.writeNull();
            } else {
                startGeometry("Point");
                coordinates(position);
                json.writeEndObject();
            }
            json.writeEndObject();
        }
    }

    private static Map<String, CellValue> byColumn(ExportTable table, List<CellValue> row) {
        Map<String, CellValue> cells = new LinkedHashMap<>();
        row.forEach(cell -> cells.put(table.columns().get(cells.size()), cell));
        return cells;
    }

    private void startFeature(Map<String, CellValue> properties) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        for (Map.Entry<String, CellValue> property : properties.entrySet()) {
            field(PlainText.of(property.getKey()), property.getValue());
        }
        json.writeEndObject();
        json.writeFieldName("geometry");
    }

    private void line(List<Position> track) throws IOException {
        if (track.isEmpty()) {
            json.writeNull();
            return;
        }
        List<List<Position>> parts = Antimeridian.cut(track);
        if (parts.size() == 1) {
            startGeometry("LineString");
            coordinates(parts.get(0));
        } else {
            startGeometry("MultiLineString");
            json.writeStartArray();
            for (List<Position> part : parts) {
                coordinates(part);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void coordinates(List<Position> line) throws IOException {
        json.writeStartArray();
        for (Position position : line) {
            coordinates(position);
        }
        json.writeEndArray();
    }

    private void startGeometry(String type) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", type);
        json.writeFieldName("coordinates");
    }

    private void coordinates(Position position) throws IOException {
        json.writeStartArray();
        json.writeNumber(Figures.number(position.x(), 6));
        json.writeNumber(Figures.number(position.y(), 6));
        json.writeEndArray();
    }

    /** An empty one is left out. */
    private void field(String name, CellValue value) throws IOException {
        if (value instanceof CellValue.Amount amount) {
            json.writeNumberField(name, amount.number());
        } else if (value instanceof CellValue.Time time) {
            json.writeStringField(name, DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time.moment()));
        } else if (value instanceof CellValue.Day day) {
            json.writeStringField(name, day.date().toString());
        } else if (value instanceof CellValue.Text text && !text.text().isEmpty()) {
            json.writeStringField(name, PlainText.of(text.text()));
        }
    }
}
