/** Opening problems and exporting plans. */
@NullMarked
package evenroute.ui.files;

import org.jspecify.annotations.NullMarked;
