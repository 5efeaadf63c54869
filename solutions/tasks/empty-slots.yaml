title: Two expectations
class: EmptySlots
notebook: '01'
position: 3
hints:
  - 'Find the probability for one slot, or for one key, and then use linearity of expectation.'
  - 'Each of the $u$ keys is in the set with probability $n/u$. How many of them have $x \bmod m$ equal to the slot?'
  - 'In Java, `1 / m` is 0.'
mistakes:
  divides integers:
    '1.0 / m': '1 / m'
  uses the limit for large m:
    'Math.pow(1 - 1.0 / m, n)': 'Math.exp(-(double) n / m)'
  assumes that m divides u:
    '(double) n * candidates / u': '(double) n / m'
  overflows:
    '(double) n * candidates': '(double) (n * candidates)'
