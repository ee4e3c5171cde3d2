// Run as a worker: reads texts with one build's core. Builds in one thread would share their registry.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';

const { folder, texts } = workerData;
const load = (entry) => import(pathToFileURL(join(folder, 'dist', entry, 'index.js')));
await load('international');
const { formatPhones, parsePhones } = await load('core');

parentPort.postMessage(
  texts.map(({ text, options }) => {
    const { value, problems } = parsePhones(text, options);
    return {
      value,
      shown: value && formatPhones(value, options),
      offers: problems.flatMap(({ suggestions = [] }) => suggestions),
    };
  }),
);
