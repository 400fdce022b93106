// A line of the author's text as Markdown that shows it as written, with its URLs as links.

/** What GitHub links by itself, up to a character that no URL holds: a blank, a quote, or punctuation outside ASCII. */
const URL_LIKE =
  /(?<![a-z])(?:(?:https?|ftp):\/\/|(?<![\w./@-])www\.)(?:[!#-;=?-_a-~]|[^\p{ASCII}\p{P}\p{Z}\p{C}]|…)+/giu;

const OPENERS = new Map([
  [')', '('],
  [']', '['],
  ['}', '{'],
]);

/** GitHub reads a bare URL before it reads escapes, so what looks like one but is not linked is broken up. */
function escape(text: string): string {
  return text.replace(/[\\`*_[\]<>&#|~$]|:(?=\/\/)|(?<=www)\./gi, '\\$&');
}

/** A URL less the punctuation of the sentence around it. */
function trim(url: string): string {
  const count = (character: string): number => url.split(character).length;
  const surplus = new Map(Array.from(OPENERS, ([closer, opener]) => [closer, count(closer) - count(opener)]));
  let end = url.length;
  for (; ; end--) {
    const last = url[end - 1]!;
    if (surplus.get(last)! > 0) surplus.set(last, surplus.get(last)! - 1);
    else if (!".,:;!?'*".includes(last)) return url.slice(0, end);
  }
}

/** It has a host, and was not cut short, as help cuts a long default. */
function leadsSomewhere(url: string, found: string): boolean {
  return /^(\w+:\/\/|www\.)[\p{L}\p{N}[]/iu.test(url) && !/…|\.{3}\]?$/.test(found);
}

function link(url: string): string {
  const bare = /^www/i.test(url);
  // Renderers disagree on whether `<...>` decodes an entity.
  if (!bare && !/&#?\w+;/.test(url)) return `<${url}>`;
  return `[${escape(url)}](<${bare ? 'http://' : ''}${url.replace(/\\/g, '\\\\').replace(/&/g, '&amp;')}>)`;
}

/** Escapes what is active anywhere in a line, then what is active at its start, then keeps its indent. */
export function markdownLine(line: string): string {
  let text = '';
  let done = 0;
  for (const { 0: found, index } of line.matchAll(URL_LIKE)) {
    const url = trim(found);
    if (!leadsSomewhere(url, found)) continue;
    // After a `!`, a link would be an image.
    text += escape(line.slice(done, index)).replace(/!$/, '\\!') + link(url);
    done = index + url.length;
  }
  return (text + escape(line.slice(done)))
    .replace(/^[-+=:]|(?<=^\d+)[.)]/, '\\$&')
    .replace(/^\s+/, (indent) => '&nbsp;'.repeat(indent.length));
}
