// The page keeps only the user's changes to a config. Every default, check and message comes from the server.
const ROLES = {
  time: 'Season', by: 'Name of the stock', catch: 'Catch', indices: 'Index of the stock', count: 'Count of a herd', 'index-errors': 'Standard error of an index',
  effort: 'Effort', covariates: 'Food or weather', spawners: 'Spawners', recruits: 'Recruits', 'returns-at-age': 'Returns of one age', unused: 'Not used',
};
const SINGLE = ['time', 'catch', 'count', 'effort', 'spawners', 'recruits'];
const MEASURED = ['catch', 'count', 'indices', 'effort', 'covariates', 'spawners', 'recruits'];

const $ = id => document.getElementById(id);
const make = (tag, properties, ...children) => {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
};
const button = (label, action) => make('button', { type: 'button', textContent: label, onclick: guarded(action) });
const offer = (select, choices, chosen) =>
  select.replaceChildren(...Object.entries(choices).map(([value, label]) => new Option(label, value, false, value === String(chosen))));

let workspace, chosen, history, reported, settings, asked = 0;
const changes = () => history.at(-1);
// The server keeps the files and the report, so this is all that a reload needs.
const remember = () => sessionStorage.setItem(location.pathname, JSON.stringify({ workspace, history, reported }));

async function call(method, path, body) {
  const response = await fetch(path, { method, body }).catch(() => {
    throw new Error('The connection to harvestfit was lost. If its window is still open, try again; if not, start it again.');
  });
  const answer = await response.json();
  if (!response.ok) throw Object.assign(new Error(answer.error), { field: answer.field });
  return answer;
}

function guarded(action) {
  return async event => {
    $('error').textContent = '';
    document.querySelectorAll('[aria-invalid]').forEach(field => field.removeAttribute('aria-invalid'));
    try {
      await action(event);
    } catch (fault) {
      $('error').textContent = fault.message;
      $('state').textContent = '';
      const field = fault.field && $(fault.field);
      if (field) {
        field.ariaInvalid = 'true';
        $('more').open ||= $('more').contains(field);
        field.focus();
      }
    }
  };
}

function reset() {
  if (workspace && !$('stop').hidden) call('DELETE', `${workspace}/run`).catch(() => {});
  [workspace, chosen, history, reported] = [null, { names: [], tables: [] }, [{}], null];
  asked++;
  ['chosen', 'clash', 'check', 'go', 'read'].forEach(id => { $(id).hidden = true; });
  $('state').textContent = '';
}

async function showFiles() {
  chosen = await call('GET', `${workspace}/files`);
  $('names').textContent = `Chosen: ${chosen.names.join(', ')}.${chosen.compared ? ' The new advice will be compared with the last.' : ''}`;
  $('chosen').hidden = !chosen.names.length;
  remember();
}

// Resolves to the table that a new one replaces, to '' if it is to be added, or to null if it is not wanted after all.
function askWhere(file) {
  const box = $('clash');
  box.hidden = false;
  box.firstChild.textContent = `What is ${file.name}?`;
  return new Promise(resolve => {
    const answer = (label, value) => button(label, () => { box.hidden = true; resolve(value); });
    box.lastChild.replaceChildren(...chosen.tables.map(name => answer(`Replace ${name} with it`, name)),
      answer('Add it, joined to the others by season', ''), answer('Leave it out', null));
    box.firstChild.focus();
  });
}

async function add(files, example) {
  const is = (file, ending) => ending.test(file.name);
  if (example || files.some(file => is(file, /\.zip$/i))) reset();
  workspace ??= `desks/${(await call('POST', 'desks')).desk}`;
  try {
    if (example) await call('POST', `${workspace}/example/${example.name}`);
    let earlier = chosen.tables.length;
    for (const file of files.toSorted((a, b) => is(b, /\.zip$/i) - is(a, /\.zip$/i))) {
      const replaces = earlier && !is(file, /\.(toml|json|zip)$/i) ? await askWhere(file) : '';
      if (replaces === null) continue;
      $('state').textContent = 'Reading\u2026';
      await call('PUT', `${workspace}/files/${encodeURIComponent(file.name)}/${encodeURIComponent(replaces)}`, file);
      await showFiles();
      if (is(file, /\.zip$/i)) earlier = chosen.tables.length;
    }
  } finally {
    await showFiles();
  }
  reported &&= { ...reported, sent: null };
  await preview();
  ($('question').hidden ? $('check-title') : $('question').firstChild).focus();
}

// Records a change to one table of the config, and shows what follows from it.
async function change(table, values) {
  history.push({ ...changes(), [table]: { ...changes()[table], ...values } });
  await preview();
}

// A changed table must be read before a run. A changed setting need not be, and a disabled button would swallow the click that left its field.
async function preview(holdsRun = true) {
  const turn = ++asked;
  const focused = document.activeElement.ariaLabel;
  $('check').hidden = false;
  $('stale').hidden = reported?.sent === JSON.stringify(changes());
  remember();
  $('undo').hidden = history.length < 2;
  $('run').disabled ||= holdsRun;
  const seen = await call('POST', `${workspace}/preview`, JSON.stringify(changes())).finally(() => { $('run').disabled = !$('stop').hidden; });
  if (turn !== asked) return;
  settings = JSON.parse(seen.settings);
  showQuestion(seen.question);
  $('notes').replaceChildren(...seen.notes.map(note => make('li', { textContent: note })));
  showRoles(seen.columns);
  showData(seen);
  showFields(seen.fields);
  $('go').hidden = !seen.ready && !changes().fields;
  if ($('stop').hidden) $('state').textContent = seen.ready || seen.question ? '' : 'These data cannot be assessed as they are. The notes above say why.';
  [...document.querySelectorAll('#roles [aria-label]')].find(field => field.ariaLabel === focused)?.focus();
}

function showQuestion(question) {
  const box = $('question');
  box.hidden = !question;
  box.firstChild.textContent = question?.prompt ?? '';
  box.lastChild.replaceChildren(...(question?.answers ?? []).map(({ label, key, value }) => button(label, async () => {
    const name = key.replace('data.', '');
    const before = settings.data[name];
    await change('data', { [name]: name === 'where' ? { ...before, ...value } : ['by', 'missing'].includes(name) ? [].concat(before ?? [], value) : value });
    (box.hidden ? $('check-title') : box.firstChild).focus();
  })));
}

// Names every column's role, so that a column which loses one is not recognised again by its header.
function assign(columns, column, key) {
  const roleOf = other => other === column ? key : other.key === key && SINGLE.includes(key) ? 'unused' : other.key;
  const named = role => columns.filter(other => roleOf(other) === role).flatMap(other => role === 'unused' ? other.name.split(' + ') : other.name);
  const data = Object.fromEntries(Object.keys(ROLES).map(role => [role, SINGLE.includes(role) ? named(role)[0] ?? null : named(role)]));
  if (!data.count && settings.data.count) data.counted = null;
  if (settings.data['each-column']) data.catch = null;
  data['log-covariates'] = [].concat(settings.data['log-covariates'] ?? []).filter(name => data.covariates.includes(name));
  const dropped = columns.filter(other => !MEASURED.includes(roleOf(other)) && other.name in (settings.units ?? {}));
  history.push({ ...changes(), data: { ...changes().data, ...data }, units: { ...changes().units, ...Object.fromEntries(dropped.map(other => [other.name, null])) } });
  return preview();
}

function showRoles(columns) {
  $('roles').hidden = !columns.length;
  $('roles').querySelector('tbody').replaceChildren(...columns.map(column => {
    const role = make('select', { ariaLabel: `What ${column.name} holds`, onchange: guarded(() => assign(columns, column, role.value)) });
    offer(role, ROLES, column.key);
    const unit = make('input', { ariaLabel: `Unit of ${column.name}`, value: column.unit, onchange: guarded(() => change('units', { [column.name]: unit.value })) });
    return make('tr', {}, make('th', { scope: 'row', textContent: column.name }), make('td', {}, role), make('td', {}, MEASURED.includes(column.key) ? unit : ''));
  }));
}

function showData({ table, charts, stocks, shown }) {
  const [headers = [], ...rows] = table;
  const line = (tag, cells) => make('tr', {}, ...cells.map(cell => make(tag, { className: 'number', textContent: cell })));
  // The server draws the charts, and escapes every text in them.
  $('charts').innerHTML = charts.join('');
  $('table').hidden = !rows.length;
  $('table').firstChild.textContent = stocks > 1 ? `The table of ${shown}, the first of ${stocks} stocks` : 'The table as understood';
  $('table').querySelector('thead').replaceChildren(line('th', headers));
  $('table').querySelector('tbody').replaceChildren(...rows.map(cells => line('td', cells)));
}

// The server says which settings apply. A field that stays is left as it is, so that typing in it is not disturbed.
function showFields(fields) {
  document.querySelectorAll('#go .row > label').forEach(label => fields.some(field => field.id === label.lastChild.id) || label.remove());
  const last = new Map();
  for (const { id, label, folded, choices, value } of fields) {
    const row = folded ? $('more').lastChild : $('fields');
    const listed = Object.keys(choices).length > 0;
    const input = $(id) ?? make(listed ? 'select' : 'input', { id, oninput: () => setField(id), onchange: guarded(() => id === 'target' || listed ? preview(false) : null) });
    if (!input.isConnected) {
      const line = make('label', {}, label, input);
      last.has(row) ? last.get(row).after(line) : row.prepend(line);
    }
    last.set(row, input.parentElement);
    if (listed) offer(input, { ...choices, [value]: choices[value] ?? value }, value);
    else if (document.activeElement !== input) input.value = changes().fields?.[id] ?? value;
  }
}

function setField(id) {
  history[history.length - 1] = { ...changes(), fields: { ...changes().fields, [id]: $(id).value } };
  $('stale').hidden = false;
  remember();
}

function showReport() {
  const { page, language } = reported;
  $('report').src = `${workspace}/report/${page}?${Date.now()}`;
  $('alone').href = `${workspace}/report/report.html`;
  $('download').href = `${workspace}/archive`;
  $('word').href = `${workspace}/word`;
  $('sheet').hidden = page !== 'advice.html';
  $('language').value = language;
  $('stale').hidden = reported.sent === JSON.stringify(changes());
  $('read').hidden = false;
  remember();
}

async function resume() {
  const kept = JSON.parse(sessionStorage.getItem(location.pathname));
  if (!kept?.workspace) return;
  ({ workspace, history, reported } = kept);
  await showFiles().catch(fault => { reset(); remember(); throw fault; });
  if (reported) showReport();
  if (chosen.names.length) await preview();
}

async function run() {
  const own = workspace;
  const sent = JSON.stringify({ ...changes(), ...reported && { output: { language: reported.language } } });
  const choices = JSON.stringify(changes());
  const busy = on => {
    $('run').disabled = on;
    $('stop').hidden = $('bar').hidden = !on;
    $('count').textContent = '';
  };
  busy(true);
  $('stop').focus();
  try {
    let state = await call('POST', `${own}/run`, sent);
    while (['waiting', 'running'].includes(state.phase)) {
      const counted = state.done < state.total;
      const said = state.phase === 'waiting' ? 'Waiting for another run to finish.' : 'Working.';
      if ($('state').textContent !== said) $('state').textContent = said;
      $('count').textContent = counted ? `${state.done} of ${state.total} ${state.what}` : '';
      counted ? $('bar').value = state.done / state.total : $('bar').removeAttribute('value');
      await new Promise(resolve => setTimeout(resolve, 200));
      state = await call('GET', `${own}/run`);
    }
    if (own !== workspace) return;
    if (state.phase === 'failed') throw Object.assign(new Error(state.error), { field: state.field });
    $('state').textContent = state.phase === 'done' ? 'The report is ready.' : 'The run was stopped.';
    if (state.phase === 'done') {
      reported = { ...await call('GET', `${own}/sheet`), sent: choices };
      showReport();
      $('read-title').focus();
      $('read').scrollIntoView();
    }
  } finally {
    const waiting = document.activeElement === $('stop');
    busy(false);
    if (waiting) $('run').focus();
  }
}

reset();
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
$('again').onclick = guarded(() => { reset(); remember(); $('files').focus(); });
$('undo').onclick = guarded(() => { history.pop(); return preview(); });
$('language').onchange = guarded(async () => {
  reported = { ...reported, ...await call('POST', `${workspace}/sheet/${$('language').value}`) };
  showReport();
});
// The frame may have gone on to the full report, which has an origin of its own and cannot be printed from here.
$('print').onclick = () => {
  $('report').addEventListener('load', () => $('report').contentWindow.print(), { once: true });
  showReport();
};
$('run').onclick = guarded(run);
$('stop').onclick = guarded(() => call('DELETE', `${workspace}/run`));
$('quit').onclick = guarded(async () => {
  await call('POST', 'quit');
  $('quit').hidden = true;
  document.querySelector('main').replaceChildren(make('p', { role: 'status', textContent: 'harvestfit has stopped and removed its copies of your files. You can close this page.' }));
});
guarded(async () => $('examples').append(...(await call('GET', 'examples')).map(example => button(example.title, () => add([], example)))))();
guarded(resume)();
