/** Races the structures, the lab and the grader against their peers. */
@NullMarked
package hashlab.bench;

import org.jspecify.annotations.NullMarked;
