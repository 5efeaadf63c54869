title: Dynamic perfect hashing
class: DynamicPerfect
notebook: '09'
position: 1
table: true
hints:
  - 'When a new key''s slot is taken, rebuild only its bucket. Leave room for twice as many keys: $4N_i^2$ slots.'
  - 'Rebuild everything when $n$ may have doubled or halved. One way is to count down $n/2 + 2$ updates from each rebuild, with $2n + 8$ buckets.'
  - '`remove` may simply empty the slot here; the marks above serve the proof. The next rebuild gives the space back.'
mistakes:
  rebuilds everything at each update:
    'updatesLeft = n / 2 + 2;': 'updatesLeft = 1;'
  never rebuilds level 1:
    '--updatesLeft == 0': 'false'
  overwrites a key in its way:
    'slots[i].key == item.key': 'slots[i].key == item.key || slots.length > 1'
  does not shrink:
    'n--; countUpdate();': 'n--;'
  hashes twice in a look-up:
    'Item item = bucket.slots[bucket.h.hash(key)];': 'Item item = bucket.slots[bucket.h.hash(key)] == null ? null : bucket.slots[bucket.h.hash(key)];'
  compares keys as ints:
    'item.key == key': '(int) item.key == (int) key'
  counts a replaced key:
    'get(key).isEmpty() ? 1 : 0': '1'
