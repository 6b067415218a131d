const CAPACITY = 256;

/** Remembers the results of `make`. A full cache is emptied: that bounds memory and costs a hit nothing. */
export function cached<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      value = make(key);
      if (known.size >= CAPACITY) known.clear();
      known.set(key, value);
    }
    return value;
  };
}
