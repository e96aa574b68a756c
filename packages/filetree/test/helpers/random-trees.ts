import fc from 'fast-check';
import { type Layout, NEW, OLD } from './folders.js';

// Few names, contents and dates, so that two trees collide in every way.
const name = fc.constantFrom('a', 'b', 'a b', 'a.txt', '-x', '.h', '日\n本');
const leaf = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.tuple(fc.constantFrom('', 'x', 'y', 'long'), fc.constantFrom(OLD, NEW)),
  },
  { weight: 1, arbitrary: fc.record({ link: fc.constantFrom('a', '..', 'nowhere') }) },
);

function layoutOf(depth: number): fc.Arbitrary<Layout> {
  const entry = depth === 0 ? leaf : fc.oneof(leaf, fc.record({ inner: layoutOf(depth - 1) }));
  return fc
    .dictionary(name, entry, { maxKeys: 6 })
    .map((entries) =>
      Object.fromEntries(
        Object.entries<any>(entries).flatMap(([base, value]) =>
          value.inner
            ? [
                [`${base}/`, ''],
                ...Object.entries(value.inner).map(([path, inner]) => [`${base}/${path}`, inner]),
              ]
            : [[base, value]],
        ),
      ),
    );
}

export const randomLayout = layoutOf(2);
