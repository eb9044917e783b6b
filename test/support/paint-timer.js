// Runs in the page. `timeNextEdit()` resolves to the milliseconds from the next input event to two frames:
// `nominalMs` to the last that paints a canvas, or changes the page while the worst case is pending, and
// `worstCaseMs` to the last of all. It waits until the search has ended and nothing has changed for a while.
/* global document, CanvasRenderingContext2D, MutationObserver, ResizeObserver */
const QUIET_MS = 450;

const probe = document.body.appendChild(document.createElement('div'));
probe.style.position = 'fixed';
let changes = 0;
let edit;

const verdict = document.querySelector('[aria-label=Verdict]');
const isPending = () => verdict.textContent.includes('Worst case pending');

function noteChange(isNominal) {
  if (!edit) return;
  clearTimeout(edit.timer);
  probe.style.width = `${++changes}px`;
  if (isNominal) edit.lastNominalChange = changes;
}

// A ResizeObserver is the last script of a frame, so the message that it posts arrives once that frame is painted.
const { port1: afterPaint, port2: beforePaint } = new MessageChannel();
new ResizeObserver(() => beforePaint.postMessage(changes)).observe(probe);
afterPaint.onmessage = ({ data: painted }) => {
  if (!edit?.hasVerdict) return;
  const elapsedMs = performance.now() - edit.startMs;
  if (edit.paintedChange < edit.lastNominalChange) edit.nominalMs = elapsedMs;
  edit.paintedChange = painted;
  if (painted !== changes || isPending()) return;
  edit.timer = setTimeout(() => {
    edit.resolve({ nominalMs: edit.nominalMs, worstCaseMs: elapsedMs });
    edit = undefined;
  }, QUIET_MS);
};

const { restore } = CanvasRenderingContext2D.prototype;
let isNoted = false;
CanvasRenderingContext2D.prototype.restore = function () {
  restore.call(this);
  if (isNoted) return;
  isNoted = true;
  queueMicrotask(() => (isNoted = false));
  noteChange(true);
};

const EVERYTHING = { subtree: true, childList: true, characterData: true };
const pageObserver = new MutationObserver((records) => {
  const showsVerdict = records.some(({ target }) => verdict.querySelector('dl').contains(target));
  if (edit && showsVerdict) edit.hasVerdict = true;
  noteChange(showsVerdict || isPending());
});
for (const part of [verdict.parentElement, document.querySelector('[role=tabpanel]')])
  pageObserver.observe(part, EVERYTHING);

globalThis.timeNextEdit = () =>
  new Promise((resolve) => {
    const start = ({ timeStamp }) => (edit = { startMs: timeStamp, paintedChange: changes, resolve });
    document.addEventListener('input', start, { capture: true, once: true });
  });
