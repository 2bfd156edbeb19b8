// Step 1: choosing, replacing and removing files. The same files give the same desk, in whatever order and however fast they come.
import { $, address, button, call, focusNextStep, go, make, whenMoved } from './common.js';

const NO_FILES = { names: [], tables: [], own: [] };
const isArchive = name => /\.zip$/i.test(name);
const isTable = name => !/\.(toml|json|zip)$/i.test(name);
const path = (...words) => words.map(encodeURIComponent).join('/');
const filesOf = desk => desk === '0' ? NO_FILES : call('GET', `desks/${desk}/files`);

// Each change to the files waits for the one before it, and so starts from the desk that that one left.
let changes = Promise.resolve(), turns = 0, pastes = 0;
const waiting = [];

export const filesSettled = () => changes;

function inTurn(names, action) {
  const showWaiting = () => { $('queued').textContent = waiting.length > 1 ? `Waiting to be added: ${waiting.slice(1).flat().join(', ')}.` : ''; };
  waiting.push(names);
  showWaiting();
  const done = changes.then(action).finally(() => { waiting.shift(); showWaiting(); });
  changes = done.catch(() => {});
  return done;
}

// Resolves to the value of the answer that the user presses.
function ask(prompt, answers) {
  const box = $('clash');
  box.hidden = false;
  box.firstChild.textContent = prompt;
  return new Promise(resolve => {
    box.lastChild.replaceChildren(...answers.map(([label, value]) => button(label, () => { box.hidden = true; resolve(value); })));
    box.firstChild.focus();
  });
}

// Resolves to the table that a new one replaces ('' if it is to be added) and what to forget, or to null if it is not wanted.
function askWhere(name, older, files, answered) {
  const replacing = replaces => !answered ? [[`Replace ${replaces} with it`, { replaces }]] : [
    [`Replace ${replaces} with it, and forget my answers and settings`, { replaces, forget: true }],
    [`It is a new version of ${replaces}: replace that, and keep my answers and settings`, { replaces }]];
  const alone = files.names.length > files.tables.length ? [['It is of another stock: start again with it alone', { replaces: '', alone: true }]] : [];
  return ask(`What is ${name}?`, [...older.flatMap(replacing), ['Add it to the others', { replaces: '' }], ...alone, ['Leave it out', null]]);
}

// A step is a change that is in progress. It holds the new desk, what to tell the user of it, and whether the choices made on the page are forgotten.
async function apply(step, method, action, body) {
  const { desk, notes } = await call(method, `desks/${step.desk}/${action}`, body);
  step.desk = desk;
  step.notes.push(...notes);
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
  const wanted = !before.archive || await ask(`The archive ${before.archive} is open already. Which archive holds the last advice?`,
    [[`Use ${archive.name}, which I have just chosen`, true], ['Keep the archive that is open', false]]);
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
    step.notes.push('The settings are now those of the archive, and what you had entered before was cleared.');
  }
}

const hasChoices = () => Object.keys(address().choices).length > 0;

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
      step.notes.push(...carried.notes);
    }
    await go({ desk: step.desk, choices, said: [...new Set(step.notes)].join('\n'), stock: null });
  }
  focusNextStep();
}

export const add = files => inTurn(files.map(file => file.name), () => changeFiles(async step => {
  if ((await filesOf(step.desk)).example && files.some(file => !/\.json$/i.test(file.name))) {
    Object.assign(step, { desk: '0', forget: true, notes: ['The example was closed. Only the files that you have just chosen are used, with any settings that they contain.'] });
  }
  for (const archive of files.filter(file => isArchive(file.name))) await open(step, archive);
  await beginGroup(step);
  for (const file of files.filter(other => !isArchive(other.name))) {
    await place(step, file.name, !step.forget && hasChoices(), replaces => apply(step, 'PUT', path('files', file.name, replaces), file));
  }
}));

export const paste = text => add([new File([text], `pasted-${++pastes}.txt`)]);

export const startAgain = (desk = '0') => go({ desk, choices: {}, said: null, run: null, earlier: null, stock: null, sheet: null, language: null });

async function remove(name, files) {
  if (files.names.length > 1) return changeFiles(step => apply(step, 'DELETE', path('files', name)));
  await startAgain();
  focusNextStep();
}

whenMoved(async () => {
  const turn = ++turns;
  const { desk, said } = address();
  const files = await filesOf(desk);
  if (turn !== turns) return;
  $('chosen').hidden = !files.names.length;
  $('names').replaceChildren(...files.names.map(name =>
    make('li', {}, name, Object.assign(button('Remove', () => remove(name, files)), { ariaLabel: `Remove ${name}` }))));
  $('carried').replaceChildren(...[files.compared && 'The new advice will be compared with the last.',
    files.altered && 'The tables in this archive have been changed since its report was made: their checksums differ.',
    ...(said ?? '').split('\n')].filter(Boolean).map(note => make('p', { textContent: note })));
});
