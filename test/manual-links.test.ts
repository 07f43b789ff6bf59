import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';

const manual = readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));

const anchorsOf = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/^#+ (.+)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it.each(['README.md', 'CONTRIBUTING.md', ...manual])('every link in %s leads somewhere', (page) => {
  const links = readFileSync(page, 'utf8').match(/(?<=\]\()(?!https?:)[^)\s]+/g) ?? [];
  const broken = links.filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

it('lists every page of the manual in the README', () => {
  const readme = readFileSync('README.md', 'utf8');
  expect(manual.filter((page) => !readme.includes(`(${page}`))).toEqual([]);
});
