/** Each vehicle's day along an axis of time. */
@NullMarked
package evenroute.drawing.timeline;

import org.jspecify.annotations.NullMarked;
