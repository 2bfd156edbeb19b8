// Step 3: the fields of the settings, and the question for the last quota.
import { $, address, amend, button, change, guarded, make, offer, withValues } from './common.js';
import { showStale } from './report.js';
import { say } from './words.js';

// The server says which settings apply. A field that stays is left in place, so that typing in it is not disturbed.
export function showFields(fields, refresh) {
  document.querySelectorAll('#go .row > label').forEach(line => fields.some(field => field.id === line.control.id) || line.remove());
  const last = new Map();
  for (const { id, key, label, folded, choices, value, columns, help } of fields) {
    const row = folded ? $('more').lastChild : $('fields');
    const listed = Object.keys(choices).length > 0;
    const input = $(id) ?? make(listed ? 'select' : 'input', { id, onchange: guarded(refresh) });
    input.oninput = () => setField(key, input.value);
    if (!input.isConnected) {
      const line = make('label', {}, make('span'), input, make('datalist', { id: `${id}-columns` }), make('small'));
      last.has(row) ? last.get(row).after(line) : row.prepend(line);
    }
    last.set(row, input.parentElement);
    input.previousSibling.textContent = label;
    input.parentElement.querySelector('small').textContent = help.idle ? `${say('app.field.idle')} ${help.note}` : help.note;
    // The field that has the focus is never disabled, since the keyboard would lose its place.
    input.disabled = help.idle && document.activeElement !== input;
    input.onblur = () => { input.disabled = help.idle && !input.ariaInvalid; };
    if (!listed) input.placeholder = help.unset;
    offer(input.nextSibling, columns.map(name => [name, say('app.field.column', name)]));
    if (columns.length) input.setAttribute('list', `${id}-columns`);
    const text = address().choices.fields?.[key] ?? value;
    if (listed) offer(input, Object.entries(text === '' || text in choices ? choices : { ...choices, [text]: text }), text);
    else if (input.value !== text) input.value = text;
  }
}

function setField(key, text) {
  // The mark is removed as soon as the user types. Removing it later would move the buttons while the user is clicking one.
  $('place')?.remove();
  amend({ choices: withValues(address().choices, 'fields', { [key]: text }) });
  showStale();
}

// An answer without a value only leads to the field in which the user enters one.
export function askLastQuota(question) {
  const box = $('quota-question');
  box.hidden = !question;
  box.firstChild.textContent = question?.prompt ?? '';
  box.lastChild.replaceChildren(...(question?.answers ?? []).map(({ label, key, value }) => button(label, async () => {
    const id = key.split('.')[1];
    if (value) await change('fields', { [id]: value });
    // A user who has moved to another control while the server was replying keeps the focus there.
    if (document.activeElement === document.body || box.contains(document.activeElement)) $(id).focus();
  })));
}
