/**
 * The one plain, slow, obviously right judge. Every plan passes through here before anyone sees it. Only its results
 * are part of the public interface: {@code Front}, {@code JudgedPlan}, {@code JudgedRoute}, {@code Visit} and
 * {@code Violation}.
 */
@NullMarked
package evenroute.evaluation;

import org.jspecify.annotations.NullMarked;
