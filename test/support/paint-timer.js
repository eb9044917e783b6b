// Runs in the page. `timeNextEdit()` resolves to the milliseconds from the next input event to the last frame that
// it causes: once the verdict has changed, and neither the open tab nor any canvas has changed for a while.
/* global document, CanvasRenderingContext2D, MutationObserver, ResizeObserver */
const QUIET_MS = 450;

const probe = document.body.appendChild(document.createElement('div'));
probe.style.position = 'fixed';
let changes = 0;
let edit;

function noteChange() {
  if (!edit) return;
  clearTimeout(edit.timer);
  probe.style.width = `${++changes}px`;
}

// A ResizeObserver is the last script of a frame, so the message that it posts arrives once that frame is painted.
const { port1: afterPaint, port2: beforePaint } = new MessageChannel();
new ResizeObserver(() => beforePaint.postMessage(changes)).observe(probe);
afterPaint.onmessage = ({ data: painted }) => {
  if (!edit?.hasVerdict || painted !== changes) return;
  const elapsedMs = performance.now() - edit.startMs;
  edit.timer = setTimeout(() => {
    edit.resolve(elapsedMs);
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
  noteChange();
};

const EVERYTHING = { subtree: true, childList: true, characterData: true };
new MutationObserver(noteChange).observe(document.querySelector('[role=tabpanel]'), EVERYTHING);
new MutationObserver(() => {
  if (edit) edit.hasVerdict = true;
  noteChange();
}).observe(document.querySelector('[aria-label=Verdict] dl'), EVERYTHING);

globalThis.timeNextEdit = () =>
  new Promise((resolve) => {
    const start = ({ timeStamp }) => (edit = { startMs: timeStamp, resolve });
    document.addEventListener('input', start, { capture: true, once: true });
  });
