// The page's language, and its words. The server makes messages.js from its own message files.
import catalogue from './messages.js';

const PLACE = /\{(\d+)(?:\|([^{}]*))?}/g;

export const languages = Object.keys(catalogue.messages);
export const startLanguage = catalogue.start;

// The language that the page is drawn in.
export const language = () => document.documentElement.lang;

// Whether the user has asked for a language, in the menu or by starting harvestfit in one that is not the default.
export const isChosen = address => languages.includes(address.language) || catalogue.chosen;

// The user's own choice comes first, and then the language that the last config named.
export const languageOf = address => [address.language, !catalogue.chosen && address.named, startLanguage].find(code => languages.includes(code));

// Fills the places of a message as the server does: {0} takes a figure, and {0|season|seasons} the form that agrees with it.
export function sayIn(code, key, ...figures) {
  const messages = catalogue.messages[code];
  const patterns = messages['plural.forms'].split(' ').map(pattern => new RegExp(`^(?:${pattern})$`));
  return messages[key].replace(PLACE, (place, index, forms) => forms === undefined
    ? figures[index]
    : forms.split('|').at(patterns.findIndex(pattern => pattern.test(figures[index]))));
}

export const say = (key, ...figures) => sayIn(language(), key, ...figures);

// A note that is kept in the address is worded in every language, since the language may change while it is shown.
export const sayInAll = key => Object.fromEntries(languages.map(code => [code, sayIn(code, key)]));

// Writes the fixed text. An element inside a sentence, such as a link, stands in its place {0}.
export function translate(code) {
  document.documentElement.lang = code;
  for (const node of document.querySelectorAll('[data-say]')) {
    const [before, ...after] = say(node.dataset.say, '{0}').split('{0}');
    node.replaceChildren(before, ...node.children, ...after);
  }
}
