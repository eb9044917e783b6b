import { DVB_S2_MODCODS } from '../../modem/dvb-s2.ts';
import { USUAL_ROLL_OFF } from '../../modem/modem.ts';
import type { Group, Parameter } from '../parameter.ts';
import { percentSlip } from './slips.ts';

const MODEMS = {
  'dvb-s2': 'DVB-S2, adaptive',
  'dvb-s2-fixed': 'DVB-S2, one MODCOD',
  '3gpp-nr': '3GPP bound, NR',
  '3gpp-lte': '3GPP bound, LTE',
  table: 'A table of your own',
  snr: 'One required SNR',
} as const;

/** `qpsk-1/2`: with no space, it needs no quotes on a command line. */
export const modcodId = (name: string): string => name.toLowerCase().replace(' ', '-');

const ROLL_OFF = {
  label: 'Roll-off',
  unit: '',
  min: 0,
  max: 1,
  default: USUAL_ROLL_OFF,
  isLevel: true,
  slip: percentSlip,
  help: 'The symbol rate is the bandwidth over one plus this. DVB-S2 has 0.2, 0.25 and 0.35.',
} as const;

export const MODEM = {
  modem: {
    label: 'Modem',
    options: MODEMS,
    default: 'snr',
    optional: true,
    help: 'It turns the SNR into a rate. One required SNR names no rate, so it is credited with Shannon’s limit.',
  },
  requiredSnrDb: {
    label: 'Required SNR',
    unit: 'dB',
    min: -30,
    max: 60,
    default: 10,
    isLevel: true,
    when: ['modem', 'snr'],
    choose: { min: 0, max: 25 },
    seek: 'most',
    help: 'The C/N under which the modem loses the link.',
  },
  modcod: {
    label: 'MODCOD',
    options: Object.fromEntries(DVB_S2_MODCODS.map(({ name }) => [modcodId(name), name])),
    default: '8psk-3/4',
    when: ['modem', 'dvb-s2-fixed'],
    help: 'The modulation and code, which the modem keeps in all weather.',
  },
  rollOff: { ...ROLL_OFF, when: ['modem', 'dvb-s2', 'dvb-s2-fixed'], optional: true, isDetail: true },
  implementationMarginDb: {
    label: 'Implementation margin',
    unit: 'dB',
    min: 0,
    max: 20,
    default: null,
    whenEmpty: 'Usual',
    when: ['modem', 'dvb-s2', 'dvb-s2-fixed', '3gpp-nr', '3gpp-lte', 'table'],
    optional: true,
    isDetail: true,
    isLevel: true,
    seek: 'most',
    help: 'Added to every threshold. The usual is 1 dB on DVB-S2’s ideal figures, and none on the 3GPP bound or on your own table.',
  },
} as const satisfies Group;

function ofDownlink<Input extends Parameter & Required<Pick<Parameter, 'when'>>>(
  input: Input,
  label: string,
) {
  const { when, ...shared } = input;
  return { ...shared, label, when: ['downlinkModem', ...when.slice(1)] } as Omit<Input, 'label' | 'when'> &
    Pick<Parameter, 'label' | 'when'>;
}

export const DOWNLINK_MODEM = {
  downlinkModem: {
    label: 'Downlink modem',
    options: { same: 'The same', ...MODEMS },
    default: 'same',
    optional: true,
    isDetail: true,
    help: 'Where it differs from the uplink’s.',
  },
  downlinkRequiredSnrDb: ofDownlink(MODEM.requiredSnrDb, 'Downlink required SNR'),
  downlinkModcod: ofDownlink(MODEM.modcod, 'Downlink MODCOD'),
  downlinkRollOff: ofDownlink(MODEM.rollOff, 'Downlink roll-off'),
  downlinkImplementationMarginDb: ofDownlink(MODEM.implementationMarginDb, 'Downlink implementation margin'),
} as const satisfies Group;

/** A table of the user's own. */
export const MODEM_TABLE = {
  rollOff: {
    ...ROLL_OFF,
    help: 'The symbol rate is the bandwidth over one plus this. With 0, the rows are bit/s/Hz and C/N over the whole bandwidth.',
  },
} as const satisfies Group;

export const MODCOD = {
  bitsPerSymbol: {
    label: 'Efficiency',
    unit: 'bit/symbol',
    min: 0.001,
    max: 20,
    default: 1,
    help: 'Information bits, after the code’s overhead.',
  },
  esn0Db: {
    label: 'Es/N0',
    unit: 'dB',
    min: -40,
    max: 70,
    default: 0,
    help: 'The least at which the mode works.',
  },
} as const satisfies Group;

export const HOP_DELAY = {
  delayMs: {
    label: 'Equipment delay',
    unit: 'ms',
    min: 0,
    max: 10_000,
    default: 0,
    optional: true,
    isDetail: true,
    isLevel: true,
    help: 'Coding, interleaving and switching on this hop, one way. It adds to the latency alone.',
  },
} as const satisfies Group;
