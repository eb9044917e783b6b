/** A modulation and code, as a modem's data sheet lists it. */
export interface Modcod {
  readonly name: string;
  /** Of information, after the code's overhead. */
  readonly bitsPerSymbol: number;
  readonly esn0Db: number;
}

/** ETSI EN 302 307-1, table 13: the ideal Es/N0 for a packet error rate of 1e-7, with long frames and no pilots. */
export const DVB_S2_MODCODS: readonly Modcod[] = [
  { name: 'QPSK 1/4', bitsPerSymbol: 0.490243, esn0Db: -2.35 },
  { name: 'QPSK 1/3', bitsPerSymbol: 0.656448, esn0Db: -1.24 },
  { name: 'QPSK 2/5', bitsPerSymbol: 0.789412, esn0Db: -0.3 },
  { name: 'QPSK 1/2', bitsPerSymbol: 0.988858, esn0Db: 1 },
  { name: 'QPSK 3/5', bitsPerSymbol: 1.188304, esn0Db: 2.23 },
  { name: 'QPSK 2/3', bitsPerSymbol: 1.322253, esn0Db: 3.1 },
  { name: 'QPSK 3/4', bitsPerSymbol: 1.487473, esn0Db: 4.03 },
  { name: 'QPSK 4/5', bitsPerSymbol: 1.587196, esn0Db: 4.68 },
  { name: 'QPSK 5/6', bitsPerSymbol: 1.654663, esn0Db: 5.18 },
  { name: 'QPSK 8/9', bitsPerSymbol: 1.766451, esn0Db: 6.2 },
  { name: 'QPSK 9/10', bitsPerSymbol: 1.788612, esn0Db: 6.42 },
  { name: '8PSK 3/5', bitsPerSymbol: 1.779991, esn0Db: 5.5 },
  { name: '8PSK 2/3', bitsPerSymbol: 1.980636, esn0Db: 6.62 },
  { name: '8PSK 3/4', bitsPerSymbol: 2.228124, esn0Db: 7.91 },
  { name: '8PSK 5/6', bitsPerSymbol: 2.478562, esn0Db: 9.35 },
  { name: '8PSK 8/9', bitsPerSymbol: 2.646012, esn0Db: 10.69 },
  { name: '8PSK 9/10', bitsPerSymbol: 2.679207, esn0Db: 10.98 },
  { name: '16APSK 2/3', bitsPerSymbol: 2.637201, esn0Db: 8.97 },
  { name: '16APSK 3/4', bitsPerSymbol: 2.966728, esn0Db: 10.21 },
  { name: '16APSK 4/5', bitsPerSymbol: 3.165623, esn0Db: 11.03 },
  { name: '16APSK 5/6', bitsPerSymbol: 3.300184, esn0Db: 11.61 },
  { name: '16APSK 8/9', bitsPerSymbol: 3.523143, esn0Db: 12.89 },
  { name: '16APSK 9/10', bitsPerSymbol: 3.567342, esn0Db: 13.13 },
  { name: '32APSK 3/4', bitsPerSymbol: 3.703295, esn0Db: 12.73 },
  { name: '32APSK 4/5', bitsPerSymbol: 3.951571, esn0Db: 13.64 },
  { name: '32APSK 5/6', bitsPerSymbol: 4.11954, esn0Db: 14.28 },
  { name: '32APSK 8/9', bitsPerSymbol: 4.397854, esn0Db: 15.69 },
  { name: '32APSK 9/10', bitsPerSymbol: 4.453027, esn0Db: 16.05 },
];
