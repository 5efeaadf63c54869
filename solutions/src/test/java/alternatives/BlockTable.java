package alternatives;

import hashlab.family.HashFunction;
import hashlab.table.BlockDevice;
import java.util.Arrays;

/** Probes downwards, keeps each block sorted, and searches before it adds. */
class BlockTable {
  private final BlockDevice device;
  private final HashFunction h;

  BlockTable(BlockDevice device, HashFunction h) {
    this.device = device;
    this.h = h;
  }

  void add(long key) {
    if (contains(key)) {
      return;
    }
    for (int step = 0; step < device.blocks(); step++) {
      int block = Math.floorMod(h.hash(key) - step, device.blocks());
      long[] words = device.read(block);
      if (words[0] == 0) {
        words[0] = key;
        Arrays.sort(words);
        device.write(block, words);
        return;
      }
    }
    throw new IllegalStateException("full");
  }

  boolean contains(long key) {
    for (int step = 0; step < device.blocks(); step++) {
      long[] words = device.read(Math.floorMod(h.hash(key) - step, device.blocks()));
      boolean found = Arrays.binarySearch(words, key) >= 0;
      if (found || words[0] == 0) {
        return found;
      }
    }
    return false;
  }
}
