package hashlab.family;

/** A function from keys to slots 0, …, m − 1. */
@FunctionalInterface
public interface HashFunction {
  /** Returns the key's slot, the same at every call. */
  int hash(long key);
}
