package evenroute.format.field;

import evenroute.model.Break;
import evenroute.model.Resource;
import evenroute.model.RoadVehicle;
import evenroute.model.internal.Keywords;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * A kind of value, and how any format reads and writes it.
 *
 * @param isNumber whether it is one number, whose decimal mark says something of its list's others
 * @param isLimit whether words such as "no limit" may stand for its absence
 */
public record ValueType<V>(
        Function<ValueReader, V> reader, BiConsumer<ValueWriter, V> writer, boolean isNumber, boolean isLimit) {
    static final ValueType<String> TEXT = words(ValueReader::text, ValueWriter::text);
    static final ValueType<String> DEPOT_ID = words(ValueReader::depot, ValueWriter::text);
    static final ValueType<Boolean> OWNERSHIP = words(in -> in.flag("own", "hired"), ValueWriter::flag);
    static final ValueType<Set<String>> SKILL_SET = words(ValueReader::skills, ValueWriter::skills);
    static final ValueType<List<Break>> BREAK_LIST = words(ValueReader::breaks, ValueWriter::breaks);
    static final ValueType<Map<Resource, Double>> WORKLOADS = words(ValueReader::workloads, ValueWriter::workloads);
    static final ValueType<Double> MOMENT = words(ValueReader::moment, ValueWriter::moment);
    static final ValueType<Integer> RANK = words(ValueReader::priority, (out, rank) -> out.number(rank));
    static final ValueType<Integer> WHOLE = number(ValueReader::count);
    static final ValueType<Double> AMOUNT = number(ValueReader::amount);
    static final ValueType<Double> DURATION = number(ValueReader::duration);
    static final ValueType<Double> WORKING_TIME = number(ValueReader::workingTime);
    static final ValueType<Double> DISTANCE = number(ValueReader::distance);
    static final ValueType<Double> PER_DISTANCE = number(ValueReader::perDistance);

    static final ValueType<Double> METRES = number(ValueReader::metres);
    static final ValueType<Double> TONNES = number(ValueReader::tonnes);
    static final ValueType<RoadVehicle> ROAD_CLASS =
            words(ValueReader::roadVehicle, (out, type) -> out.text(Keywords.of(type)));

    private static <V> ValueType<V> words(Function<ValueReader, V> reader, BiConsumer<ValueWriter, V> writer) {
        return new ValueType<>(reader, writer, false, false);
    }

    private static <V extends Number> ValueType<V> number(Function<ValueReader, V> reader) {
        return new ValueType<>(reader, (out, value) -> out.number(value.doubleValue()), true, false);
    }

    ValueType<V> orNoLimit() {
        return new ValueType<>(reader, writer, isNumber, true);
    }
}
