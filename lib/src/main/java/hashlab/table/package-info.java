/** Dictionaries that change: chaining, open addressing and cuckoo hashing. */
@NullMarked
package hashlab.table;

import org.jspecify.annotations.NullMarked;
