// Step 1: choosing, replacing and removing files. The same files give the same desk, in whatever order and however fast they come.
import { $, address, button, call, focusNextStep, go, make, whenMoved } from './common.js';
import { isChosen, language, say, sayIn, sayInAll, startLanguage } from './words.js';

const NO_FILES = { names: [], tables: [], own: [] };
const isArchive = name => /\.zip$/i.test(name);
const isTable = name => !/\.(toml|json|zip)$/i.test(name);
const path = (...words) => words.map(encodeURIComponent).join('/');
const filesOf = desk => desk === '0' ? NO_FILES : call('GET', `desks/${desk}/files`);

// Each change to the files waits for the one before it, and so starts from the desk that that one left.
let changes = Promise.resolve(), turns = 0, pastes = 0;
const waiting = [];

export const filesSettled = () => changes;

const showWaiting = () => { $('queued').textContent = waiting.length > 1 ? say('app.files.waiting', waiting.slice(1).flat().join(', ')) : ''; };

function inTurn(names, action) {
  waiting.push(names);
  showWaiting();
  const done = changes.then(action).finally(() => { waiting.shift(); showWaiting(); });
  changes = done.catch(() => {});
  return done;
}

// Words the open question again, in case the language has changed.
let wordQuestion = () => {};

// Resolves to the value of the answer that the user presses. The prompt and each label are the key of a message, followed by its figures.
function ask(prompt, answers) {
  const box = $('clash');
  box.hidden = false;
  wordQuestion = () => {
    box.firstChild.textContent = say(...prompt);
    answers.forEach(([label], i) => { box.lastChild.children[i].textContent = say(...label); });
  };
  return new Promise(resolve => {
    box.lastChild.replaceChildren(...answers.map(([, value]) => button('', () => { box.hidden = true; resolve(value); })));
    wordQuestion();
    box.firstChild.focus();
  });
}

// Resolves to the table that a new one replaces ('' if it is to be added) and what to forget, or to null if it is not wanted.
function askWhere(name, older, files, answered) {
  const replacing = replaces => !answered ? [[['app.files.replace', replaces], { replaces }]] : [
    [['app.files.replace-forget', replaces], { replaces, forget: true }],
    [['app.files.replace-keep', replaces], { replaces }]];
  const alone = files.names.length > files.tables.length ? [[['app.files.alone'], { replaces: '', alone: true }]] : [];
  return ask(['app.files.what', name], [...older.flatMap(replacing), [['app.files.add'], { replaces: '' }], ...alone, [['app.files.leave'], null]]);
}

// A step is a change that is in progress. It holds the new desk, what to tell the user of it, and whether the choices made on the page are forgotten.
async function apply(step, method, action, body) {
  const { desk, translations } = await call(method, `desks/${step.desk}/${action}`, body);
  step.desk = desk;
  step.notes.push(...translations);
}

// Tables that are chosen together are read together, so they can replace only tables that were chosen earlier.
async function beginGroup(step) {
  step.older = (await filesOf(step.desk)).tables;
}

// Puts one file of a group on the desk by a function that sends it. Returns whether it was wanted.
async function place(step, name, answered, send) {
  const where = isTable(name) && step.older.length ? await askWhere(name, step.older, await filesOf(step.desk), answered) : { replaces: '' };
  if (!where) return false;
  if (where.alone) Object.assign(step, { desk: '0', notes: [], forget: true, older: [] });
  step.older = step.older.filter(table => table !== where.replaces);
  step.forget ||= where.forget;
  await send(where.replaces);
  return true;
}

// The user's own files are added after the archive's, so the order in which they were chosen does not matter.
async function open(step, archive) {
  const old = step.desk;
  const before = await filesOf(old);
  const wanted = !before.archive || await ask(['app.files.which-archive', before.archive],
    [[['app.files.new-archive', archive.name], true], [['app.files.old-archive'], false]]);
  if (!wanted) return;
  step.desk = '0';
  await apply(step, 'PUT', path('files', archive.name), archive);
  await beginGroup(step);
  let kept = before.own.length;
  for (const name of kept ? await call('GET', path('desks', step.desk, 'lacking', old)) : []) {
    // The choices made so far are about the user's own files, so they stay with them.
    const forget = step.forget;
    if (!await place(step, name, false, replaces => apply(step, 'POST', path('copy', old, name, replaces)))) kept--;
    step.forget = forget;
  }
  if (!kept && hasChoices()) {
    step.forget = true;
    step.notes.push(sayInAll('app.files.archive-settings'));
  }
}

const hasChoices = () => Object.keys(address().choices).length > 0;

// The language of a config is kept after that config is removed, so that the page does not change back when the user goes on to other files.
const namedLanguage = async desk => (await filesOf(desk)).language || address().named;

// The address moves only once the whole change is made, so one that fails loses nothing.
async function changeFiles(action) {
  const from = address().desk;
  const step = { desk: from, notes: [], forget: false };
  await action(step);
  // While a question was open, Back or another button may have led to other files.
  if (address().desk !== from) return changeFiles(action);
  if (step.desk !== from) {
    let choices = step.forget ? {} : address().choices;
    if (!step.forget && from !== '0' && hasChoices()) {
      const carried = await call('POST', path('desks', step.desk, 'carry', from), JSON.stringify(choices));
      choices = JSON.parse(carried.choices);
      step.notes.push(...carried.translations);
    }
    await go({ desk: step.desk, choices, said: step.notes.length && JSON.stringify(step.notes), stock: null, named: await namedLanguage(step.desk) });
  }
  focusNextStep();
}

export const add = files => inTurn(files.map(file => file.name), () => changeFiles(async step => {
  if ((await filesOf(step.desk)).example && files.some(file => !/\.json$/i.test(file.name))) {
    Object.assign(step, { desk: '0', forget: true, notes: [sayInAll('app.files.example-closed')] });
  }
  for (const archive of files.filter(file => isArchive(file.name))) await open(step, archive);
  await beginGroup(step);
  for (const file of files.filter(other => !isArchive(other.name))) {
    await place(step, file.name, !step.forget && hasChoices(), replaces => apply(step, 'PUT', path('files', file.name, replaces), file));
  }
}));

export const paste = text => add([new File([text], `pasted-${++pastes}.txt`)]);

const FRESH = { desk: '0', choices: {}, said: null, run: null, earlier: null, stock: null, sheet: null };

export const startAgain = () => go(FRESH);

export async function openExample(name) {
  const { desk } = await call('POST', `desks/0/example/${name}`);
  await go({ ...FRESH, desk, named: await namedLanguage(desk) });
  focusNextStep();
}

async function remove(name, files) {
  if (files.names.length > 1) return changeFiles(step => apply(step, 'DELETE', path('files', name)));
  await startAgain();
  focusNextStep();
}

// Says what became of the language that a config names. A change is also explained in the language that the page had, which the user can read.
function languageNotes(named) {
  const note = (code, key) => make('p', { lang: code, textContent: sayIn(code, key, sayIn(named, 'app.language.name')) });
  if (!named) return [];
  if (named !== language()) return [note(language(), 'app.language.kept')];
  return isChosen(address()) || named === startLanguage ? [] : [named, startLanguage].map(code => note(code, 'app.language.followed'));
}

whenMoved(async () => {
  const turn = ++turns;
  showWaiting();
  wordQuestion();
  const { desk, said = '[]' } = address();
  const files = await filesOf(desk);
  if (turn !== turns) return;
  $('chosen').hidden = !files.names.length;
  $('names').replaceChildren(...files.names.map(name =>
    make('li', {}, name, Object.assign(button(say('app.files.remove'), () => remove(name, files)), { ariaLabel: say('app.files.remove-one', name) }))));
  const notes = new Set([files.compared && say('app.files.compared'), files.altered && say('app.files.altered'), ...JSON.parse(said).map(note => note[language()])]);
  $('carried').replaceChildren(...[...notes].filter(Boolean).map(note => make('p', { textContent: note })), ...languageNotes(files.language));
});
