// Connects the page's controls to the scripts of its four steps.
import { $, address, amend, button, call, focusNextStep, guarded, make, show } from './common.js';
import { add, filesSettled, paste, startAgain } from './files.js';
import { showDraft } from './draft.js';
import { follow, run, showReport } from './report.js';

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
['language', 'sheet'].forEach(id => { $(id).onchange = guarded(() => { amend({ [id]: $(id).value }); showReport(); }); });
// The frame may have gone on to the full report, which has an origin of its own and cannot be printed from here.
$('print').onclick = () => showReport(() => $('report').contentWindow.print());
// Files that are still arriving belong to the run. A question about one of them must be answered first, so the focus goes to it.
$('run').onclick = guarded(() => $('clash').hidden ? filesSettled().then(run) : $('clash').firstChild.focus());
$('stop').onclick = guarded(async () => { await call('POST', `runs/${address().run}/stop`); $('run').focus(); });
$('quit').onclick = guarded(async () => {
  await call('POST', 'quit');
  $('quit').hidden = true;
  document.querySelector('main').replaceChildren(make('p', { role: 'status', textContent: 'harvestfit has stopped and removed its copies of your files. You can close this page.' }));
});
guarded(async () => {
  const examples = await call('GET', 'examples');
  $('examples').append(...examples.map(({ name, title }) => button(title, async () => {
    await startAgain((await call('POST', `desks/0/example/${name}`)).desk);
    focusNextStep();
  })));
  await show();
})();
