package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.field.Property;
import evenroute.format.field.ValueReader;
import evenroute.format.sheet.value.Amounts;
import evenroute.format.sheet.value.BadValue;
import evenroute.format.sheet.value.CarriedWorkloads;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.format.sheet.value.LooseText;
import evenroute.format.sheet.value.Numbers;
import evenroute.format.sheet.value.Priorities;
import evenroute.format.sheet.value.VehicleSizes;
import evenroute.format.sheet.value.WorkingDay;
import evenroute.format.sheet.value.YesOrNo;
import evenroute.model.Break;
import evenroute.model.Resource;
import evenroute.model.RoadVehicle;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Reads a list's cells into the properties that {@link Field} describes. */
public final class CellValues<T> {
    private static final Set<String> CURRENCIES = LooseText.setOf("eur usd gbp chf");

    private final ListCells list;
    private final Map<Field, Property<T, ?>> properties = new EnumMap<>(Field.class);
    private final Spans spans;
    private final Function<CellRef, String> depots;
    private final UnaryOperator<String> skillSpelling;

    /**
     * For the stops or the vehicles.
     *
     * @param depots finds a depot's id, or throws
     * @param skillSpelling gives a skill in lower case as the open problem spells it
     */
    public CellValues(
            ListCells list,
            Function<Field, Optional<Property<T, ?>>> described,
            Spans spans,
            Function<CellRef, String> depots,
            UnaryOperator<String> skillSpelling) {
        this.list = list;
        this.spans = spans;
        this.depots = depots;
        this.skillSpelling = skillSpelling;
        list.listing().kind().fields().stream()
                .filter(field -> list.indexOf(field) >= 0 || field == Field.BREAKS)
                .forEach(field -> described.apply(field).ifPresent(property -> properties.put(field, property)));
    }

    /** Changes the owner by the cells that are new or edited. Bad ones are reported. Times are put on this day. */
    public T read(ListRow row, T owner, WorkingDay day) {
        T changed = owner;
        for (Map.Entry<Field, Property<T, ?>> entry : properties.entrySet()) {
            // A depot may have been renamed since its cell was written.
            if (row.isEdited(entry.getKey()) || entry.getKey() == Field.FROM_DEPOT) {
                changed = read(row, entry.getKey(), entry.getValue(), changed, day);
            }
        }
        return changed;
    }

    private T read(ListRow row, Field field, Property<T, ?> property, T owner, WorkingDay day) {
        List<CellRef> cells = row.filled(field);
        if (cells.isEmpty() && field != Field.BREAKS) { // A break may be in other columns alone.
            return row.isNew() ? owner : property.cleared(owner);
        }
        CellRef ref = cells.isEmpty() ? row.at(field) : cells.get(0);
        return ref.attempt(() -> property.read(owner, new CellReader(row, ref, day)))
                .orElse(owner);
    }

    private final class CellReader implements ValueReader {
        private final ListRow row;
        private final CellRef ref;
        private final WorkingDay day;

        CellReader(ListRow row, CellRef ref, WorkingDay day) {
            this.row = row;
            this.ref = ref;
            this.day = day;
        }

        @Override
        public String text() {
            return ref.text();
        }

        @Override
        public boolean flag(String yes, String no) {
            return YesOrNo.read(ref.cell(), yes, no);
        }

        @Override
        public int count() {
            return Numbers.whole(ref.cell(), number());
        }

        @Override
        public int priority() {
            return Priorities.read(ref.cell());
        }

        @Override
        public double amount() {
            return CURRENCIES.contains(Numbers.unitOf(ref.cell()))
                    ? number()
                    : Numbers.withoutUnit(ref.cell(), number());
        }

        private double number() {
            return Numbers.notNegative(ref.cell(), list.marks().number(ref));
        }

        @Override
        public double duration() {
            DurationUnit usual = list.listing().kind() == ListKind.STOPS
                    ? list.listing().conventions().service()
                    : DurationUnit.MINUTES;
            return Amounts.minutes(ref, DurationUnit.in(ref.heading()).orElse(usual), list.marks());
        }

        @Override
        public double workingTime() {
            return Amounts.workingTime(ref, DurationUnit.in(ref.heading()), list.marks());
        }

        @Override
        public double distance() {
            return Numbers.notNegative(ref.cell(), Amounts.km(ref, list.distanceUnitOf(ref.column()), list.marks()));
        }

        @Override
        public double metres() {
            return VehicleSizes.metres(ref, list.marks());
        }

        @Override
        public double tonnes() {
            return VehicleSizes.tonnes(ref, list.marks());
        }

        @Override
        public RoadVehicle roadVehicle() {
            return VehicleSizes.type(ref.cell());
        }

        @Override
        public double perDistance() {
            return amount() / list.distanceUnitOf(ref.column()).toKm(1);
        }

        @Override
        public double moment() {
            return day.window(spans.from(ref), ref).from();
        }

        @Override
        public Set<String> skills() {
            return list.skills(row.row()).stream().map(skillSpelling).collect(Collectors.toSet());
        }

        @Override
        public List<Break> breaks() {
            return new BreakCells(row, spans, day).read();
        }

        @Override
        public Map<Resource, Double> workloads() {
            return CarriedWorkloads.read(ref, list.marks(), list.distanceUnitOf(ref.column()));
        }

        @Override
        public String depot() {
            return depots.apply(ref);
        }

        @Override
        public boolean isNoLimit() {
            return Amounts.isNoLimit(ref.cell());
        }

        @Override
        public RuntimeException mustBe(String wanted) {
            return new BadValue(ref.cell(), "is not " + wanted + ".");
        }

        @Override
        public RuntimeException error(String message) {
            return new BadValue(message);
        }
    }
}
