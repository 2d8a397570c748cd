/**
 * Where a Java program starts: {@link evenroute.library.Evenroute} reads problems and writes plans, and
 * {@link evenroute.library.Planner} solves. Part of the public interface.
 */
@NullMarked
package evenroute.library;

import org.jspecify.annotations.NullMarked;
