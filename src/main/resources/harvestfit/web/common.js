// The page's address, its calls to the server, and its one place for errors.
//
// All that the page shows follows from its address: a set of chosen files (called a desk), the user's choices, a run, and a language. None of these ever changes on the
// server, so Back, reload and a second tab show what they showed before. Every default, check and message comes from the server.
import { language, languageOf, say, translate } from './words.js';

export const $ = id => document.getElementById(id);
export const make = (tag, properties, ...children) => {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
};
export const button = (label, action) => make('button', { type: 'button', textContent: label, onclick: guarded(action) });
export const offer = (select, choices, chosen) =>
  select.replaceChildren(...choices.map(([value, label]) => new Option(label, value, false, String(value) === String(chosen))));

const views = [];

// Registers a part of the page, which is drawn again whenever the address moves.
export const whenMoved = view => views.push(view);

// The language that the user last picked in the menu. It is not a step, so Back does not undo it.
let picked = null, translated = null;

export function show() {
  picked ??= address().language;
  if (picked && picked !== address().language) amend({ language: picked });
  const wanted = languageOf(address());
  if (wanted !== translated) translate(translated = wanted);
  $('language').value = wanted;
  return Promise.all(views.map(view => view()));
}

export function pickLanguage(code) {
  picked = code;
  return show();
}

export function address() {
  const { choices = '{}', ...rest } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  return { desk: '0', ...rest, choices: JSON.parse(choices) };
}

export const link = ({ choices, ...rest }) => `#${new URLSearchParams(Object.entries({ ...rest, choices: JSON.stringify(choices) }).filter(([, value]) => value))}`;

// A step that Back can undo.
export function go(changed) {
  history.pushState('step', '', link({ ...address(), ...changed }));
  return show();
}

export const amend = changed => history.replaceState(history.state, '', link({ ...address(), ...changed }));
export const withValues = (choices, table, values) => ({ ...choices, [table]: { ...choices[table], ...values } });
export const change = (table, values) => go({ choices: withValues(address().choices, table, values) });

export async function call(method, path, body) {
  const response = await fetch(path, { method, body, headers: { 'Harvestfit-Language': language() } }).catch(() => {
    throw new Error(say('app.connection-lost'));
  });
  const answer = await response.json();
  if (!response.ok) throw Object.assign(new Error(answer.error), { field: answer.field });
  return answer;
}

// Marks the field that is at fault. A message may name several fields, so one whose text it quotes comes first.
export function showError(message, id) {
  $('error').textContent = message;
  const inputs = [...document.querySelectorAll('#go input, #go select')];
  const quoted = inputs.filter(input => input.value && message.includes(say('app.quoted', input.value)));
  const named = input => input.id === id;
  const wrong = message && (quoted.find(named) ?? quoted[0] ?? inputs.find(named));
  inputs.forEach(input => { input.ariaInvalid = input === wrong ? 'true' : null; });
  if (wrong) wrong.disabled = false;
  $('more').open ||= Boolean(wrong) && $('more').contains(wrong);
}

export function guarded(action) {
  return async event => {
    showError('');
    try {
      await action(event);
    } catch (fault) {
      showError(fault.message, fault.field);
      document.querySelector('[aria-invalid]')?.focus();
    }
  };
}

// Moves the keyboard's focus to the open question, or else to the data as they were understood. A user who has gone on to a field
// while the server was answering keeps the focus, since the rest of what they type would otherwise be lost.
export function focusNextStep() {
  if (document.activeElement.matches('#roles :is(input, select), #go :is(input, select)')) return;
  [$('question').firstChild, $('check-title'), $('files')].find(node => node.checkVisibility()).focus();
}
