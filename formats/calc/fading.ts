import { fromDb } from '../../core/math/units.ts';
import { opticalOutage } from '../../core/optical/fading.ts';
import { ricianOutage } from '../../core/radio/rician.ts';
import { numberInput, RICIAN_K, defineModel, type NumberInput } from './model.ts';

export const ricianModel = defineModel({
  name: 'rician',
  summary: 'Outage of a radio hop under Rician fading',
  inputs: [RICIAN_K, numberInput('margin_db', -3000, 3000, 'Mean SNR over the threshold')],
  outputs: ['outage'],
  compute: (row) => ({ outage: ricianOutage(fromDb(row.k_db), row.margin_db) }),
});

/** An infinite shape is no fading of that kind. */
function shapeInput<Column extends string>(column: Column, help: string): NumberInput<Column> {
  return { column, help, range: [1e-4, 1e15], allowsInfinity: true };
}

const BORESIGHT: NumberInput<'boresight_sigmas'> = {
  column: 'boresight_sigmas',
  help: 'Fixed aiming error, in standard deviations of the jitter',
  range: [0, 1000],
  default: 0,
};

export const opticalFadingModel = defineModel({
  name: 'optical-fading',
  summary: 'Outage under Gamma-Gamma turbulence with pointing error',
  inputs: [
    shapeInput('alpha', 'Shape of the large-scale fading'),
    shapeInput('beta', 'Shape of the small-scale fading'),
    shapeInput('gamma2', 'Shape of the pointing fade: (equivalent beam radius / twice the jitter)²'),
    BORESIGHT,
    numberInput('margin_db', -3000, 3000, 'Received power with no fading over the sensitivity'),
  ],
  outputs: ['outage'],
  compute: ({ alpha, beta, gamma2, boresight_sigmas, margin_db }) => ({
    outage: opticalOutage({ alpha, beta, gamma2, boresightSigmas: boresight_sigmas }, margin_db),
  }),
});
