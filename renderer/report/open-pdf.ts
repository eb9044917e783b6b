// PDF.js is large, so this file is loaded only when a report is first shown. Its legacy build suits more browsers.
import { getDocument, GlobalWorkerOptions, PDFWorker, TextLayer } from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';

GlobalWorkerOptions.workerSrc = workerUrl;
const worker = new PDFWorker();

export interface PdfPage {
  readonly widthPt: number;
  readonly heightPt: number;
  /** Transparent text to lay over the picture, for screen readers, finding and copying. */
  readonly text: HTMLElement;
  readonly draw: (pixelsPerPoint: number, signal: AbortSignal) => Promise<HTMLCanvasElement>;
}

export interface OpenPdf {
  readonly pages: readonly PdfPage[];
  readonly close: () => void;
}

export async function openPdf(data: Uint8Array, signal: AbortSignal): Promise<OpenPdf> {
  const loading = getDocument({ data, worker });
  const close = () => void loading.destroy();
  try {
    const pdf = await loading.promise;
    const pages: PdfPage[] = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      const viewport = page.getViewport({ scale: 1 });
      const text = document.createElement('div');
      await new TextLayer({
        textContentSource: page.streamTextContent(),
        container: text,
        viewport,
      }).render();
      signal.throwIfAborted();
      const draw: PdfPage['draw'] = async (scale, drawSignal) => {
        const scaled = page.getViewport({ scale });
        const canvas = document.createElement('canvas');
        [canvas.width, canvas.height] = [Math.round(scaled.width), Math.round(scaled.height)];
        const drawing = page.render({ canvas, viewport: scaled });
        drawSignal.addEventListener('abort', () => drawing.cancel());
        await drawing.promise;
        return canvas;
      };
      pages.push({ widthPt: viewport.width, heightPt: viewport.height, text, draw });
    }
    return { pages, close };
  } catch (error) {
    close();
    throw error;
  }
}
