// Step 2: the data as they were understood, the questions about them, and the role of each column.
import { $, address, button, call, change, focusNextStep, go, guarded, make, offer, showError, whenMoved, withValues } from './common.js';
import { askLastQuota, showFields } from './fields.js';
import { language, say } from './words.js';

const ROLES = ['time', 'by', 'catch', 'catch-part', 'indices', 'count', 'index-errors', 'effort', 'covariates', 'spawners', 'recruits', 'returns-at-age', 'rival', 'unused'];
// Roles that are a field among the settings, which then names the column.
const SETTINGS = ['target', 'last-quota', 'area', 'floor', 'max-share'];
const SINGLE = ['time', 'catch', 'count', 'effort', 'spawners', 'recruits', 'rival', ...SETTINGS];
const MEASURED = ['catch', 'count', 'indices', 'effort', 'covariates', 'spawners', 'recruits', 'area'];
// Keys to which each answer adds, where another would replace the last.
const GATHERED = ['by', 'missing', 'nil', 'sheet'];

// What the server last said about the address.
let settings = { data: {} }, drafts = 0;

export async function showDraft() {
  const turn = ++drafts;
  const { desk, choices, stock = '' } = address();
  const seen = desk !== '0' && await call('POST', `desks/${desk}/preview/${encodeURIComponent(stock)}`, JSON.stringify(choices)).catch(fault => {
    $('check').hidden = $('go').hidden = true;
    throw fault;
  });
  if (turn !== drafts) return;
  $('check').hidden = $('go').hidden = !seen;
  if (!seen) return;
  settings = JSON.parse(seen.settings);
  $('undo').hidden = !history.state;
  showQuestion(seen.question);
  $('notes').replaceChildren(...seen.notes.map(note => make('li', { textContent: note })));
  showRoles(seen.columns);
  showData(seen);
  showFields(seen.fields, showDraft);
  askLastQuota(seen.lastQuota);
  $('run').disabled = !seen.table.length || Boolean(seen.question);
  $('waiting').hidden = !seen.question;
  if (seen.error) showError(seen.error, seen.field);
  showPlace(seen.place, seen.field);
}

whenMoved(showDraft);

// Repeats a formula under its field, with its fault marked. A question about the formula stands there too.
function showPlace(place, id) {
  $('place')?.remove();
  const above = place && $(id) ? $(id).parentElement : $('check-title');
  if (above.nextElementSibling !== $('question')) above.after($('question'));
  if (!place || !$(id)) return;
  const { text, from, to } = place;
  const mark = make('mark', { textContent: text.slice(from, to) || '\u00a0' });
  $(id).parentElement.querySelector('small').append(make('code', { id: 'place' }, text.slice(0, from), mark, text.slice(to)));
  $('more').open = true;
}

function showQuestion(question) {
  const box = $('question');
  box.hidden = !question;
  box.firstChild.textContent = question?.prompt ?? '';
  const answers = (question?.answers ?? []).map(({ label, key, value }) => button(label, () => answer(key, value)));
  // The items that can be ticked are those of the first answers.
  if (question?.several) answers.splice(question.several.items.length, 0, severalOf(question.several));
  box.lastChild.replaceChildren(...answers);
}

// The answer in which any number of items are ticked.
function severalOf({ label, items, joiner }) {
  const boxes = items.map(() => make('input', { type: 'checkbox' }));
  const ticked = () => items.filter((item, i) => boxes[i].checked).map(item => item.value);
  const confirm = Object.assign(button(label, () => answer(items[0].key, joiner ? ticked().join(joiner) : ticked())), { disabled: true });
  return make('p', { className: 'several', onchange: () => { confirm.disabled = !ticked().length; } },
    `${say('app.check.several')} `, ...items.map((item, i) => make('label', {}, boxes[i], ` ${item.label}`)), confirm);
}

async function answer(key, value) {
  const [table, name] = key.split('.');
  const before = settings.data[name];
  if (table === 'data') {
    const all = name === 'where' ? { ...before, ...value } : GATHERED.includes(name) ? [].concat(before ?? [], value) : value;
    // What was typed into the field for the same key would overrule the answer.
    await go({ choices: withValues(withValues(address().choices, 'data', { [name]: all }), 'fields', { [name]: undefined }) });
  } else {
    await change('fields', { [name]: Array.isArray(value) ? [].concat((name === 'free' && $('free')?.value) || [], value).join('; ') : value });
  }
  focusNextStep();
}

// Names every role, so that a column which loses one is not recognised again by its header.
function assign(columns, column, key) {
  const roleOf = other => other === column ? key : other.key === key && SINGLE.includes(key) ? 'unused' : other.key;
  const named = role => columns.filter(other => roleOf(other) === role).map(other => other.name);
  const { 'catch-part': added, ...data } = Object.fromEntries(ROLES.map(role => [role, SINGLE.includes(role) ? named(role)[0] ?? null : named(role)]));
  if (added.length) data.catch = [data.catch ?? [], added].flat().join(' + ');
  const setAside = other => roleOf(other) === 'unused' && (other.key !== 'unused' || [].concat(settings.data.unused ?? []).includes(other.name));
  data.unused = columns.filter(setAside).flatMap(other => other.name.split(' + '));
  if (!data.count && settings.data.count) data.counted = null;
  if (settings.data['each-column'] || settings.data['each-row']) data.catch = null;
  data['log-covariates'] = [].concat(settings.data['log-covariates'] ?? []).filter(name => data.covariates.includes(name));
  const fields = Object.fromEntries([key, ...columns.map(other => other.key)].filter(role => SETTINGS.includes(role)).map(role => [role, named(role)[0] ?? '']));
  const units = Object.fromEntries(columns.filter(other => !MEASURED.includes(roleOf(other)) && other.name in (settings.units ?? {})).map(other => [other.name, null]));
  return go({ choices: Object.entries({ data, fields, units }).reduce((choices, [table, values]) => withValues(choices, table, values), address().choices) });
}

// The rows stay in place while the roles and the language do, so that a unit can be typed while the last one is being checked.
function showRoles(columns) {
  const body = $('roles').querySelector('tbody');
  const roles = JSON.stringify([language(), ...columns.map(({ name, key }) => [name, key])]);
  const focused = body.contains(document.activeElement) && document.activeElement.ariaLabel;
  $('roles').hidden = !columns.length;
  if (body.dataset.roles !== roles) body.replaceChildren(...columns.map(column => rowOf(column, columns)));
  body.dataset.roles = roles;
  columns.forEach((column, row) => {
    const unit = body.rows[row].querySelector('input');
    if (unit && unit !== document.activeElement) unit.value = column.unit;
    body.rows[row].querySelector('select').value = column.key;
  });
  [...body.querySelectorAll('[aria-label]')].find(field => field.ariaLabel === focused)?.focus();
}

function rowOf(column, columns) {
  const role = make('select', { ariaLabel: say('app.columns.role-of', column.name), onchange: guarded(() => assign(columns, column, role.value)) });
  // An arrow key opens the list. On a closed list it would give the column each role that it passes, and take that from another column.
  role.onkeydown = event => {
    if (!/^Arrow/.test(event.key) || event.altKey || !role.showPicker) return;
    event.preventDefault();
    role.showPicker();
  };
  const addable = column.key !== 'catch' && columns.some(other => other.key === 'catch');
  offer(role, [...ROLES, ...SETTINGS].filter(key => addable || key !== 'catch-part').map(key => [key, say(`app.role.${key}`)]), column.key);
  const unit = make('input', { ariaLabel: say('app.columns.unit-of', column.name), onchange: guarded(() => change('units', { [column.name]: unit.value })) });
  return make('tr', {}, make('th', { scope: 'row', textContent: column.name }), make('td', {}, role), make('td', {}, MEASURED.includes(column.key) ? unit : ''));
}

function showData({ table, charts, stocks, shown }) {
  const [headers = [], ...rows] = table;
  const line = (tag, cells) => make('tr', {}, ...cells.map(cell => make(tag, { className: 'number', textContent: cell })));
  $('previewed').hidden = stocks.length < 2;
  offer($('preview-stock'), stocks.map(name => [name, name]), shown);
  // The server draws the charts, and escapes every text in them.
  $('charts').innerHTML = charts.join('');
  $('table').hidden = !rows.length;
  $('table').firstChild.textContent = stocks.length > 1 ? say('app.check.table-of', shown, stocks.length) : say('app.check.table');
  $('table').querySelector('thead').replaceChildren(line('th', headers));
  $('table').querySelector('tbody').replaceChildren(...rows.map(cells => line('td', cells)));
}
