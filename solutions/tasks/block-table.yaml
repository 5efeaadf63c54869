title: A table on a disk
class: BlockTable
notebook: '08'
position: 1
table: true
hints:
  - 'Use linear probing in which one probe is a whole block. Read it once, and search it in memory.'
  - 'Nothing is deleted, so a free word in a block means that no key has moved on from it.'
  - 'On a full device no free word ends the search. Count the blocks that you have read.'
mistakes:
  reads the block again for each word:
    'words[i] == key ||': 'device.read(block)[i] == key ||'
  never leaves the home block:
    'step < device.blocks()': 'step < 1'
  runs off the end:
    '(home + step) % device.blocks()': 'home + step'
  forgets to write:
    'device.write(place.block, place.words);': ''
