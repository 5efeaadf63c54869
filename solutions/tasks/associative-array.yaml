title: Your own java.util.Map
class: AssociativeArray
notebook: '08'
position: 2
table: true
hints:
  - 'Start from your growing table, with `SimpleEntry` objects in the chains. `hashCode()` can be negative, and `Math.abs` does not always mend that.'
  - 'For `entrySet()`, extend `AbstractSet` with `size()` and `iterator()`.'
  - 'The iterator must hand out the table''s own entries, so that `setValue` reaches them, and its `remove()` must update the size.'
mistakes:
  compares keys with ==:
    'entry.getKey().equals(key)': 'entry.getKey() == key'
  trusts Math.abs:
    'Math.floorMod(key.hashCode(), chains.size())': 'Math.abs(key.hashCode()) % chains.size()'
  never grows:
    '++n > chains.size()': '++n < 0'
  returns a copy of the entries:
    'return new Walk();': 'return new ArrayList<>(all()).iterator();'
