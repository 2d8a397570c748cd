package evenroute.format.json;

import evenroute.format.Spelling;
import evenroute.format.Text;
import evenroute.format.field.Field;
import evenroute.format.field.Property;
import evenroute.format.field.ValueReader;
import evenroute.format.field.ValueWriter;
import evenroute.model.Break;
import evenroute.model.Depot;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.internal.Keywords;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads and writes the keys that {@link Field} describes. */
final class JsonFields {
    static final List<Property<Stop, ?>> OF_STOPS =
            Stream.of(Field.values()).flatMap(field -> field.ofStop().stream()).toList();
    static final List<Property<Vehicle, ?>> OF_VEHICLES = Stream.of(Field.values())
            .flatMap(field -> field.ofVehicle().stream())
            .toList();

    private final JsonTimes times;
    private final List<String> depots;

    JsonFields(Units units, List<Depot> depots) {
        this.times = new JsonTimes(units);
        this.depots = depots.stream().map(Depot::id).toList();
    }

    /** These keys, and then those of the properties. */
    static <T> List<String> keys(List<String> others, List<Property<T, ?>> properties) {
        return Stream.concat(others.stream(), properties.stream().map(Property::key))
                .toList();
    }

    <T> T read(JsonValue json, T blank, List<Property<T, ?>> properties) {
        T owner = blank;
        for (Property<T, ?> property : properties) {
            if (json.has(property.key())) {
                owner = property.read(owner, new MemberReader(json.get(property.key())));
            }
        }
        return owner;
    }

    <T> JsonObject write(T owner, List<Property<T, ?>> properties, JsonObject json) {
        properties.forEach(property -> property.write(owner, new MemberWriter(json, property.key())));
        return json;
    }

    String depot(JsonValue id) {
        if (!depots.contains(id.text())) {
            throw id.error("there is no depot " + Text.quote(id.text()) + ". " + Spelling.advice(id.text(), depots));
        }
        return id.text();
    }

    private final class MemberReader implements ValueReader {
        private final JsonValue value;

        MemberReader(JsonValue value) {
            this.value = value;
        }

        @Override
        public String text() {
            return value.text();
        }

        @Override
        public boolean flag(String yes, String no) {
            return value.flag();
        }

        @Override
        public int count() {
            return value.count();
        }

        @Override
        public int priority() {
            return value.whole();
        }

        @Override
        public double amount() {
            return value.amount();
        }

        @Override
        public double duration() {
            return value.amount();
        }

        @Override
        public double distance() {
            return value.amount();
        }

        @Override
        public double perDistance() {
            return value.amount();
        }

        @Override
        public double moment() {
            return times.moment(value);
        }

        @Override
        public Set<String> skills() {
            return Set.copyOf(value.texts());
        }

        @Override
        public List<Break> breaks() {
            return value.items().stream()
                    .map(rest -> JsonBreaks.read(rest, times))
                    .toList();
        }

        @Override
        public Map<Resource, Double> workloads() {
            value.allowing(Keywords.all(Resource.class));
            Map<Resource, Double> workloads = new EnumMap<>(Resource.class);
            for (Resource resource : Resource.values()) {
                value.find(Keywords.of(resource)).ifPresent(amount -> workloads.put(resource, amount.number()));
            }
            return workloads;
        }

        @Override
        public String depot() {
            return JsonFields.this.depot(value);
        }

        @Override
        public boolean isNoLimit() {
            return value.isNull();
        }

        @Override
        public RuntimeException mustBe(String wanted) {
            return value.mustBe(wanted);
        }

        @Override
        public RuntimeException error(String message) {
            return value.refusal(message);
        }
    }

    private final class MemberWriter implements ValueWriter {
        private final JsonObject json;
        private final String key;

        MemberWriter(JsonObject json, String key) {
            this.json = json;
            this.key = key;
        }

        @Override
        public void text(String text) {
            json.put(key, text);
        }

        @Override
        public void flag(boolean flag) {
            json.put(key, flag);
        }

        @Override
        public void number(double number) {
            json.put(key, number);
        }

        @Override
        public void moment(double time) {
            json.put(key, times.spelled(time, false));
        }

        @Override
        public void skills(Set<String> skills) {
            json.put(key, skills);
        }

        @Override
        public void workloads(Map<Resource, Double> workloads) {
            JsonObject amounts = new JsonObject();
            workloads.forEach((resource, amount) -> amounts.put(Keywords.of(resource), amount));
            json.put(key, amounts);
        }

        @Override
        public void breaks(List<Break> breaks) {
            json.put(
                    key,
                    breaks.stream().map(rest -> JsonBreaks.write(rest, times)).toList());
        }
    }
}
