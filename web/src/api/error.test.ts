import { expect, test } from 'vitest';
import { errorFrom } from './error';

test.each([
  [404, '{"message":"Not found"}', 'It has been deleted, or you have no access to it.'],
  [404, '{"message":"This dashboard has no chart 7."}', 'This dashboard has no chart 7.'],
  [400, '{"errors":[{"message":"One"},{"message":"Two"}]}', 'One\nTwo'],
  [400, '{"message":{"slug":["Too long.","Add a letter."]}}', 'slug: Too long. Add a letter.'],
  [502, '<h1>Bad Gateway</h1>', 'Oriel is not answering (status 502). Try again in a moment.'],
  [500, '', 'The server answered with status 500.'],
])('%i %s is put in words', (status, body, message) => {
  expect(errorFrom(status, body).message).toBe(message);
});
