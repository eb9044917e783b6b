import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import type { Attachment } from 'svelte/attachments';
import { boxAround, holds, type Point } from '../../presentation/charts/shapes.ts';
import { fitView, Globe, type MapView } from '../../presentation/drawings/map-view.ts';
import { placedNodes } from '../../core/scenario/places.ts';
import type { Coordinates } from '../../core/notation/coordinate.ts';
import { session } from '../state/session.svelte.ts';

const CLICK_PIXELS = 4;

/** What the map looks at. It keeps the route fitted until the user takes over. */
class Camera {
  width = $state(0);
  height = $state(0);
  #scenarioId: string | undefined;
  #view = $state.raw<MapView>();
  /** Holds a fitted map still while its route is dragged about. */
  #fitted = $state.raw<readonly Coordinates[]>();
  /** Kept while it nearly fits, so that a small edit neither shifts the land nor draws it again. */
  #lastFit: Globe | undefined;

  readonly globe: Globe | undefined = $derived.by(() => {
    const size = { width: this.width, height: this.height };
    if (size.width === 0 || size.height === 0) return undefined;
    if (this.#view) return new Globe(this.#view, size);
    const places = this.#fitted ?? this.#routePlaces();
    if (places.length === 0) return undefined;
    const fit = new Globe(fitView(places, size), size);
    if (!this.#lastFit?.resembles(fit)) this.#lastFit = fit;
    return this.#lastFit;
  });

  /** The view outlasts a visit to another tab, but not a change of scenario. */
  turnTo(scenarioId: string | undefined): void {
    if (scenarioId !== this.#scenarioId) this.fit();
    this.#scenarioId = scenarioId;
  }

  /** These places, or else the route wherever it goes. */
  fit(places?: readonly Coordinates[]): void {
    this.#view = undefined;
    this.#fitted = places;
  }

  /** Brings a place to the centre, unless it is well in view. */
  reveal(place: Coordinates): void {
    if (!this.globe) return;
    const at = this.globe.pixelOf(place);
    const middle = boxAround([this.width / 2, this.height / 2], 0.8 * this.width, 0.8 * this.height);
    const { latitudeDeg, longitudeDeg } = place;
    if (!at || !holds(middle, at)) this.#view = { ...this.globe.view, centre: { latitudeDeg, longitudeDeg } };
  }

  hold(): void {
    this.#fitted ??= this.#routePlaces();
  }

  /** Moves the centre by some pixels, and magnifies by a factor. */
  move([right, down]: Point, factor = 1): void {
    this.#view = this.globe?.recentred([this.width / 2 + right, this.height / 2 + down], factor);
  }

  /** Dragging, the wheel and pinching. Only each change of d3's flat transform is used, since the map is a globe. */
  readonly gestures: Attachment<HTMLElement> = (element) => {
    let last = zoomIdentity;
    const behaviour = zoom<HTMLElement, unknown>()
      .clickDistance(CLICK_PIXELS)
      .filter(({ type, button, target }: MouseEvent) =>
        type === 'wheel' ? true : !button && !(target instanceof HTMLButtonElement),
      )
      .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
        const centre: [number, number] = [this.width / 2, this.height / 2];
        this.#view = this.globe?.recentred(last.apply(transform.invert(centre)), transform.k / last.k);
        last = transform;
      });
    const selection = select(element).call(behaviour);
    return () => selection.on('.zoom', null);
  };

  #routePlaces(): Coordinates[] {
    return session.preview ? placedNodes(session.preview).map(({ position }) => position) : [];
  }
}

export const camera = new Camera();
