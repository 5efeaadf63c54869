package hashlab.lab;

import java.util.function.IntFunction;

/** Where outcomes came from: which family, by which method, and what to call the i-th. */
record Origin(String family, boolean exact, IntFunction<String> name) {}
