// The page keeps only the user's changes to a config. Every default, check and message comes from the server.
const ROLES = {
  time: 'Season', by: 'Name of the stock', catch: 'Catch', indices: 'Index of the stock', 'index-errors': 'Standard error of an index',
  effort: 'Effort', covariates: 'Food or weather', spawners: 'Spawners', recruits: 'Recruits', 'returns-at-age': 'Returns of one age', unused: 'Not used',
};
const SINGLE = ['time', 'catch', 'effort', 'spawners', 'recruits'];
const MEASURED = ['catch', 'indices', 'effort', 'covariates', 'spawners', 'recruits'];

const $ = id => document.getElementById(id);
const make = (tag, properties, ...children) => {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
};
const button = (label, action) => make('button', { type: 'button', textContent: label, onclick: guarded(action) });
const offer = (select, choices, chosen) =>
  select.replaceChildren(...Object.entries(choices).map(([value, label]) => new Option(label, value, false, value === String(chosen))));

let desk, names, history, settings, asked = 0;
const changes = () => history.at(-1);

async function call(method, path, body) {
  const response = await fetch(path, { method, body }).catch(() => {
    throw new Error('The connection to harvestfit was lost. If its window is still open, try again; if not, start it again.');
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

function guarded(action) {
  return async event => {
    $('error').textContent = '';
    try {
      await action(event);
    } catch (fault) {
      $('error').textContent = fault.message;
      $('state').textContent = '';
    }
  };
}

function reset() {
  if (desk && !$('stop').hidden) call('DELETE', `${desk}/run`).catch(() => {});
  [desk, names, history] = [null, [], [{}]];
  asked++;
  ['chosen', 'check', 'go', 'read'].forEach(id => { $(id).hidden = true; });
  $('state').textContent = '';
}

async function add(files, example) {
  if (example) reset();
  desk ??= `desks/${(await call('POST', 'desks')).desk}`;
  $('state').textContent = 'Reading\u2026';
  try {
    if (example) {
      await call('POST', `${desk}/example/${example.name}`);
      names.push(example.title);
    }
    for (const file of files) {
      await call('PUT', `${desk}/files/${encodeURIComponent(file.name)}`, file);
      names.push(file.name);
    }
  } finally {
    $('names').textContent = `Chosen: ${names.join(', ')}. Further files are joined to these by season.`;
    $('chosen').hidden = !names.length;
  }
  await preview();
  ($('question').hidden ? $('check-title') : $('question').firstChild).focus();
}

// Records a change to one table of the config, and shows what follows from it.
async function change(table, values) {
  history.push({ ...changes(), [table]: { ...changes()[table], ...values } });
  await preview();
}

async function preview() {
  const turn = ++asked;
  const focused = document.activeElement.ariaLabel;
  $('check').hidden = false;
  $('stale').hidden = false;
  $('undo').hidden = history.length < 2;
  $('run').disabled = true;
  const seen = await call('POST', `${desk}/preview`, JSON.stringify(changes()));
  if (turn !== asked) return;
  settings = JSON.parse(seen.settings);
  showQuestion(seen.question);
  $('notes').replaceChildren(...seen.notes.map(note => make('li', { textContent: note })));
  showRoles(seen.columns);
  showData(seen);
  showAdvice(seen.columns);
  $('go').hidden = !seen.ready;
  $('run').disabled = !$('stop').hidden;
  $('state').textContent = seen.ready || seen.question ? '' : 'These data cannot be assessed as they are. The notes above say why.';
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

function showAdvice(columns) {
  const { resilience = '', caution, 'last-quota': last = '' } = settings.advice;
  const fromColumns = columns.filter(column => column.key === 'unused').map(column => column.name).concat(resilience || []);
  offer($('resilience'), {
    '': 'Not known', ...Object.fromEntries(fromColumns.map(name => [name, `As in the column ${name}`])),
    high: 'High: doubles within about a year', medium: 'Medium: in 1 to 4 years', low: 'Low: in 5 to 14 years', 'very-low': 'Very low: takes longer',
  }, resilience);
  const levels = [...new Set([0.6, 0.7, caution, Number($('caution').dataset.first ??= caution), 0.9, 0.95])].sort();
  offer($('caution'), Object.fromEntries(levels.map(level => [level, `${Math.round(100 * level)}% sure that the stock can bear it`])), caution);
  $('last-quota').value = last;
}

async function run() {
  const own = desk;
  const sent = changes();
  const busy = on => {
    $('run').disabled = on;
    $('stop').hidden = $('bar').hidden = !on;
    $('count').textContent = '';
  };
  busy(true);
  $('stop').focus();
  try {
    let state = await call('POST', `${own}/run`, JSON.stringify(sent));
    while (['waiting', 'running'].includes(state.phase)) {
      const counted = state.done < state.total;
      const said = state.phase === 'waiting' ? 'Waiting for another run to finish.' : 'Working.';
      if ($('state').textContent !== said) $('state').textContent = said;
      $('count').textContent = counted ? `${state.done} of ${state.total} ${state.what}` : '';
      counted ? $('bar').value = state.done / state.total : $('bar').removeAttribute('value');
      await new Promise(resolve => setTimeout(resolve, 200));
      state = await call('GET', `${own}/run`);
    }
    if (own !== desk) return;
    if (state.phase === 'failed') throw new Error(state.error);
    $('state').textContent = state.phase === 'done' ? 'The report is ready.' : 'The run was stopped.';
    if (state.phase === 'done') {
      $('report').src = $('alone').href = `${own}/report/report.html?${Date.now()}`;
      $('download').href = `${own}/archive`;
      $('stale').hidden = sent === changes();
      $('read').hidden = false;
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
$('paste').onclick = guarded(() => add([new File([$('pasted').value], `pasted-${names.length + 1}.txt`)]));
$('again').onclick = guarded(() => { reset(); $('files').focus(); });
$('undo').onclick = guarded(() => { history.pop(); return preview(); });
$('resilience').onchange = guarded(() => change('advice', { resilience: $('resilience').value || null }));
$('caution').onchange = guarded(() => change('advice', { caution: Number($('caution').value) }));
// It changes nothing that the preview shows, and waiting for one would swallow a click on the button below.
$('last-quota').oninput = () => {
  history[history.length - 1] = { ...changes(), advice: { ...changes().advice, 'last-quota': $('last-quota').value === '' ? null : Number($('last-quota').value) } };
  $('stale').hidden = false;
};
$('run').onclick = guarded(run);
$('stop').onclick = guarded(() => call('DELETE', `${desk}/run`));
$('quit').onclick = guarded(async () => {
  await call('POST', 'quit');
  $('quit').hidden = true;
  document.querySelector('main').replaceChildren(make('p', { role: 'status', textContent: 'harvestfit has stopped and removed its copies of your files. You can close this page.' }));
});
guarded(async () => $('examples').append(...(await call('GET', 'examples')).map(example => button(example.title, () => add([], example)))))();
