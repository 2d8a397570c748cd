package evenroute.format.json;

import evenroute.model.Break;
import java.util.List;
import java.util.stream.Stream;

/** One of a vehicle's "breaks". */
final class JsonBreaks {
    private static final List<String> KEYS = List.of("minutes", "from", "to", "after_work", "after_driving");

    private JsonBreaks() {}

    static Break read(JsonValue json, JsonTimes times) {
        double minutes = positive(json.allowing(KEYS).get("minutes"));
        boolean isTimed = json.has("from") || json.has("to");
        if (Stream.of(isTimed, json.has("after_work"), json.has("after_driving"))
                        .filter(given -> given)
                        .count()
                != 1) {
            throw json.error("a break must say when it is due in one way. Give it \"from\" and \"to\", or"
                    + " \"after_work\", or \"after_driving\".");
        }
        if (isTimed) {
            if (!json.has("from") || !json.has("to")) {
                throw json.error("a break needs both \"from\" and \"to\", its earliest and its latest start.");
            }
            return new Break.Within(minutes, times.read(json));
        }
        return json.has("after_work")
                ? new Break.AfterWork(minutes, positive(json.get("after_work")))
                : new Break.AfterDriving(minutes, positive(json.get("after_driving")));
    }

    private static double positive(JsonValue minutes) {
        if (minutes.number() <= 0) {
            throw minutes.mustBe("a number above 0");
        }
        return minutes.number();
    }

    static JsonObject write(Break rest, JsonTimes times) {
        JsonObject json = new JsonObject().put("minutes", rest.minutes());
        if (rest instanceof Break.Within within) {
            times.write(within.start(), false, json);
        } else if (rest instanceof Break.AfterWork after) {
            json.put("after_work", after.work());
        } else if (rest instanceof Break.AfterDriving after) {
            json.put("after_driving", after.driving());
        }
        return json;
    }
}
