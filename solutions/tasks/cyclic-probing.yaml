title: Linear probing, going round
class: CyclicProbing
notebook: '07'
position: 1
table: true
hints:
  - 'Write one search that returns the key''s slot, or else the empty slot at which it stops. `put`, `get` and `remove` all start with it.'
  - 'Deleting leaves a hole. Walk on to the next empty slot; a key in slot $j$ must move into the hole if `between(its home, hole, j)`.'
  - 'After a move, the hole is in slot $j$. A key that may stay does not end the walk.'
mistakes:
  just empties the slot:
    'if (between(h.hash(slots[j].key), hole, j))': 'if (false)'
  moves every key back:
    'if (between(h.hash(slots[j].key), hole, j))': 'if (true)'
  forgets that the table goes round:
    'between(h.hash(slots[j].key), hole, j)': 'h.hash(slots[j].key) <= hole'
  stops at the first key that stays:
    'hole = j; }': 'hole = j; } else break;'
