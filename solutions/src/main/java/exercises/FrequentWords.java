package exercises;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Return the k most frequent words of a text, the most frequent first. Of two equally frequent
 * words, the one that appears earlier comes first. If there are fewer than k different words,
 * return them all. Count in one pass, with a dictionary.
 */
public class FrequentWords {
  public static <W> List<W> mostFrequent(List<W> text, int k) {
    // BEGIN SOLUTION
    Map<W, Integer> counts = new LinkedHashMap<>();
    for (W word : text) {
      counts.merge(word, 1, Integer::sum);
    }
    // The sort is stable, so ties stay in the order of first appearance.
    List<Map.Entry<W, Integer>> ranked = new ArrayList<>(counts.entrySet());
    ranked.sort((a, b) -> b.getValue() - a.getValue());
    return ranked.subList(0, Math.min(k, ranked.size())).stream().map(Map.Entry::getKey).toList();
    // END SOLUTION
  }
}
