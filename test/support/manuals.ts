import { Flag, Option, Subcommand } from 'argclass';
import MarkdownIt from 'markdown-it';
import { classOf } from './build-class.js';
import { exec } from './system.js';

/** A program that has the text wherever an author can put one. */
export function programSaying(text: string) {
  const Inner = classOf({}, { description: text, usage: text, examples: [text] });
  return classOf(
    { quiet: Flag({ description: text }), mode: Option({ valueName: text, section: text }), inner: Subcommand(Inner) },
    { description: text, version: text, sections: { Notes: text } },
  );
}

/** What mandoc finds wrong with a page. */
export function lint(input: string) {
  const { stdout, stderr } = exec('mandoc', ['-T', 'lint', '-W', 'warning'], { input });
  return stdout + stderr;
}

/** The tokens of a Markdown document, with those of its inline text among them. HTML is recognised. */
export function tokensOf(document: string) {
  return new MarkdownIt({ html: true }).parse(document, {}).flatMap((token) => [token, ...(token.children ?? [])]);
}

/** The markup of a document, apart from how its text is broken into paragraphs and lines. */
export function markupOf(document: string) {
  return tokensOf(document)
    .map(({ type }) => type)
    .filter((type) => !/^(text|inline|hardbreak|paragraph_)/.test(type));
}

/** The text of a document's paragraphs, and its links, as GitHub's own renderer gives them. */
export function onGitHub(input: string) {
  const extensions = ['autolink', 'table', 'strikethrough', 'tagfilter', 'tasklist'].flatMap((name) => ['-e', name]);
  const html = exec('cmark-gfm', extensions, { input }).stdout;
  const entities = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#x27;': "'", '&amp;': '&' };
  const decode = (text: string) => text.replace(/&#?\w+;/g, (entity) => entities[entity]);
  const textOf = (inner: string) => decode(inner.replace(/<\/?(a|br)\b[^>]*>/g, ''));
  return {
    paragraphs: Array.from(html.matchAll(/<p>(.*?)<\/p>/gs), ([, inner]) => textOf(inner)),
    links: Array.from(html.matchAll(/<a href="(.*?)">(.*?)<\/a>/g), ([, href, inner]) => ({
      href: decode(href),
      text: textOf(inner),
    })),
  };
}
