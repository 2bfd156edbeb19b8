// Step 4: starting a run, following it, and showing its report.
import { $, address, amend, call, link, make, offer, showError, whenMoved } from './common.js';
import { language, say } from './words.js';

// The finished run whose report is shown: that of the address or, until that one has a report, the one before it.
let ran = null, watches = 0, drawn = 0;

const stateOf = async run => ({ askedIn: language(), ...await call('GET', `runs/${run}/state`), run });

// Whether a run was made from the files and the choices that the page now shows.
const isCurrent = ({ desk, choices }) => desk === address().desk && JSON.stringify(JSON.parse(choices)) === JSON.stringify(address().choices);

export function showStale() {
  if (!ran) return;
  $('stale').hidden = isCurrent(ran);
  $('its-own').href = link({ ...address(), desk: ran.desk, choices: JSON.parse(ran.choices), run: ran.run, earlier: null, said: null });
}

// Follows the run in the address until it is over. Returns whether it has a report.
async function showRun() {
  const turn = ++watches;
  const { run, earlier } = address();
  const busy = on => { $('stop').hidden = $('bar').hidden = !on; };
  if (!ran || ![run, earlier].includes(ran.run)) [ran, $('read').hidden] = [null, true];
  busy(false);
  $('bar').ariaLabel = say('app.run.progress');
  $('state').textContent = $('count').textContent = '';
  while (run) {
    const view = await stateOf(run);
    const { phase, done, total, what, error, field } = view.state;
    // The names of its sheets are in the language in which they were asked for.
    const kept = ran?.askedIn === language() ? ran : null;
    // The earlier run may no longer be kept, and the new one is then followed without it.
    const finished = phase === 'done' ? view : kept ?? (earlier && await stateOf(earlier).catch(() => null));
    if (turn !== watches) return false;
    const state = say(`app.state.${phase}`);
    if ($('state').textContent !== state) $('state').textContent = state;
    // The run names what it counts in its own language.
    $('count').textContent = done < total ? say(view.language === language() ? 'app.run.count' : 'app.run.count-only', done, total, what) : '';
    done < total ? $('bar').value = done / total : $('bar').removeAttribute('value');
    busy(['waiting', 'running'].includes(phase));
    ran = finished || null;
    $('earlier').hidden = phase === 'done';
    $('earlier').textContent = phase === 'done' ? '' : say(`app.earlier.${phase}`);
    if (phase === 'failed' && isCurrent(view)) showError(error, field);
    showStale();
    if (ran && (turn !== drawn || phase === 'done')) showReport();
    drawn = turn;
    if ($('stop').hidden) return phase === 'done';
    await new Promise(resolve => setTimeout(resolve, 200));
  }
  return false;
}

whenMoved(showRun);

// Shows the sheet that the address names. A frame that is made anew leaves no step in the browser's history.
export function showReport(then) {
  const { sheet: page } = address();
  const sheet = ran.sheets.find(one => one.page === page) ?? ran.sheets[0];
  const at = name => new URL(`runs/${ran.run}/${language()}/${name}`, location).href;
  if (then || $('report').dataset.shows !== at(sheet.page)) {
    $('report').replaceWith(make('iframe', { id: 'report', title: say('app.read.frame'), src: at(sheet.page), onload: () => { follow($('report').contentDocument?.URL); then?.(); then = null; } }));
    $('report').dataset.shows = at(sheet.page);
  }
  $('alone').href = at(sheet.report);
  $('download').href = at('archive');
  $('word').href = at(sheet.word);
  $('word').hidden = !sheet.word;
  $('print').hidden = sheet.page === sheet.report;
  const advised = ran.sheets.some(one => one.word);
  $('read-title').textContent = say(`app.read.${ran.run === address().run ? 'new' : 'earlier'}-${advised ? 'advice' : 'report'}`);
  $('translated').hidden = ran.language === language();
  $('sheets').hidden = ran.sheets.length < 2;
  offer($('sheet'), ran.sheets.map(one => [one.page, one.name]), sheet.page);
  $('read').hidden = false;
}

// A link within the frame, or Back, may lead to another stock's sheet or to the region's page, which is then the one to print and save.
export function follow(url) {
  if (!ran || !url) return;
  const at = name => new URL(`runs/${ran.run}/${language()}/${name}`, location).href;
  const sheet = ran.sheets.find(one => [one.page, one.report].map(at).includes(url.replace(/#.*/, '')));
  if (!sheet || at(sheet.page) === $('report').dataset.shows) return;
  $('report').dataset.shows = at(sheet.page);
  amend({ sheet: sheet.page });
  showReport();
}

export async function run() {
  const { desk, choices, run: before } = address();
  const started = await call('POST', `desks/${desk}/run`, JSON.stringify(choices));
  if (before && !$('stop').hidden) await call('POST', `runs/${before}/stop`);
  history.pushState(null, '', link({ ...address(), desk, choices, run: started.run, earlier: ran?.run, sheet: null }));
  $('undo').hidden = true;
  if (await showRun()) {
    $('read-title').focus();
    $('read').scrollIntoView();
  }
}
