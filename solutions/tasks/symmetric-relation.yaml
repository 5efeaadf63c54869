title: Is the relation symmetric?
class: SymmetricRelation
notebook: '00'
position: 1
hints:
  - 'For each pair you need to know whether its mirror image is in the list. What does `contains` cost on a list?'
  - 'Put all pairs in a `HashSet` first. Then look up `new Pair<>(b, a)` for each.'
mistakes:
  scans the list:
    'Set<Pair<T>> pairs = new HashSet<>(relation);': 'List<Pair<T>> pairs = relation;'
  keeps one partner for each item:
    'Set<Pair<T>> pairs = new HashSet<>(relation);': 'Map<T, T> partner = new HashMap<>(); relation.forEach(p -> partner.put(p.first(), p.second()));'
    'pairs.contains(new Pair<>(pair.second(), pair.first()))': 'pair.first().equals(partner.get(pair.second()))'
  removes a pair once it has been matched:
    'pairs.contains(': 'pairs.remove('
