package hashlab.family;

/** Turns a word of up to eight ASCII letters into a key and back, a byte for each letter. */
public final class ShortWord {
  private ShortWord() {}

  /** Returns the word's key. The last letter is its lowest byte. */
  public static long key(String word) {
    if (word.length() > 8 || word.chars().anyMatch(letter -> letter == 0 || letter > 127)) {
      throw new IllegalArgumentException("\"" + word + "\" is not a word of up to 8 ASCII letters");
    }
    long key = 0;
    for (char letter : word.toCharArray()) {
      key = key << 8 | letter;
    }
    return key;
  }

  /** Returns the word that has this key. */
  public static String word(long key) {
    return key == 0 ? "" : word(key >>> 8) + (char) (key & 0xff);
  }
}
