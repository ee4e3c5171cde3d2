class Markup extends String {}

function escape(value) {
  if (value instanceof Markup) return value;
  if (Array.isArray(value)) return value.map(escape).join('');
  if (value === false || value == null) return '';
  return `${value}`.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template in which every value is escaped, unless it came from this template itself. */
export const markup = (strings, ...values) =>
  new Markup(String.raw({ raw: strings }, ...values.map(escape)));

const PAGES = {
  '/': 'Overview',
  '/sign-up': 'Sign-up form',
  '/restaurant': 'Restaurant form',
  '/playground': 'Playground',
};

const linksFrom = (path, names) =>
  Object.entries({ ...PAGES, ...names }).map(
    ([href, name]) =>
      markup`<a href="${href}" ${href === path && markup`aria-current="page"`}>${name}</a>`,
  );

/** `pageNames` are the names of the pages in another language. */
export const layout = ({
  lang,
  title,
  scripts = [],
  modules = [],
  path,
  pageNames,
  links,
  content,
}) => markup`<!doctype html>
<html lang="${lang}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · phone-list-field</title>
  <link rel="stylesheet" href="/demo.css">
  ${scripts.map((src) => markup`<script defer src="${src}"></script>`)}
  ${modules.map((src) => markup`<script type="module" src="${src}"></script>`)}
</head>
<body>
  <header><a href="/"><strong>&lt;phone-list-field&gt;</strong></a><nav>${linksFrom(path, pageNames)}${links}</nav></header>
  <main><h1>${title}</h1>${content}</main>
</body>
</html>`;
