/** IATA code, ICAO code and name: the carriers that report or reported to BTS, and the largest others at US airports. */
const AIRLINES = `
  9E EDV Endeavor, 9K KAP Cape, AA AAL American, AQ AAH Aloha, AS ASA Alaska, AX LOF Trans States, B6 JBU JetBlue,
  C5 UCA CommuteAir, CO COA Continental, CP CPZ Compass, DH IDE Independence, DL DAL Delta, EM CFS Empire,
  EV ASQ ExpressJet, F9 FFT Frontier, FL TRS AirTran, G4 AAY Allegiant, G7 GJS GoJet, HA HAL Hawaiian,
  HP AWE America West, KS PEN PenAir, MQ ENY Envoy, MX MXY Breeze, NK NKS Spirit, NW NWA Northwest, OH JIA PSA,
  OO SKW SkyWest, PT PDT Piedmont, QX QXE Horizon, SY SCX Sun Country, TW TWA Trans World, TZ AMT ATA, UA UAL United,
  US USA US Airways, VX VRD Virgin America, WN SWA Southwest, XE BTA, XP VXP Avelo, YV ASH Mesa, YX RPA Republic,
  ZW AWI Air Wisconsin, 3M SIL Silver, 5X UPS, FX FDX FedEx, AC ACA Air Canada, AF AFR Air France, AM AMX Aeromexico,
  AV AVA Avianca, BA BAW British Airways, CM CMP Copa, EI EIN Aer Lingus, EK UAE Emirates, IB IBE Iberia,
  JL JAL Japan Airlines, KE KAL Korean, KL KLM, LH DLH Lufthansa, NH ANA All Nippon, QF QFA Qantas, QR QTR Qatar,
  TK THY Turkish, VS VIR Virgin Atlantic, WS WJA WestJet, Y4 VOI Volaris`;

/** `Delta Air Lines Inc.` and `DELTA` are one name. */
function plainName(name: string): string {
  const words = name.split(/[^A-Z0-9]+/);
  return words.filter((word) => !/^(AIR|AIRLINES?|AIRWAYS|LINES|INC|CO|CORP|CORPORATION|LLC)$/.test(word)).join('');
}

const CODES = new Map(
  AIRLINES.split(',').flatMap((row) => {
    const [iata = '', icao = '', ...name] = row.trim().toUpperCase().split(' ');
    return [icao, plainName(name.join(' ')) || icao].map((key) => [key, iata] as const);
  }),
);

/** A carrier's IATA code, from that, its ICAO code, its name, or `Name (B6)`. Any other text stays as it is. */
export function carrierCodeIn(text: string): string {
  const upper = text.toUpperCase();
  if (upper.length <= 2) return text;
  const [, bracketed, leading] = /\((?!\d+\))(\w{2,3})\)$|^(\w{2,3}) +[-–:] +\S/.exec(upper) ?? [];
  const code = bracketed ?? leading;
  return CODES.get(code ?? upper) ?? code ?? CODES.get(plainName(upper)) ?? text;
}
