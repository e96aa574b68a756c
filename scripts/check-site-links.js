// Fails if a page of the built site links to a page or an anchor that is not there.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const pages = new Map(
  readdirSync('site', { recursive: true })
    .filter((name) => name.endsWith('.html'))
    .map((name) => pathToFileURL(`site/${name}`))
    .map((url) => [url.pathname, { url, html: readFileSync(url, 'utf8') }]),
);

function isBroken(target) {
  if (target.protocol !== 'file:') return false;
  // typedoc copies a linked page that is not one of its documents, which a browser shows raw.
  if (!existsSync(target) || target.pathname.endsWith('.md')) return true;
  const anchor = decodeURIComponent(target.hash.slice(1));
  return anchor !== '' && !pages.get(target.pathname)?.html.includes(`id="${anchor}"`);
}

for (const { url, html } of pages.values()) {
  const links = new Set([...html.matchAll(/<a [^>]*href="([^"]+)"/g)].map(([, link]) => link));
  for (const link of [...links].filter((link) => isBroken(new URL(link, url)))) {
    console.error(`${url.pathname}: broken link ${link}`);
    process.exitCode = 1;
  }
}
