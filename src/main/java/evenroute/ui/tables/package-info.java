/** Lists as editable tables: the open problem's stops, vehicles and depots, and the parts that the import shares. */
@NullMarked
package evenroute.ui.tables;

import org.jspecify.annotations.NullMarked;
