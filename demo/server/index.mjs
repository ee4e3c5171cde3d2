import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { frontPage } from './front-page.mjs';
import { mistakesIn } from './mistakes.mjs';
import { playgroundPage } from './playground-page.mjs';
import { restaurantPage } from './restaurant-page.mjs';
import { signUpPage } from './sign-up-page.mjs';
import { checkForm, FIRST_RESTAURANT } from './restaurant.mjs';

const LARGEST_BODY = 64 * 1024;
const POLICY = "default-src 'self'; form-action 'self'; require-trusted-types-for 'script'";
const TYPES = { css: 'text/css', js: 'text/javascript' };

function send(response, status, type, body, headers) {
  response.writeHead(status, {
    'content-type': `${type}; charset=utf-8`,
    'content-security-policy': POLICY,
    'x-content-type-options': 'nosniff',
    ...headers,
  });
  response.end(`${body}`);
}

/** The posted form, or nothing if it is too large. The excess is read and thrown away. */
async function readForm(request) {
  const chunks = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= LARGEST_BODY) chunks.push(chunk);
  }
  if (size <= LARGEST_BODY) return new URLSearchParams(Buffer.concat(chunks).toString());
}

async function sendFile(response, path) {
  const [, built, type] =
    /^(\/dist(?:\/locales|\/countries)?)?\/[\w.-]+\.(css|js)$/.exec(path) ?? [];
  const file = new URL(built ? `../..${path}` : `../public${path}`, import.meta.url);
  const body = type && (await readFile(file).catch(() => undefined));
  if (body) send(response, 200, TYPES[type], body);
  else send(response, 404, 'text/plain', 'Not found');
}

/** Keeps one restaurant, in memory. */
export function createDemoServer() {
  let restaurant = FIRST_RESTAURANT;

  async function save(request, response, lang) {
    const form = await readForm(request);
    if (!form) return send(response, 413, 'text/plain', 'The form is too large');
    const outcome = checkForm(form, lang);
    if (!outcome) return send(response, 400, 'text/plain', 'Unknown city');
    const { accepted, rejected } = outcome;
    if (rejected) {
      return send(response, 422, 'text/html', restaurantPage({ lang, restaurant, rejected }));
    }
    restaurant = accepted;
    send(response, 303, 'text/plain', 'Saved', { location: `/restaurant?lang=${lang}&saved` });
  }

  async function signUp(request, response, visitor) {
    const isPosted = request.method === 'POST';
    const form = isPosted ? await readForm(request) : undefined;
    if (isPosted && !form) return send(response, 413, 'text/plain', 'The form is too large');
    send(response, 200, 'text/html', signUpPage(visitor, form));
  }

  async function route(request, response) {
    // Resolved against a base, "//" would be taken for a host.
    const { pathname, searchParams } = new URL(`http://localhost/${request.url.slice(1)}`);
    const lang = searchParams.get('lang') === 'ru' ? 'ru' : 'en';
    if (pathname === '/playground') return send(response, 200, 'text/html', playgroundPage());
    if (pathname === '/mistakes')
      return send(response, 200, 'text/plain', mistakesIn(searchParams).join('; '));
    if (pathname === '/favicon.ico') return send(response, 204, 'text/plain', '');
    if (pathname === '/') return send(response, 200, 'text/html', frontPage());
    if (pathname === '/sign-up') return signUp(request, response, searchParams.get('from'));
    if (pathname !== '/restaurant') return sendFile(response, pathname);
    if (request.method === 'POST') return save(request, response, lang);
    const saved = searchParams.has('saved');
    send(response, 200, 'text/html', restaurantPage({ lang, restaurant, saved }));
  }

  return createServer((request, response) =>
    route(request, response).catch((error) => {
      console.error(error);
      send(response, 500, 'text/plain', 'The request failed');
    }),
  );
}
