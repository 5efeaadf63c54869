/** The {@code hashlab} command. Its commands and flags are the API; these classes are not. */
@NullMarked
package hashlab.cli;

import org.jspecify.annotations.NullMarked;
