import type { Link } from '../links/link-cache.ts';
import { nameOf } from '../network.ts';

const endsOf = ({ from, to }: Link, direction: number) =>
  direction === 0 ? { from, to } : { from: to, to: from };

/** For a heading: "London → HAP A (uplink)". */
export function directionName(link: Link, direction: number): string {
  const { from, to } = endsOf(link, direction);
  if (link.kind === 'optical' || from.kind === to.kind) return nameOf({ from, to, tag: link.tag });
  return `${nameOf({ from, to, tag: link.tag })} (${from.kind === 'ground' ? 'uplink' : 'downlink'})`;
}

/** For a sentence: "London’s uplink". */
export function directionPhrase(link: Link, direction: number): string {
  const { from, to } = endsOf(link, direction);
  if (link.kind === 'optical' || from.kind === to.kind)
    return `the ${link.kind === 'optical' ? 'laser' : 'radio'} from ${from.name} to ${to.name}`;
  return from.kind === 'ground' ? `${from.name}’s uplink` : `${to.name}’s downlink`;
}
