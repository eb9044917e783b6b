import type { Box, PathShape, Shape, TextShape } from '../../presentation/charts/shapes.ts';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

let pageFont: string | undefined;

/** Read once, since asking for a style in the middle of an update makes the browser work out all of them. */
export const chartFont = (): string => (pageFont ??= getComputedStyle(document.body).fontFamily);

function paintText(
  context: Context,
  { text, at, fill, size, anchor = 'start', bold, upright }: TextShape,
): void {
  context.font = `${bold ? 'bold ' : ''}${size}px ${chartFont()}`;
  context.fillStyle = fill;
  context.textAlign = anchor === 'middle' ? 'center' : anchor;
  context.textBaseline = 'alphabetic';
  context.translate(...at);
  if (upright) context.rotate(-Math.PI / 2);
  context.fillText(text, 0, 0);
}

function paintPath(
  context: Context,
  { path, fill, stroke, strokeWidth = 1, dash = [], opacity = 1 }: PathShape,
): void {
  const outline = new Path2D(path);
  context.globalAlpha = opacity;
  if (fill) {
    context.fillStyle = fill;
    context.fill(outline);
  }
  if (stroke) {
    context.strokeStyle = stroke;
    context.lineWidth = strokeWidth;
    context.lineJoin = 'round';
    context.setLineDash([...dash]);
    context.stroke(outline);
  }
}

export function paintShapes(context: Context, shapes: readonly Shape[], clip: Box): void {
  for (const shape of shapes) {
    context.save();
    if ('text' in shape) {
      paintText(context, shape);
    } else {
      if (shape.clipped) {
        context.beginPath();
        context.rect(clip.left, clip.top, clip.width, clip.height);
        context.clip();
      }
      paintPath(context, shape);
    }
    context.restore();
  }
}
