import { createExampleServer } from './server.mjs';

const server = await createExampleServer();
server.listen(0, '127.0.0.1', () => {
  console.log(`The examples are at http://127.0.0.1:${server.address().port}/`);
});
