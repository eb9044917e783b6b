<!-- A station or platform on the map: drag it, or move it with the arrow keys. -->
<script lang="ts">
  import { type Point, boxAround } from '../../presentation/charts/shapes.ts';
  import type { Globe } from '../../presentation/drawings/map-view.ts';
  import { MARKER_RADIUS } from '../../presentation/drawings/markers.ts';
  import { clamp } from '../../core/math/interpolate.ts';
  import { moveNode } from '../../core/scenario/edit-chain.ts';
  import type { ChainNode, Scenario } from '../../core/scenario/scenario.ts';
  import { editScenario } from '../state/edits.ts';
  import { removalProblem, remove } from '../state/reshaping.ts';
  import { session } from '../state/session.svelte.ts';
  import { ARROWS } from '../ui/roving-focus.ts';
  import { camera } from './camera.svelte.ts';
  import Hotspot from './Hotspot.svelte';

  interface Props {
    node: ChainNode;
    at: Point;
    globe: Globe;
    /** Its button is about to go, and the keyboard's focus with it. */
    onremove: () => void;
  }

  const { node, at, globe, onremove }: Props = $props();

  /** A click may slip by a few pixels. A station is a real place, so it takes more to move one. */
  const DRAG_FROM_PIXELS = { platform: 3, ground: 8 };
  const KEY_PIXELS = { plain: 4, shifted: 20 };
  const EDGE_PIXELS = 4;

  /** `before` is set once the pointer has gone far enough to be a drag. */
  let drag: { readonly pointer: Point; readonly place: Point; before?: Scenario } | undefined;

  const placePixel = () => node.position && globe.pixelOf(node.position);

  /** Stops at the edge of the map, so that the node is never lost from view. */
  function moveTo([x, y]: Point): void {
    const within = (value: number, length: number) => clamp(value, EDGE_PIXELS, length - EDGE_PIXELS);
    const place = globe.roundedPlaceAt([within(x, globe.size.width), within(y, globe.size.height)]);
    if (!place) return;
    camera.hold();
    editScenario((now) => moveNode(now, node.id, place), `move ${node.id}`);
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    const place = placePixel();
    if (event.button !== 0 || !place) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag = { pointer: [event.clientX, event.clientY], place };
    session.select(node.id);
    session.endStep();
  }

  function onpointermove({ clientX, clientY }: PointerEvent): void {
    if (!drag) return;
    const [right, down] = [clientX - drag.pointer[0], clientY - drag.pointer[1]];
    if (!drag.before && Math.hypot(right, down) < DRAG_FROM_PIXELS[node.kind]) return;
    session.editor?.finishDrafts();
    drag.before ??= session.scenario;
    moveTo([drag.place[0] + right, drag.place[1] + down]);
  }

  function onlostpointercapture(): void {
    drag = undefined;
    session.endStep();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [arrow, place] = [ARROWS[event.key], placePixel()];
    if (event.key === 'Escape' && drag) {
      if (drag.before && drag.before !== session.scenario) session.editor?.undo();
      drag = undefined;
    } else if (event.key === 'Delete' || event.key === 'Backspace') {
      if (session.scenario && removalProblem(session.scenario, node.id) === undefined) onremove();
      remove(node.id);
    } else if (arrow && place) {
      event.preventDefault();
      const step = event.shiftKey ? KEY_PIXELS.shifted : KEY_PIXELS.plain;
      session.select(node.id);
      moveTo([place[0] + step * arrow[0], place[1] + step * arrow[1]]);
    }
  }
</script>

<Hotspot
  partId={node.id}
  label="{node.name}, {node.kind === 'ground' ? 'ground station' : 'platform'}"
  box={boxAround(at, 2 * MARKER_RADIUS + 4)}
  {onpointerdown}
  {onpointermove}
  {onlostpointercapture}
  {onkeydown}
/>
