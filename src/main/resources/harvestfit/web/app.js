// Connects the page's controls to the scripts of its four steps.
import { $, address, amend, button, call, guarded, make, pickLanguage, show, whenMoved } from './common.js';
import { add, filesSettled, openExample, paste, startAgain } from './files.js';
import { showDraft } from './draft.js';
import { follow, run, showReport } from './report.js';
import { language, languages, say, sayIn } from './words.js';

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
$('paste').onclick = guarded(() => paste($('pasted').value));
$('again').onclick = guarded(async () => { await startAgain(); $('files').focus(); });
$('undo').onclick = () => history.back();
$('preview-stock').onchange = guarded(() => { amend({ stock: $('preview-stock').value }); return showDraft(); });
$('sheet').onchange = guarded(() => { amend({ sheet: $('sheet').value }); showReport(); });
$('language').append(...languages.map(code => make('option', { value: code, lang: code, textContent: sayIn(code, 'app.language.name') })));
$('language').onchange = guarded(() => pickLanguage($('language').value));
// The frame may have gone on to the full report, which has an origin of its own and cannot be printed from here.
$('print').onclick = () => showReport(() => $('report').contentWindow.print());
// Files that are still arriving belong to the run. A question about one of them must be answered first, so the focus goes to it.
$('run').onclick = guarded(() => $('clash').hidden ? filesSettled().then(run) : $('clash').firstChild.focus());
$('stop').onclick = guarded(async () => { await call('POST', `runs/${address().run}/stop`); $('run').focus(); });
$('quit').onclick = guarded(async () => {
  await call('POST', 'quit');
  $('controls').hidden = true;
  document.querySelector('main').replaceChildren(make('p', { role: 'status', textContent: say('app.quit.done') }));
});
whenMoved(async () => {
  const wanted = language();
  if ($('examples').lang === wanted) return;
  const examples = await call('GET', 'examples');
  if (wanted !== language()) return;
  $('examples').lang = wanted;
  $('examples').replaceChildren(...examples.map(({ name, title }) => button(title, () => openExample(name))));
});
guarded(show)();
