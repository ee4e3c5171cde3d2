import { createDemoServer } from './server/index.mjs';

const server = createDemoServer();
const listen = (port) => server.listen(port, '127.0.0.1');

server.on('listening', () => {
  console.log(`The demo is at http://127.0.0.1:${server.address().port}/`);
});
server.on('error', (error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  listen(0);
});
listen(Number(process.env.PORT ?? 8000));
