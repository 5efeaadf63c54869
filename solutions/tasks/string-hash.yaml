title: Hashing strings
class: StringHash
notebook: '03'
position: 1
hints:
  - 'Keep the coefficients in a list, and extend it when a longer string comes. Never change one.'
  - 'A short string acts as if it were padded with zeros. So no byte may count as 0.'
  - 'Java''s bytes are signed. Use `Byte.toUnsignedInt(b) + 1`, and multiply in a `long`.'
mistakes:
  lets a zero byte count as padding:
    '(bytes[i]) + 1': '(bytes[i])'
  uses signed bytes:
    'Byte.toUnsignedInt(bytes[i])': 'bytes[i]'
  draws new coefficients for each string:
    'while (coefficients.size()': 'coefficients.clear(); while (coefficients.size()'
  multiplies in an int:
    'long digit =': 'int digit ='
  reuses its coefficients:
    'coefficients.get(i)': 'coefficients.get(0)'
