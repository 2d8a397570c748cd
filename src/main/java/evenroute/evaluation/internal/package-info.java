/** The one plain, slow, obviously right judge. Every plan passes through here before anyone sees it. */
@NullMarked
package evenroute.evaluation.internal;

import org.jspecify.annotations.NullMarked;
