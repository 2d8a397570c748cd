package evenroute.format.sheet.day;

import evenroute.format.field.Field;
import evenroute.format.sheet.column.ListRow;
import evenroute.format.sheet.column.RowType;
import evenroute.model.Stop;

/** A stop with the row that it comes from, for the steps that read several rows together. */
final class OrderLine {
    final ListRow row;
    Stop stop;

    OrderLine(ListRow row, Stop stop) {
        this.row = row;
        this.stop = stop;
    }

    String id() {
        return stop.id();
    }

    String called() {
        return Site.called(false, id(), stop.place().name());
    }

    boolean isPickup() {
        return RowType.of(row.at(Field.TYPE).cell()) == RowType.PICKUP;
    }
}
