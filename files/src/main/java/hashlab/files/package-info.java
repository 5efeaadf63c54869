/**
 * Reads text and CSV as people save them. Shared by the lab and the grader; not part of the API.
 */
@NullMarked
package hashlab.files;

import org.jspecify.annotations.NullMarked;
