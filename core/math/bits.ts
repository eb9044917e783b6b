/** A set of the whole numbers from 0 to 30, with a bit for each. */
export type Bits = number;

export const bitsOf = (members: readonly number[]): Bits =>
  members.reduce((set, member) => set | (1 << member), 0);

export const holds = (set: Bits, member: number): boolean => ((set >> member) & 1) === 1;

/** Ascending. */
export function membersOf(set: Bits): number[] {
  const members = [];
  for (let rest = set; rest !== 0; rest &= rest - 1) members.push(31 - Math.clz32(rest & -rest));
  return members;
}
