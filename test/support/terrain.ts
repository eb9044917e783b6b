/** An SRTM tile, from the ground's height at a number of degrees north and east of its south-west corner. */
export function hgtBytes(heightAt: (northDeg: number, eastDeg: number) => number, side = 1201) {
  const view = new DataView(new ArrayBuffer(2 * side ** 2));
  for (let cell = 0; cell < side ** 2; cell++) {
    const [row, column] = [Math.floor(cell / side), cell % side];
    view.setInt16(2 * cell, Math.round(heightAt(1 - row / (side - 1), column / (side - 1))));
  }
  return new Uint8Array(view.buffer);
}

/** N51W001, the tile of London: a plain at 100 m, with a plateau at 3,100 m south of 51.49° N. */
export const londonUnderCliff = () => hgtBytes((northDeg) => (northDeg < 0.4901 ? 3100 : 100));
