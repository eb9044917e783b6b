// A radio hop's inputs as a modem for each direction.
import { DVB_S2_MODCODS } from '../../modem/dvb-s2.ts';
import {
  ATTENUATED_SHANNON,
  attenuatedShannonModem,
  singleSnrModem,
  tableModem,
  type Carrier,
  type Modem,
} from '../../modem/modem.ts';
import { modcodId, MODEM } from '../../scenario/catalogue/modem.ts';
import type { PlannedRadioHop } from '../../scenario/scenario.ts';
import { required } from '../network.ts';

/** DVB-S2's thresholds are ideal. The 3GPP bound and a data sheet have their losses in them already. */
const DVB_S2_MARGIN_DB = 1;

type ModemInputs = Pick<PlannedRadioHop, keyof typeof MODEM | 'modemTable'>;

export function modemInputsOf(hop: PlannedRadioHop, isUplink: boolean): ModemInputs {
  if (isUplink || hop.downlinkModem === 'same') return hop;
  return {
    modem: hop.downlinkModem,
    requiredSnrDb: hop.downlinkRequiredSnrDb,
    modcod: hop.downlinkModcod,
    rollOff: hop.downlinkRollOff,
    implementationMarginDb: hop.downlinkImplementationMarginDb,
    modemTable: hop.downlinkModemTable,
  };
}

export function carrierOf(hop: PlannedRadioHop, isUplink: boolean): Carrier {
  return {
    bandwidthMhz: isUplink ? hop.bandwidthMhz : (hop.downlinkBandwidthMhz ?? hop.bandwidthMhz),
    polarisationCount: hop.polarisation.startsWith('dual') ? 2 : 1,
  };
}

/** One required SNR is taken to hold its own. */
export function implementationMarginDbOf(hop: PlannedRadioHop, isUplink: boolean): number {
  const { modem, implementationMarginDb } = modemInputsOf(hop, isUplink);
  if (modem === 'snr') return 0;
  return implementationMarginDb ?? (modem.startsWith('dvb-s2') ? DVB_S2_MARGIN_DB : 0);
}

export function modemOf(hop: PlannedRadioHop, isUplink: boolean): Modem {
  const { modem, requiredSnrDb, modcod, rollOff, modemTable } = modemInputsOf(hop, isUplink);
  const carrier = carrierOf(hop, isUplink);
  const marginDb = implementationMarginDbOf(hop, isUplink);
  switch (modem) {
    case 'snr':
      return singleSnrModem(requiredSnrDb, carrier);
    case 'dvb-s2':
    case 'dvb-s2-fixed': {
      const modcods = DVB_S2_MODCODS.filter(({ name }) => modem === 'dvb-s2' || modcodId(name) === modcod);
      return tableModem(modcods, carrier, rollOff, marginDb);
    }
    case '3gpp-nr':
    case '3gpp-lte': {
      const bound = ATTENUATED_SHANNON[modem === '3gpp-nr' ? 'nr' : 'lte'][isUplink ? 'up' : 'down'];
      return attenuatedShannonModem(MODEM.modem.options[modem], bound, carrier, marginDb);
    }
    case 'table': {
      const table = required(modemTable, `${hop.id}.modemTable`);
      return tableModem(table.modcods, carrier, table.rollOff, marginDb);
    }
  }
}

/** Equal keys mean equal modems. */
export function modemKey(hop: PlannedRadioHop, isUplink: boolean): string {
  const { modem, requiredSnrDb, modcod, rollOff, implementationMarginDb, modemTable } = modemInputsOf(
    hop,
    isUplink,
  );
  const { bandwidthMhz, polarisationCount } = carrierOf(hop, isUplink);
  const inputs = [modem, requiredSnrDb, modcod, rollOff, implementationMarginDb, modemTable];
  return JSON.stringify([isUplink, bandwidthMhz, polarisationCount, ...inputs]);
}
