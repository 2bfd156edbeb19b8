// All that the page shows follows from its address: a desk of files, the user's choices, and a run. None of these ever changes on the
// server, so Back, reload and a second tab show what they showed before. Every default, check and message comes from the server.
const ROLES = {
  time: 'Season', by: 'Name of the stock', catch: 'Catch', 'catch-part': 'More catch, to add to the other', indices: 'Index of the stock', count: 'Count of a herd', 'index-errors': 'Standard error of an index',
  effort: 'Effort', covariates: 'Food or weather', spawners: 'Spawners', recruits: 'Recruits', 'returns-at-age': 'Returns of one age', rival: 'Another forecast',
  unused: 'Not used',
};
// Roles that are a field among the settings, which then names the column.
const SETTINGS = { target: 'Target', 'last-quota': 'Last quota', area: 'Area', floor: 'Floor', 'max-share': 'Largest share' };
const SINGLE = ['time', 'catch', 'count', 'effort', 'spawners', 'recruits', 'rival', ...Object.keys(SETTINGS)];
const MEASURED = ['catch', 'count', 'indices', 'effort', 'covariates', 'spawners', 'recruits', 'area'];
// Keys to which each answer adds, where another would replace the last.
const GATHERED = ['by', 'missing', 'nil', 'sheet'];
const NO_FILES = { names: [], tables: [] };

const $ = id => document.getElementById(id);
const make = (tag, properties, ...children) => {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
};
const button = (label, action) => make('button', { type: 'button', textContent: label, onclick: guarded(action) });
const offer = (select, choices, chosen) =>
  select.replaceChildren(...choices.map(([value, label]) => new Option(label, value, false, String(value) === String(chosen))));

// What the server last said about the address.
let chosen = NO_FILES, settings = { data: {} }, ran = null, drafts = 0, watches = 0;

function address() {
  const { choices = '{}', ...rest } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  return { desk: '0', ...rest, choices: JSON.parse(choices) };
}

const link = ({ choices, ...rest }) => `#${new URLSearchParams(Object.entries({ ...rest, choices: JSON.stringify(choices) }).filter(([, value]) => value))}`;

// A step that Back can undo.
function go(changed) {
  history.pushState('step', '', link({ ...address(), ...changed }));
  return show();
}

const amend = changed => history.replaceState(history.state, '', link({ ...address(), ...changed }));
const withValues = (choices, table, values) => ({ ...choices, [table]: { ...choices[table], ...values } });
const change = (table, values) => go({ choices: withValues(address().choices, table, values) });

async function call(method, path, body) {
  const response = await fetch(path, { method, body }).catch(() => {
    throw new Error('The connection to harvestfit was lost. If its window is still open, try again; if not, start it again.');
  });
  const answer = await response.json();
  if (!response.ok) throw Object.assign(new Error(answer.error), { field: answer.field });
  return answer;
}

const previewOf = ({ desk, choices, stock = '' }) => call('POST', `desks/${desk}/preview/${encodeURIComponent(stock)}`, JSON.stringify(choices));

// Marks the field that the server names, or else the one whose text the message quotes.
function showError(message, id) {
  $('error').textContent = message;
  const inputs = [...document.querySelectorAll('#go input, #go select')];
  const wrong = message && (inputs.find(input => input.value && message.includes(`'${input.value}'`)) ?? inputs.find(input => input.id === id));
  inputs.forEach(input => { input.ariaInvalid = input === wrong ? 'true' : null; });
  $('more').open ||= Boolean(wrong) && $('more').contains(wrong);
}

function guarded(action) {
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

const show = () => Promise.all([showDraft(), showRun()]);

// Resolves to the table that a new one replaces ('' if it is to be added) and whether the answers so far hold for it, or to null if it is not wanted.
function askWhere(file, tables, answered) {
  const box = $('clash');
  box.hidden = false;
  box.firstChild.textContent = `What is ${file.name}?`;
  return new Promise(resolve => {
    const answer = (label, value) => button(label, () => { box.hidden = true; resolve(value); });
    const replacing = replaces => !answered ? [answer(`Replace ${replaces} with it`, { replaces, keep: true })] : [
      answer(`Replace ${replaces} with it, and forget my answers and settings`, { replaces, keep: false }),
      answer(`It is a new version of ${replaces}: replace that, and keep my answers and settings`, { replaces, keep: true })];
    box.lastChild.replaceChildren(...tables.flatMap(replacing), answer('Add it to the others', { replaces: '', keep: true }), answer('Leave it out', null));
    box.firstChild.focus();
  });
}

// The address moves only once every file has arrived, so a step that fails loses nothing.
async function add(files) {
  const is = (file, ending) => ending.test(file.name);
  const afresh = files.some(file => is(file, /\.zip$/i) || (chosen.example && !is(file, /\.json$/i)));
  let { desk, choices, run } = afresh ? { desk: '0', choices: {} } : address();
  let tables = afresh ? [] : chosen.tables;
  for (const file of files.toSorted((a, b) => is(b, /\.zip$/i) - is(a, /\.zip$/i))) {
    const asked = tables.length && !is(file, /\.(toml|json|zip)$/i);
    const place = asked ? await askWhere(file, tables, Object.keys(choices).length > 0) : { replaces: '', keep: true };
    if (!place) continue;
    ({ desk } = await call('PUT', `desks/${desk}/files/${encodeURIComponent(file.name)}/${encodeURIComponent(place.replaces)}`, file));
    if (is(file, /\.zip$/i)) {
      const archived = await call('GET', `desks/${desk}/files`);
      if (archived.example && files.length > 1) desk = '0';
      else tables = archived.tables;
    }
    if (place.replaces) choices = await stillFitting(desk, place.keep ? choices : {});
  }
  await go({ desk, choices, run, stock: null, sheet: null });
  ($('question').hidden ? $('check-title') : $('question').firstChild).focus();
}

// Answers about a table that has gone are dropped if they stand in the way of the tables that are left.
async function stillFitting(desk, choices) {
  const seen = await previewOf({ desk, choices });
  if (seen.table.length) return choices;
  const none = table => Object.fromEntries(Object.keys(JSON.parse(seen.settings)[table] ?? {}).map(key => [key, null]));
  const bare = { ...choices, data: none('data'), units: none('units') };
  return (await previewOf({ desk, choices: bare })).error ? choices : bare;
}

async function remove(name) {
  if (chosen.names.length === 1) return startAgain();
  const { desk } = await call('DELETE', `desks/${address().desk}/files/${encodeURIComponent(name)}`);
  return go({ desk, choices: await stillFitting(desk, address().choices) });
}

const startAgain = (desk = '0') => go({ desk, choices: {}, run: null, stock: null, sheet: null, language: null });

async function showDraft() {
  const turn = ++drafts;
  const now = address();
  const focused = document.activeElement.ariaLabel;
  const [files, seen] = now.desk === '0' ? [NO_FILES] : await Promise.all([call('GET', `desks/${now.desk}/files`), previewOf(now)]).catch(fault => {
    $('check').hidden = $('go').hidden = true;
    throw fault;
  });
  if (turn !== drafts) return;
  showFiles(files);
  $('check').hidden = $('go').hidden = !seen;
  if (!seen) return;
  settings = JSON.parse(seen.settings);
  $('undo').hidden = !history.state;
  showQuestion(seen.question);
  $('notes').replaceChildren(...seen.notes.map(note => make('li', { textContent: note })));
  showRoles(seen.columns);
  showData(seen);
  showFields(seen.fields);
  $('run').disabled = !seen.table.length || Boolean(seen.question);
  $('waiting').hidden = !seen.question;
  if (seen.error) showError(seen.error, seen.field);
  showPlace(seen.place, seen.field);
  [...document.querySelectorAll('#roles [aria-label]')].find(field => field.ariaLabel === focused)?.focus();
}

// Repeats a formula under its field, with its fault marked. A question about the formula stands there too.
function showPlace(place, id) {
  $('place')?.remove();
  const above = place && $(id) ? $(id).parentElement : $('check-title');
  if (above.nextElementSibling !== $('question')) above.after($('question'));
  if (!place || !$(id)) return;
  const { text, from, to } = place;
  const mark = make('mark', { textContent: text.slice(from, to) || '\u00a0' });
  $(id).parentElement.append(make('code', { id: 'place' }, text.slice(0, from), mark, text.slice(to)));
  $('more').open = true;
}

function showFiles(files) {
  chosen = files;
  $('chosen').hidden = !files.names.length;
  $('names').replaceChildren(...files.names.map(name => make('li', {}, name, Object.assign(button('Remove', () => remove(name)), { ariaLabel: `Remove ${name}` }))));
  $('carried').textContent = [files.compared && 'The new advice will be compared with the last.',
    files.dropped && 'The last quota and the other settings of that season were not carried on.',
    files.altered && 'The tables in this archive have been changed since its report was made: their checksums differ.'].filter(Boolean).join(' ');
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
    'Or tick several: ', ...items.map((item, i) => make('label', {}, boxes[i], ` ${item.label}`)), confirm);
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
  ($('question').hidden ? $('check-title') : $('question').firstChild).focus();
}

// Names every role, so that a column which loses one is not recognised again by its header.
function assign(columns, column, key) {
  const roleOf = other => other === column ? key : other.key === key && SINGLE.includes(key) ? 'unused' : other.key;
  const named = role => columns.filter(other => roleOf(other) === role).map(other => other.name);
  const { 'catch-part': added, ...data } = Object.fromEntries(Object.keys(ROLES).map(role => [role, SINGLE.includes(role) ? named(role)[0] ?? null : named(role)]));
  if (added.length) data.catch = [data.catch ?? [], added].flat().join(' + ');
  const setAside = other => roleOf(other) === 'unused' && (other.key !== 'unused' || [].concat(settings.data.unused ?? []).includes(other.name));
  data.unused = columns.filter(setAside).flatMap(other => other.name.split(' + '));
  if (!data.count && settings.data.count) data.counted = null;
  if (settings.data['each-column'] || settings.data['each-row']) data.catch = null;
  data['log-covariates'] = [].concat(settings.data['log-covariates'] ?? []).filter(name => data.covariates.includes(name));
  const fields = Object.fromEntries([key, ...columns.map(other => other.key)].filter(role => role in SETTINGS).map(role => [role, named(role)[0] ?? '']));
  const units = Object.fromEntries(columns.filter(other => !MEASURED.includes(roleOf(other)) && other.name in (settings.units ?? {})).map(other => [other.name, null]));
  return go({ choices: Object.entries({ data, fields, units }).reduce((choices, [table, values]) => withValues(choices, table, values), address().choices) });
}

function showRoles(columns) {
  $('roles').hidden = !columns.length;
  $('roles').querySelector('tbody').replaceChildren(...columns.map(column => {
    const role = make('select', { ariaLabel: `What ${column.name} holds`, onchange: guarded(() => assign(columns, column, role.value)) });
    const addable = column.key !== 'catch' && columns.some(other => other.key === 'catch');
    offer(role, Object.entries({ ...ROLES, ...SETTINGS }).filter(([key]) => addable || key !== 'catch-part'), column.key);
    const unit = make('input', { ariaLabel: `Unit of ${column.name}`, value: column.unit, onchange: guarded(() => change('units', { [column.name]: unit.value })) });
    return make('tr', {}, make('th', { scope: 'row', textContent: column.name }), make('td', {}, role), make('td', {}, MEASURED.includes(column.key) ? unit : ''));
  }));
}

function showData({ table, charts, stocks, shown }) {
  const [headers = [], ...rows] = table;
  const line = (tag, cells) => make('tr', {}, ...cells.map(cell => make(tag, { className: 'number', textContent: cell })));
  $('previewed').hidden = stocks.length < 2;
  offer($('preview-stock'), stocks.map(name => [name, name]), shown);
  // The server draws the charts, and escapes every text in them.
  $('charts').innerHTML = charts.join('');
  $('table').hidden = !rows.length;
  $('table').firstChild.textContent = stocks.length > 1 ? `The table of ${shown}, one of ${stocks.length} stocks` : 'The table as understood';
  $('table').querySelector('thead').replaceChildren(line('th', headers));
  $('table').querySelector('tbody').replaceChildren(...rows.map(cells => line('td', cells)));
}

// The server says which settings apply. A field that stays is left in place, so that typing in it is not disturbed.
function showFields(fields) {
  document.querySelectorAll('#go .row > label').forEach(line => fields.some(field => field.id === line.control.id) || line.remove());
  const last = new Map();
  for (const { id, label, folded, choices, value, columns } of fields) {
    const row = folded ? $('more').lastChild : $('fields');
    const listed = Object.keys(choices).length > 0;
    const input = $(id) ?? make(listed ? 'select' : 'input', { id, oninput: () => setField(id, input.value), onchange: guarded(showDraft) });
    if (!input.isConnected) {
      const line = make('label', {}, make('span'), input, make('datalist', { id: `${id}-columns` }));
      last.has(row) ? last.get(row).after(line) : row.prepend(line);
    }
    last.set(row, input.parentElement);
    input.previousSibling.textContent = label;
    offer(input.nextSibling, columns.map(name => [name, `The column ${name}`]));
    if (columns.length) input.setAttribute('list', `${id}-columns`);
    const text = address().choices.fields?.[id] ?? value;
    if (listed) offer(input, Object.entries(text === '' || text in choices ? choices : { ...choices, [text]: text }), text);
    else if (input.value !== text) input.value = text;
  }
  $('offer').hidden = !chosen.lastAdvice || $('last-quota')?.value !== '';
  $('offer').textContent = `Use last year's advice, ${chosen.lastAdvice}, as the last quota`;
}

function setField(id, text) {
  // The mark is removed as soon as the user types. Removing it later would move the buttons while the user is clicking one.
  $('place')?.remove();
  amend({ choices: withValues(address().choices, 'fields', { [id]: text }) });
  showStale();
}

function showStale() {
  if (!ran) return;
  const now = address();
  const own = { ...now, desk: ran.desk, choices: JSON.parse(ran.choices) };
  $('stale').hidden = link(own) === link(now);
  $('its-own').href = link(own);
}

// Follows the run in the address until it is over. Returns whether it has a report.
async function showRun() {
  const turn = ++watches;
  const { run } = address();
  const busy = on => { $('stop').hidden = $('bar').hidden = !on; };
  if (ran?.run !== run) [ran, $('read').hidden] = [null, true];
  busy(false);
  $('state').textContent = $('count').textContent = '';
  while (run) {
    const view = await call('GET', `runs/${run}/state`);
    if (turn !== watches) return false;
    const { phase, done, total, what, error, field } = view.state;
    const said = { waiting: 'Waiting for another run to finish.', running: 'Working.', done: 'The report is ready.', stopped: 'The run was stopped.', failed: 'The run failed.' }[phase];
    if ($('state').textContent !== said) $('state').textContent = said;
    $('count').textContent = done < total ? `${done} of ${total} ${what}` : '';
    done < total ? $('bar').value = done / total : $('bar').removeAttribute('value');
    busy(['waiting', 'running'].includes(phase));
    ran = { ...view, run };
    showStale();
    if (phase === 'failed' && $('stale').hidden) showError(error, field);
    if (phase === 'done') showReport();
    if ($('stop').hidden) return phase === 'done';
    await new Promise(resolve => setTimeout(resolve, 200));
  }
  return false;
}

// Shows the sheet that the address names. A frame that is made anew leaves no step in the browser's history.
function showReport(then) {
  const { language = ran.language, sheet: page } = address();
  const sheet = ran.sheets.find(one => one.page === page) ?? ran.sheets[0];
  const at = name => new URL(`runs/${ran.run}/${language}/${name}`, location).href;
  if (then || $('report').dataset.shows !== at(sheet.page)) {
    $('report').replaceWith(make('iframe', { id: 'report', title: 'The advice', src: at(sheet.page), onload: () => { follow($('report').contentDocument?.URL); then?.(); then = null; } }));
    $('report').dataset.shows = at(sheet.page);
  }
  $('alone').href = at(sheet.report);
  $('download').href = at('archive');
  $('word').href = at(sheet.word);
  $('word').hidden = !sheet.word;
  $('print').hidden = sheet.page === sheet.report;
  const advised = ran.sheets.some(one => one.word);
  $('read-title').textContent = advised ? '4. Read the advice' : '4. Read the report';
  $('language').parentElement.hidden = !advised;
  $('sheets').hidden = ran.sheets.length < 2;
  offer($('sheet'), ran.sheets.map(one => [one.page, one.name]), sheet.page);
  $('language').value = language;
  $('read').hidden = false;
}

// A link within the frame, or Back, may lead to another stock's sheet or to the region's page, which is then the one to print and save.
function follow(url) {
  if (!ran || !url) return;
  const at = name => new URL(`runs/${ran.run}/${$('language').value}/${name}`, location).href;
  const sheet = ran.sheets.find(one => [one.page, one.report].map(at).includes(url.replace(/#.*/, '')));
  if (!sheet || at(sheet.page) === $('report').dataset.shows) return;
  $('report').dataset.shows = at(sheet.page);
  amend({ sheet: sheet.page });
  showReport();
}

async function run() {
  const { desk, choices, run: before } = address();
  const started = await call('POST', `desks/${desk}/run`, JSON.stringify(choices));
  if (before && !$('stop').hidden) await call('POST', `runs/${before}/stop`);
  history.pushState(null, '', link({ ...address(), desk, choices, run: started.run, sheet: null }));
  $('undo').hidden = true;
  if (await showRun()) {
    $('read-title').focus();
    $('read').scrollIntoView();
  }
}

addEventListener('popstate', guarded(show));
// A full report has an origin of its own, so its address cannot be read from here, and it sends that address itself.
addEventListener('message', event => { if (event.source === $('report').contentWindow) follow(String(event.data)); });
addEventListener('dragover', event => { event.preventDefault(); $('drop').classList.add('over'); });
addEventListener('dragleave', () => $('drop').classList.remove('over'));
addEventListener('drop', event => {
  event.preventDefault();
  $('drop').classList.remove('over');
  const files = [...event.dataTransfer.files];
  if (files.length) guarded(() => add(files))();
});
$('files').onchange = guarded(() => {
  const files = [...$('files').files];
  $('files').value = '';
  return add(files);
});
$('paste').onclick = guarded(() => add([new File([$('pasted').value], `pasted-${chosen.names.length + 1}.txt`)]));
$('again').onclick = guarded(async () => { await startAgain(); $('files').focus(); });
$('undo').onclick = () => history.back();
$('offer').onclick = guarded(() => change('fields', { 'last-quota': chosen.lastAdvice }));
$('preview-stock').onchange = guarded(() => { amend({ stock: $('preview-stock').value }); return showDraft(); });
['language', 'sheet'].forEach(id => { $(id).onchange = guarded(() => { amend({ [id]: $(id).value }); showReport(); }); });
// The frame may have gone on to the full report, which has an origin of its own and cannot be printed from here.
$('print').onclick = () => showReport(() => $('report').contentWindow.print());
$('run').onclick = guarded(run);
$('stop').onclick = guarded(() => call('POST', `runs/${address().run}/stop`));
$('quit').onclick = guarded(async () => {
  await call('POST', 'quit');
  $('quit').hidden = true;
  document.querySelector('main').replaceChildren(make('p', { role: 'status', textContent: 'harvestfit has stopped and removed its copies of your files. You can close this page.' }));
});
guarded(async () => {
  const examples = await call('GET', 'examples');
  $('examples').append(...examples.map(({ name, title }) => button(title, async () => startAgain((await call('POST', `desks/0/example/${name}`)).desk))));
  await show();
})();
