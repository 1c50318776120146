import { expect, test } from 'vitest';
import { blankParts, readUri, writeUri } from './uri';

test('a password with any signs goes into a URI and comes back', () => {
  const parts = {
    ...blankParts,
    user: 'a@b',
    password: 'p@ss:/?#% é',
    host: 'db',
    port: '5',
    path: 'x y',
    options: 'sslmode=require',
  };
  expect(readUri(writeUri(parts))).toEqual(parts);
});

test.each([
  'sqlite:////var/data/a.db',
  'duckdb:///a.duckdb',
  'postgresql+psycopg2://app@h/d',
  'clickhousedb+connect://h:8123/d',
  'mysql://app:XXXXXXXXXX@[::1]:3307/shop',
])('%s is unchanged by the form', (uri) => expect(writeUri(readUri(uri) ?? blankParts)).toBe(uri));

test('what the form cannot show stays a URI', () => {
  expect(['druid://h/d', 'nonsense', 'mysql://a:%zz@h/d'].map(readUri)).toEqual([undefined, undefined, undefined]);
});
