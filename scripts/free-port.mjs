// Prints a port of 127.0.0.1 on which nothing listens just now.
import { createServer } from 'node:net';

const listener = createServer().listen(0, '127.0.0.1', () => {
  console.log(String(listener.address().port));
  listener.close();
});
