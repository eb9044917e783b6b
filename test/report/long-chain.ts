import { chain, platform, station } from '../scenario/build.ts';

const WORDS = 'Hochgebirgsstation mit sehr langem Namen '.repeat(13);

/** Ten hops, every name 500 characters long; every other one has no space to break at. */
export function longChain() {
  const nameOf = (index) =>
    (index % 2 === 0 ? `${index} ${WORDS}` : `${index}${'W'.repeat(500)}`).slice(0, 497) + 'END';
  const platforms = Array.from({ length: 9 }, (_, index) =>
    platform(`hap${index}`, { latitudeDeg: 45, longitudeDeg: 3 * index }),
  );
  const nodes = [
    station('west', { latitudeDeg: 45.1, longitudeDeg: 0 }),
    ...platforms,
    station('east', { latitudeDeg: 45.1, longitudeDeg: 24 }),
  ].map((node, index) => ({ ...node, name: nameOf(index) }));
  return { ...chain(nodes), name: nameOf(11) };
}
