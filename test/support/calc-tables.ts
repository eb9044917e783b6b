/** Table, model, relative tolerance, absolute tolerance. */
export const CALC_TABLES = [
  ['rician', 'rician', 1e-10, 0],
  ['optical-fading', 'optical-fading', 1e-10, 0],
  ['optical-fading-boresight', 'optical-fading', 1e-6, 0],
  ['triple-hop', 'triple-hop', 1e-6, 0],
  ['chain-metrics', 'chain-metrics', 1e-6, 0],
  ['optical-path', 'optical-path', 1e-4, 0],
  ['geometry', 'geometry', 0, 1e-4],
  ['rain', 'rain', 1e-4, 0],
  ['gas', 'gas', 1e-4, 0],
  ['radio-outage', 'radio-outage', 1e-4, 0],
  ['diversity', 'diversity', 1e-3, 0],
];
