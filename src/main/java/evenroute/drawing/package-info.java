/** Maps and simple charts as plain shapes, with no toolkit, so that anything that can paint can show them. */
@NullMarked
package evenroute.drawing;

import org.jspecify.annotations.NullMarked;
