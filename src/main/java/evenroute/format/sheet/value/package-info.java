/** Numbers, times, dates and amounts, as people write them in a cell. */
@NullMarked
package evenroute.format.sheet.value;

import org.jspecify.annotations.NullMarked;
